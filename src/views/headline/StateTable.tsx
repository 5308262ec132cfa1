import { range } from 'd3-array';
import { BoundNote } from '../../controls/BoundNote';
import { TableHead } from '../../ui/TableHead';
import { InlineSwatch } from '../../controls/figure/LegendSwatch';
import { lookOf } from '../../scene/roles';
import { useStore } from '../../state/store';
import { NO_VALUE } from '../../text/display';
import { figureText, stateName } from '../../text/goal-text';
import { useHoverGroup } from '../../ui/hover-group';
import { Live } from '../../ui/live/Live';
import { usePurpose } from './figures';
import { subjectOf } from './subject';

function StateRow({ state, second }: { state: number; second: 'loss' | 'gain' }) {
  const { isLit, hoverProps } = useHoverGroup(state > 0 ? `state-${state}` : 'input-locus');
  return (
    <tr className={isLit ? 'lit' : undefined} {...hoverProps}>
      <th scope="row">
        <div className="row state-name">
          <InlineSwatch
            look={lookOf(state > 0 ? { role: 'state', state: state - 1 } : { role: 'input-locus' })}
          />
          <Live as="span">{({ design }) => stateName(design, state)}</Live>
        </div>
      </th>
      {(['vswr', second] as const).map((name) => (
        <Live key={name} as="td">
          {(now) => {
            const { value } = subjectOf(now, true);
            const worst = value?.states[state]?.[name];
            if (!worst) return value ? 'no data' : NO_VALUE;
            const text = figureText(name, worst.value);
            return value.worst[name]?.state === state ? <strong>{text}</strong> : text;
          }}
        </Live>
      ))}
    </tr>
  );
}

/** Each state's worst over the bands, with the worst of all in bold. */
export function StateTable() {
  const count = useStore(({ design }) => design.states.length);
  const hasBands = useStore(({ design }) => design.bands.length > 0);
  const second = usePurpose() === 'amplifier' ? 'gain' : 'loss';
  if (count === 0) return null;
  return (
    <section className="pane pins" aria-label="States">
      <table>
        <TableHead
          of={[
            hasBands ? 'Each state at its worst' : 'Each state',
            'VSWR',
            second === 'gain' ? 'Gain' : 'Loss',
          ]}
        />
        <tbody>
          {range(count + 1).map((state) => (
            <StateRow key={state} {...{ state, second }} />
          ))}
        </tbody>
      </table>
      <BoundNote className="card-note" />
    </section>
  );
}

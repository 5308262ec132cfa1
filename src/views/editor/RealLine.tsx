import { isInUse } from '../../network/circuit/fold';
import { labelOf } from '../../link/names';
import { toDecibels } from '../../math/decibels';
import { rememberLast } from '../../math/remember';
import { gainAt } from '../../network/analysis/gain';
import type { Element, Values } from '../../network/circuit/design';
import { kindOf } from '../../network/circuit/element';
import type { LineValues } from '../../network/kinds/lines';
import type { Cable } from '../../network/lines/cable';
import { isPrinted, lineAt, type IdealLine, type Printed } from '../../network/lines/line';
import { effectivePermittivity } from '../../network/circuit/line-synthesis';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import type { Context } from '../../network/kinds/parameter';
import { analysisOf } from '../../state/derived';
import { openDialog } from '../../state/dialogs';
import { liveValues, setSoundValues } from '../../state/elements';
import type { State } from '../../state/store';
import { decibels, NO_VALUE, rectangular, significant } from '../../text/display';
import { materialName } from '../../text/material-text';
import { Facts, type Fact } from '../../ui/Facts';
import { Field } from '../../ui/Field';
import { Live } from '../../ui/live/Live';
import { derive, read, type Varying } from '../../ui/live/varying';
import { LineLength } from './LineLength';
import { ParameterControl } from './ParameterControl';
import { PrintedControls } from './PrintedControls';
import type { SectionProps } from './card-props';

type RealValues = Exclude<LineValues, IdealLine>;

type Props = SectionProps<Element<'line' | 'series-stub' | 'shunt-stub'>> & Context;

/** Of all the power that enters it, with what lies behind it. In a repeat, it is the section nearest the load. */
function lossAsUsed(state: State, id: number) {
  const stage = analysisOf(state).stages.findLast(({ element }) => element.id === id);
  const share = stage && gainAt(stage.port, 'load', stage.behind);
  return share && share > 0 ? decibels(Math.max(0, -toDecibels(share)), 3) : 'nothing passes';
}

/** The card of a cable or a printed line. */
export default function RealLine({ element, name, isOpen, z0, frequency }: Props) {
  const { id } = element;
  const line = liveValues(element) as (state: State) => RealValues;
  const values = read(line);
  const factsOnce = rememberLast((own: RealValues, at: number): Fact[] => {
    const { ohms, nepers } = lineAt(own, at);
    return [
      own.medium === 'cable'
        ? { term: 'Impedance', value: rectangular(ohms, 'Ω') }
        : { term: 'ε_eff', value: significant(effectivePermittivity(own, at)) },
      { term: 'Matched loss', value: decibels(nepers / NEPERS_PER_DB, 3) },
    ];
  });
  const control = (key: string) => (
    <ParameterControl
      key={key}
      {...{ id, z0, frequency }}
      parameter={kindOf(element).parameters[key]!}
      elementName={name}
      valueKey={key}
      value={(state) => (line(state) as Values)[key]}
    />
  );

  return (
    <>
      <div className="row medium-row">
        <Live as="p" className="spacer file-name">
          {(state) => materialName(line(state))}
        </Live>
        <button
          aria-haspopup="dialog"
          aria-label={`Change the medium of ${name}`}
          onClick={() => openDialog({ name: 'medium', question: { id } })}
        >
          Change…
        </button>
      </div>
      <LineLength {...{ id, name, line }} />
      {isPrinted(values) && (
        <PrintedControls {...{ id, name, isOpen }} line={line as Varying<LineValues & Printed>} />
      )}
      <div className="line-facts">
        <Facts
          facts={(state) => [
            ...factsOnce(line(state), state.design.frequency),
            { term: 'Loss as used', value: !isInUse(element) ? NO_VALUE : lossAsUsed(state, id) },
          ]}
        />
      </div>
      {isOpen && (isPrinted(values) ? ['er', 'tand'] : ['z0', 'vf', 'k0', 'k1', 'k2']).map(control)}
      {isOpen && values.medium === 'cable' && (
        <>
          <p className="card-note">
            The three losses are in dB per 100 ft: k₀, k₁·√MHz and k₂·MHz.
          </p>
          <Field
            wide
            label="Name"
            name={`${name} cable name`}
            text={derive(line, (own) => ('name' in own && own.name) || '')}
            placeholder="none"
            onCommit={(typed) =>
              setSoundValues(id, {
                name: labelOf(typed) || undefined,
                k1: (read(line) as Cable).k1 ?? 0,
              })
            }
          />
        </>
      )}
    </>
  );
}

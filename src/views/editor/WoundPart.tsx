import { isInUse } from '../../network/circuit/fold';
import { CORES, SOLD_CORES } from '../../network/windings/cores';
import { RealField } from '../../controls/Quantity';
import { DUTY_LIMITS } from '../../network/circuit/job';
import type { Element } from '../../network/circuit/design';
import { kindOf, withFallbacks, elementWith } from '../../network/circuit/element';
import type { ChoiceParameter } from '../../network/kinds/parameter';
import { stressQuery } from '../../network/queries/power-queries';
import { fits } from '../../network/parts/winder';
import { ask } from '../../state/background/ask';
import { changeElement, liveElement } from '../../state/elements';
import { setDesign, useDesign, useStore, type State } from '../../state/store';
import { unbroken } from '../../text/unbroken';
import {
  CORE_CREDIT,
  coreHeatText,
  spreadText,
  windingText,
  woundValueText,
  type Wound,
} from '../../text/winding-text';
import { Live } from '../../ui/live/Live';
import { Select } from '../../ui/Select';
import type { SectionProps } from './card-props';

type Props = SectionProps<Wound> & { readonly index: number };

/** In air it needs a size, and on a toroid whole turns. */
function withCore(element: Element, core: string): Element {
  const old = (element as Wound).values;
  const turns = 'turns' in old && { turns: core === 'air' ? old.turns : Math.ceil(old.turns) };
  const values = { dia: 0.01, len: 0.02, ...old, ...turns, core };
  return elementWith(element, withFallbacks(kindOf(element), values, useStore.getState().design));
}

export function CoreField({ element, name }: Pick<Props, 'element' | 'name'>) {
  const { options } = kindOf(element).parameters['core'] as ChoiceParameter;
  return (
    <div className="field control">
      <span className="field-label">Core</span>
      <Select
        label={`${name} core`}
        options={options
          .filter((core) => [...SOLD_CORES, 'air', element.values.core].includes(core))
          .map((core) => [core, core] as const)}
        value={element.values.core}
        onChange={(core) => changeElement(element.id, (own) => withCore(own, core))}
      />
    </div>
  );
}

/** At the worst point of the bands. */
function heatOn({ values }: Wound, index: number, { design }: State) {
  const { value, isLate } = ask(stressQuery, design, design.bands);
  const heat = coreHeatText(values, value?.[index], design.power!, design.duty);
  return (
    heat && (
      <>
        <p key="heat" className="card-note" aria-busy={isLate}>
          {unbroken(heat.note)}
        </p>
        {heat.warning && (
          <p key="over" className="card-warning">
            {heat.warning}
          </p>
        )}
      </>
    )
  );
}

/** What a wound part comes to, how it is wound, and how it fares with the power. */
export default function WoundPart({ element, index, name, isOpen }: Props) {
  const present = liveElement(element);
  const hasHeat = useDesign('power') !== null && isInUse(element) && index >= 0;
  const duty = useDesign('duty');
  return (
    <>
      <Live as="div">
        {(state) => {
          const own = present(state);
          const turns = own.kind === 'wound' ? own.values.n1 + own.values.n2 : own.values.turns;
          return (
            <>
              <p key="value" className="card-note">
                {woundValueText(own, state.design.frequency)}
              </p>
              <p key="wire" className="card-note">
                {windingText(own.values)}
              </p>
              {isOpen && own.kind !== 'wound' && (
                <p key="spread" className="card-note">
                  {spreadText(own.values)}
                </p>
              )}
              {!fits({ ...own.values, turns }) && (
                <p key="full" className="card-warning">
                  This wire does not fit in one layer.
                </p>
              )}
              {hasHeat && heatOn(own, index, state)}
            </>
          );
        }}
      </Live>
      {hasHeat && isOpen && (
        <div className="card-more">
          <RealField
            label="Duty cycle"
            name={`Duty cycle for ${name}`}
            unit="%"
            domain={DUTY_LIMITS}
            value={duty}
            onChange={(percent) => setDesign({ duty: percent })}
          />
        </div>
      )}
      {isOpen && element.values.core !== 'air' && (
        <p className="card-note">
          {'ferrite' in CORES.get(element.values.core)! && 'Ferrite cores vary by 20%. '}
          {CORE_CREDIT}
        </p>
      )}
    </>
  );
}

import { whyNotJudged } from '../../text/job-text';
import { LEFT_ALONE } from '../../text/reasons';
import { RangeFields } from '../../controls/RangeFields';
import type { Element } from '../../network/circuit/design';
import { shownNames } from '../../network/circuit/designators';
import { kindOf, placeNames } from '../../network/circuit/element';
import type { RealParameter } from '../../network/kinds/parameter';
import { isOfImpedance, rangeKeys, tunablesOf, type Bounded } from '../../network/problem/bounds';
import { whyNotVaried } from '../../network/circuit/variables';
import { setValues } from '../../state/elements';
import { useStore } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { Check } from '../../ui/Check';
import { useTuning } from './Proposal';

interface Props {
  readonly variable: Bounded;
  readonly element: Element;
  readonly isVaried: boolean;
  readonly name: string;
  readonly shown: string;
}

function VariableRow({ variable, element, isVaried, name, shown }: Props) {
  const { key, value, low, high } = variable;
  const { label, unit } = kindOf(element).parameters[key] as RealParameter;
  const keys = rangeKeys(variable);
  // A line's impedance is varied where it has a range.
  const isExtra = isOfImpedance(variable);
  const which = isExtra ? `, ${key === 'w' ? 'width' : 'impedance'}` : '';
  const whyNot = !isExtra && whyNotVaried(element);
  const setVaried = (isOn: boolean) =>
    setValues(
      element.id,
      isExtra
        ? { [keys[0]]: isOn ? low : undefined, [keys[1]]: isOn ? high : undefined }
        : { lock: isOn ? 'no' : 'yes' },
    );
  return (
    <div className="card">
      <div className="row">
        <Check label={shown + which} name={name + which} isOn={isVaried} onChange={setVaried} />
        <span className="spacer" />
        {label} {shortQuantity(value, unit, 4)}
      </div>
      {whyNot && <p className="card-note">Left alone: {LEFT_ALONE[whyNot]}.</p>}
      {isVaried && keys[0] in kindOf(element).parameters && (
        <RangeFields {...{ element, name, keys }} valueKey={key} usual={[low, high]} />
      )}
    </div>
  );
}

/** Tunes the parts that are there. */
export function Optimiser() {
  const design = useStore((state) => state.design);
  const { start, status } = useTuning(false);
  const names = placeNames(design);
  const shown = shownNames(design);
  const tunables = tunablesOf(design);
  const obstacle = whyNotJudged(design);
  if (tunables.length === 0)
    return <p className="card-warning">There are no parts to tune yet. Apply a network first.</p>;
  return (
    <>
      {obstacle && <p className="card-warning">{obstacle}</p>}
      <button
        className="outlined"
        disabled={obstacle !== null || !tunables.some(({ isVaried }) => isVaried)}
        onClick={start}
      >
        Optimise
      </button>
      {status}
      <p className="muted">Only ticked parts may change, each within its range.</p>
      <div>
        {tunables.map((tunable) => {
          const { index, key } = tunable.variable;
          return (
            <VariableRow
              key={`${index} ${key}`}
              {...tunable}
              name={names[index]!}
              shown={shown[index]!}
            />
          );
        })}
      </div>
    </>
  );
}

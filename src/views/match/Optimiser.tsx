import { rememberLast } from '../../math/remember';
import type { Design, Element } from '../../network/circuit/design';
import { kindOf, placeNames } from '../../network/circuit/element';
import { distinctInUse, elementAt, placesOf } from '../../network/circuit/tree';
import { worstJob } from '../../network/jobs/matching-jobs';
import { suggestedBand, type Goal } from '../../network/matching/goal';
import { usualBounds, type Bounded, type Outcome } from '../../network/matching/optimise';
import {
  impedanceVariable,
  variablesOf,
  whyNotVaried,
  type Variable,
} from '../../network/matching/variables';
import { NOT_NEGATIVE, POSITIVE, type RealParameter } from '../../network/circuit/parameter';
import { capitalised, shortQuantity, spanText } from '../../text/display';
import { ask } from '../../state/background/ask';
import { setValues } from '../../state/elements';
import { setView, useStore, useView } from '../../state/store';
import { Check } from '../../ui/Check';
import { Facts } from '../../ui/Facts';
import { RealField } from '../../controls/Quantity';
import { MeritFields, meritName, meritText, useGoal } from './merit';
import { setSettings, useSettings } from '../../state/match/settings';
import { useSearch } from './use-search';

const boundsKey = ({ id, kind }: Element, key: string) => `${id} ${kind} ${key}`;

const describeOutcome = ({ before, after }: Outcome, goal: Goal) =>
  after < before
    ? `The ${meritName(goal)} went from ${meritText(goal, before)} to ${meritText(goal, after)}.`
    : 'Nothing within the bounds is better, so the design is unchanged.';

const suggestedOnce = rememberLast((design: Design) => [suggestedBand(design)]);

const isOfImpedance = ({ key }: Variable) => key === 'z0' || key === 'w';

function VariableRow({
  variable,
  element,
  name,
}: {
  variable: Bounded;
  element: Element;
  name: string;
}) {
  const {
    label,
    unit,
    name: quantityName,
  } = kindOf(element).parameters[variable.key] as RealParameter;
  const key = boundsKey(element, variable.key);
  const { low, high } = variable;
  const { widened } = useSettings();
  const isExtra = isOfImpedance(variable);
  const whyNot = isExtra ? null : whyNotVaried(element);
  const isOn = isExtra ? Boolean(widened[key]) : !whyNot;
  const set = (range: { low: number; high: number }) =>
    setSettings(({ bounds }) => ({ bounds: { ...bounds, [key]: range } }));
  const common = { unit, domain: variable.key === 'n' || isExtra ? POSITIVE : NOT_NEGATIVE };
  return (
    <div className="card">
      <div className="row">
        <Check
          label={isExtra ? `${name}, ${variable.key === 'w' ? 'width' : 'impedance'}` : name}
          isOn={isOn}
          onChange={(isFree) =>
            isExtra
              ? setSettings({ widened: { ...widened, [key]: isFree } })
              : setValues(element.id, { lock: isFree ? 'no' : 'yes' })
          }
        />
        <span className="spacer" />
        {label} {shortQuantity(variable.value, unit, 4)}
      </div>
      {whyNot && <p className="card-note">Left alone: {whyNot}.</p>}
      {isOn && (
        <div className="match-pair">
          <RealField
            {...common}
            label="min"
            name={`${name} least ${quantityName}`}
            value={low}
            onChange={(value) => set({ low: value, high: Math.max(value, high) })}
          />
          <RealField
            {...common}
            label="max"
            name={`${name} greatest ${quantityName}`}
            value={high}
            onChange={(value) => set({ low: Math.min(value, low), high: value })}
          />
        </div>
      )}
    </div>
  );
}

export function Optimiser() {
  const design = useStore((state) => state.design);
  const ownBands = useView('bands');
  const { bounds, widened } = useSettings();
  const { start, status } = useSearch(describeOutcome);
  const { elements } = design;
  const bands = ownBands.length > 0 ? ownBands : suggestedOnce(design);
  const names = placeNames(design);
  const places = placesOf(elements);
  const variables = [
    ...variablesOf(elements),
    ...distinctInUse(elements).flatMap(
      ({ element, index }) => impedanceVariable(element, index) ?? [],
    ),
  ];
  const all = variables
    .sort((a, b) => places[a.index]!.top - places[b.index]!.top || a.index - b.index)
    .map((variable): Bounded => {
      const element = elementAt(elements, variable.index);
      return {
        ...variable,
        ...usualBounds(variable, element, design.frequency),
        ...bounds[boundsKey(element, variable.key)],
      };
    });
  const bounded = all.filter((variable) => {
    const element = elementAt(elements, variable.index);
    return isOfImpedance(variable)
      ? widened[boundsKey(element, variable.key)]
      : !whyNotVaried(element);
  });
  const goal = useGoal(bands, bounded);
  const run = () => {
    if (typeof goal === 'string') return;
    setView({ bands });
    // Bounds that followed the values would make a second run a different search.
    setSettings({
      gainDb: goal.merit === 'gain' ? goal.gainDb : null,
      bounds: {
        ...bounds,
        ...Object.fromEntries(
          bounded.map(({ index, key, low, high }) => [
            boundsKey(elementAt(elements, index), key),
            { low, high },
          ]),
        ),
      },
    });
    start({ design, goal, bounded });
  };
  return (
    <>
      {ownBands.length === 0 && (
        <p className="muted">Until there is a band, it takes {spanText(bands[0]!)}.</p>
      )}
      {typeof goal !== 'string' && <MeritFields goal={goal} />}
      {typeof goal !== 'string' && (
        <Facts
          facts={() => {
            const { value, isLate } = ask(worstJob, design, goal);
            return [
              {
                term: capitalised(meritName(goal)).replace('departure from the gain', 'departure'),
                value: isLate ? 'working…' : meritText(goal, value!),
              },
            ];
          }}
        />
      )}
      <button
        className="outlined"
        disabled={typeof goal === 'string' || bounded.length === 0}
        onClick={run}
      >
        Optimise
      </button>
      {status}
      <p className="muted">Only ticked parts may change.</p>
      <div>
        {all.map((variable) => (
          <VariableRow
            key={`${variable.index} ${variable.key}`}
            variable={variable}
            element={elementAt(elements, variable.index)}
            name={names[variable.index]!}
          />
        ))}
      </div>
    </>
  );
}

import type { Element } from '../../network/design';
import { elementNames, kindOf } from '../../network/element';
import { worstJob } from '../../network/jobs/matching-jobs';
import { suggestedBand } from '../../network/matching/goal';
import { usualBounds, type Bounded, type Outcome } from '../../network/matching/optimise';
import { variablesOf, whyNotVaried } from '../../network/matching/variables';
import { NOT_NEGATIVE, POSITIVE, type RealParameter } from '../../network/parameter';
import { shortQuantity } from '../../text/display';
import { ask } from '../../state/background/ask';
import { setValues } from '../../state/elements';
import { setView, useStore, useView } from '../../state/store';
import { Check } from '../../ui/Check';
import { Facts } from '../../ui/Facts';
import { BandList } from '../../controls/Bands';
import { RealField } from '../../controls/Quantity';
import { bandWord, goalOf, setSettings, useSettings, useTarget, vswrText } from './settings';
import { useSearch } from './use-search';

const boundsKey = ({ id, kind }: Element, key: string) => `${id} ${kind} ${key}`;

const describeOutcome = ({ before, after }: Outcome) =>
  after < before
    ? `The worst VSWR in the ${bandWord()} went from ${vswrText(before)} to ${vswrText(after)}.`
    : 'Nothing within the bounds is better, so the design is unchanged.';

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
  const whyNot = whyNotVaried(element);
  const set = (range: { low: number; high: number }) =>
    setSettings(({ bounds }) => ({ bounds: { ...bounds, [key]: range } }));
  const common = { unit, domain: variable.key === 'n' ? POSITIVE : NOT_NEGATIVE };
  return (
    <div className="card">
      <div className="row">
        <Check
          label={name}
          isOn={!whyNot}
          onChange={(isFree) => setValues(element.id, { lock: isFree ? 'no' : 'yes' })}
        />
        <span className="spacer" />
        {label} {shortQuantity(variable.value, unit, 4)}
      </div>
      {whyNot ? (
        <p className="card-note">Left alone: {whyNot}.</p>
      ) : (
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
  const [design, target, ownBands, { bounds }] = [
    useStore((state) => state.design),
    useTarget(),
    useView('bands'),
    useSettings(),
  ];
  const { start, status } = useSearch(describeOutcome);
  const { elements } = design;
  const bands = ownBands.length > 0 ? ownBands : [suggestedBand(design)];
  const goal = goalOf(design, target, bands);
  const names = elementNames(elements);
  const all = variablesOf(elements).map((variable): Bounded => {
    const element = elements[variable.index]!;
    return {
      ...variable,
      ...usualBounds(variable, element, design.frequency),
      ...bounds[boundsKey(element, variable.key)],
    };
  });
  const bounded = all.filter(({ index }) => !whyNotVaried(elements[index]!));
  if (all.length === 0)
    return (
      <p className="card-warning">
        There is nothing to vary yet. Apply a solution, or add coils, capacitors or lines.
      </p>
    );
  const run = () => {
    if (typeof goal === 'string') return;
    setView({ bands });
    // Bounds that followed the values would make a second run a different search.
    setSettings({
      bounds: {
        ...bounds,
        ...Object.fromEntries(
          bounded.map(({ index, key, low, high }) => [
            boundsKey(elements[index]!, key),
            { low, high },
          ]),
        ),
      },
    });
    start({ design, goal, bounded });
  };
  return (
    <>
      <BandList suggested={bands[0]} />
      {typeof goal === 'string' ? (
        <p className="card-warning">{goal}</p>
      ) : (
        <Facts
          facts={() => {
            const { value, isLate } = ask(worstJob, design, goal);
            return [
              {
                term: `Worst VSWR in the ${bandWord()}`,
                value: isLate ? 'working…' : vswrText(value!),
              },
            ];
          }}
        />
      )}
      <button
        className="primary"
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
            element={elements[variable.index]!}
            name={names[variable.index]!}
          />
        ))}
      </div>
    </>
  );
}

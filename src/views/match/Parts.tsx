import { useState } from 'react';
import { isFeeder, whyNoPart } from '../../network/circuit/bought';
import type { Design, Element } from '../../network/circuit/design';
import { kindOf, placeNames, withValues } from '../../network/circuit/element';
import { distinctInUse } from '../../network/circuit/tree';
import { yieldJob } from '../../network/jobs/matching-jobs';
import { coarse, createJudge, type Goal } from '../../network/matching/goal';
import { YIELD_BUILDS } from '../../network/matching/monte-carlo';
import type { Outcome } from '../../network/matching/optimise';
import { E_SERIES, isStocked, type SeriesName } from '../../network/matching/preferred-values';
import { isLocked, unlockedVariables } from '../../network/matching/variables';
import { vswrOf } from '../../network/analysis/mismatch';
import { hasTolerances } from '../../network/circuit/tolerance';
import { counted, fixed, shortQuantity } from '../../text/display';
import { attempt, refuse } from '../../text/refusal';
import { readTolerance, toleranceReading, toleranceText } from '../../text/tolerance-text';
import { leftOutOfList, partsList } from '../../files/writers/parts-list';
import { partText } from '../../text/part-text';
import { ask } from '../../state/background/ask';
import { setValues } from '../../state/elements';
import { asOneStep, useStore, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Field } from '../../ui/Field';
import { BandList } from '../../controls/Bands';
import { Segmented } from '../../ui/Segmented';
import { ToleranceField } from '../../controls/ToleranceField';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { copyText } from '../../controls/clipboard';
import { saveSpice } from '../../controls/save-spice';
import { MeritFields, meritName, meritText, useGoal } from './merit';
import { useSearch } from './use-search';

const SERIES = (Object.keys(E_SERIES) as SeriesName[]).map((name) => [name, name] as const);

const describeOutcome = ({ before, after }: Outcome, goal: Goal) =>
  `With the best combination the ${meritName(goal, useStore.getState().view.bands.length > 0)} is ${meritText(goal, after)}; it was ${meritText(goal, before)}.`;

/** An amount such as 0.1 pF goes to the parts that can take it. */
function setAll(parts: readonly Element[], typed: string) {
  const reasons: string[] = [];
  const changes = parts.flatMap((part) =>
    attempt(
      () => [[part.id, readTolerance(typed, withValues(part, { pm: undefined }))] as const],
      (reason) => (reasons.push(reason), []),
    ),
  );
  if (changes.length === 0) refuse(reasons[0] ?? 'No part is unlocked.');
  asOneStep(() => changes.forEach(([id, change]) => setValues(id, change)));
}

function Tolerances({ design }: { design: Design }) {
  const { elements } = design;
  const names = placeNames(design);
  const parts = distinctInUse(elements).flatMap(({ element, index: k }) =>
    ('tol' in kindOf(element).parameters || element.kind === 'file') && !whyNoPart(design, k)
      ? { element, name: names[k]! }
      : [],
  );
  const free = parts
    .map(({ element }) => element)
    .filter((element) => element.kind !== 'file' && !isLocked(element) && !isFeeder(element));
  const [first = '', ...others] = free.map(toleranceText);
  return (
    <>
      <Field
        label="Tolerance of all"
        name="Tolerance of all unlocked parts"
        placeholder="such as 5%"
        text={others.every((text) => text === first) ? first : ''}
        reading={(typed) => (free[0] ? toleranceReading(typed, free[0]) : '')}
        onCommit={(typed) => setAll(free, typed)}
      />
      <div>
        {parts.map(({ element, name }) => (
          <div key={element.id} className="card part">
            <span className="file-name">
              {name}
              {isLocked(element) && <span className="muted"> (locked)</span>}
              {isFeeder(element) && <span className="muted"> (a feeder, set by itself)</span>}
              <br />
              <strong>{element.kind === 'file' ? 'measured' : partText(element)}</strong>
            </span>
            {element.kind !== 'file' && (
              <ToleranceField element={element} label="±" name={`Tolerance of ${name}`} />
            )}
          </div>
        ))}
      </div>
    </>
  );
}

function yieldText(design: Design, goal: Goal | string, vswr: number): string {
  if (typeof goal === 'string') return 'not judged, for the reason above';
  if (!hasTolerances(design)) return 'give a part a tolerance';
  const { value, isLate } = ask(yieldJob, design, { goal, vswr });
  return isLate ? 'working…' : `${fixed(100 * value!, 1)}% of ${counted(YIELD_BUILDS, 'build')}`;
}

const missesLimit = (design: Design, goal: Goal | string, vswr: number) =>
  typeof goal !== 'string' &&
  vswrOf(createJudge(coarse({ ...goal, merit: 'vswr' }))(design)) > vswr;

export function Parts() {
  const design = useStore((state) => state.design);
  const bands = useView('bands');
  const vswr = useView('vswrLimit');
  const [series, setSeries] = useState<SeriesName>('E24');
  const { start, status } = useSearch(describeOutcome);
  const stocked = unlockedVariables(design.elements).filter(isStocked);
  const goal = useGoal(bands, stocked);
  if (design.elements.length === 0)
    return <p className="card-warning">There are no parts yet. Apply a solution first.</p>;
  const canSnap = typeof goal !== 'string' && stocked.length > 0;
  return (
    <>
      <p className="muted">
        {bands.length > 0
          ? 'Judged over every band:'
          : `Judged at ${shortQuantity(design.frequency, 'Hz', 5)} alone, until there is a band.`}
      </p>
      <BandList />
      {typeof goal === 'string' ? (
        <p className="card-warning">{goal}</p>
      ) : (
        <MeritFields goal={goal} />
      )}
      <div className="row wrap">
        <Segmented label="Series of values" options={SERIES} value={series} onChange={setSeries} />
        <button
          className="primary"
          disabled={!canSnap}
          onClick={() => canSnap && start({ design, goal, series })}
        >
          Snap to {series}
        </button>
      </div>
      {status}
      <Tolerances design={design} />
      <VswrLimitField />
      <Facts facts={() => [{ term: 'Yield', value: yieldText(design, goal, vswr) }]} />
      {hasTolerances(design) && missesLimit(design, goal, vswr) && (
        <p className="muted">Even with exact parts its VSWR is over this limit.</p>
      )}
      <div className="row wrap">
        <button
          className="outlined"
          onClick={() =>
            void copyText('Parts list', partsList(design, bands), {
              details: leftOutOfList(design),
            })
          }
        >
          Copy parts list
        </button>
        <button className="outlined" onClick={saveSpice}>
          Save for SPICE
        </button>
      </div>
    </>
  );
}

import { useMemo } from 'react';
import { whyNotJudged } from '../../text/job-text';
import { percentText } from '../../text/proposal-text';
import { tuningOf } from '../../library/questions';
import { SERIES_NAMES } from '../../network/circuit/job';
import { YIELD_BUILDS } from '../../network/matching/monte-carlo';
import { stockedIn } from '../../network/matching/preferred-values';
import { isFeeder, whyNoPart } from '../../network/circuit/bought';
import type { Design, Element } from '../../network/circuit/design';
import { kindOf, placeNames, withValues } from '../../network/circuit/element';
import { distinctInUse } from '../../network/circuit/tree';
import { yieldQuery } from '../../network/queries/matching-queries';
import { isLocked } from '../../network/circuit/variables';
import { hasTolerances } from '../../network/circuit/tolerance';
import { shownNames } from '../../network/circuit/designators';
import { counted } from '../../text/display';
import { attempt, refuse } from '../../text/refusal';
import { readTolerance, toleranceReading, toleranceText } from '../../text/tolerance-text';
import { leftOutOfList, partsList } from '../../files/writers/parts-list';
import { ask } from '../../state/background/ask';
import { setValues } from '../../state/elements';
import { asOneStep, setDesign, useStore } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Field } from '../../ui/Field';
import { Segmented } from '../../ui/Segmented';
import { ToleranceField } from '../../controls/ToleranceField';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { copyText } from '../../controls/clipboard';
import { saveOrder } from '../../controls/save-parts';
import { useKits } from '../../state/kits/kits';
import { boughtText } from '../../text/network-text';
import { yieldCaveats } from '../../text/yield-text';
import { saveSpice } from '../../controls/save-spice';
import { useTuning } from './Proposal';

const SERIES = SERIES_NAMES.map((name) => [name, name] as const);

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
  const shown = shownNames(design);
  const parts = distinctInUse(elements).flatMap(({ element, index: k }) =>
    ('tol' in kindOf(element).parameters || element.kind === 'file') && !whyNoPart(design, k)
      ? { element, name: names[k]!, title: shown[k]! }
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
        {parts.map(({ element, name, title }) => (
          <div key={element.id} className="card part">
            <span className="file-name">
              {title}
              {isLocked(element) && <span className="muted"> (locked)</span>}
              {isFeeder(element) && <span className="muted"> (a feeder, set by itself)</span>}
              <br />
              <strong>{element.kind === 'file' ? 'measured' : boughtText(element)}</strong>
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

function Yield({ design }: { design: Design }) {
  const hasGoals = design.goals.length > 0;
  const caveats = useMemo(() => yieldCaveats(design), [design]);
  const yieldText = () => {
    if (!hasTolerances(design)) return 'give a part a tolerance';
    const { value, isLate } = ask(yieldQuery, design);
    return isLate ? 'working…' : `${percentText(value!)} of ${counted(YIELD_BUILDS, 'build')}`;
  };
  return (
    <>
      {!hasGoals && <VswrLimitField />}
      <Facts
        facts={() => [{ term: hasGoals ? 'Yield within the goals' : 'Yield', value: yieldText() }]}
      />
      {caveats.map((text) => (
        <p key={text} className="muted">
          {text}
        </p>
      ))}
    </>
  );
}

export function Parts() {
  const design = useStore((state) => state.design);
  const { series } = design;
  const { start, status } = useTuning(true);
  const kits = useKits();
  const tuning = useMemo(() => tuningOf(design, true, kits ?? []), [design, kits]);
  const alternatives = typeof tuning === 'string' ? [] : tuning.alternatives!;
  const isFromStock = alternatives.some((own) => own?.length);
  if (design.elements.length === 0)
    return <p className="card-warning">There are no parts yet. Apply a network first.</p>;
  return (
    <>
      {typeof tuning === 'string' && <p className="card-warning">{tuning}</p>}
      <div className="row wrap">
        {(!isFromStock || alternatives.includes(null)) && (
          <Segmented
            label="Series of values"
            options={SERIES}
            value={series}
            onChange={(chosen) => setDesign({ series: chosen })}
          />
        )}
        <button
          className="outlined"
          disabled={typeof tuning === 'string' || stockedIn(design).length === 0}
          onClick={start}
        >
          Snap to {isFromStock ? 'parts that exist' : series}
        </button>
      </div>
      {status}
      <Tolerances design={design} />
      {!whyNotJudged(design) ? (
        <Yield design={design} />
      ) : (
        <Facts facts={[{ term: 'Yield', value: 'not judged' }]} />
      )}
      <div className="row wrap">
        <button className="outlined" onClick={saveOrder}>
          Save the order (CSV)
        </button>
        <button
          className="outlined"
          onClick={() =>
            void copyText('Parts list', partsList(design), {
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

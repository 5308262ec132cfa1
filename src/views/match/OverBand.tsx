import { min } from 'd3-array';
import { useEffect } from 'react';
import { BoundNote } from '../../controls/BoundNote';
import { Schematic } from '../../controls/schematic/Schematic';
import { whyNoSearch } from '../../library/questions';
import { MAX_BANDS } from '../../network/circuit/job';
import { passBandsOf } from '../../network/problem/verdicts';
import { addBand } from '../../state/bands';
import { openDialog, unfold, useMatch } from '../../state/dialogs';
import { findNetworks, stopSearch, useLadderSearch } from '../../state/match/ladder-search';
import { useNotices, withdraw } from '../../state/notices';
import { asOneStep, useDesign, useStore } from '../../state/store';
import { listed, shortQuantity } from '../../text/display';
import { rangeText } from '../../text/goal-text';
import { fanoText } from '../../text/ladder-text';
import { LadderList } from './LadderList';
import { Replacing, useMatchedCount } from './Replacing';
import { FamilySuggestion } from './StockFields';

/** Pixels of a row that tell that it is there. */
const GLIMPSE = 100;

let isAwaited = false;

/** On a phone, the answer lies below the screen. */
function showAnswer() {
  const first = document.querySelector('[aria-label=Networks] > li, .card-warning[role=alert]');
  if (!isAwaited || !first) return;
  isAwaited = false;
  if (first.getBoundingClientRect().top > innerHeight - GLIMPSE) first.scrollIntoView();
}

/** It stands back where another button is the next step. */
export function FindButton({ isNext }: { isNext: boolean }) {
  const progress = useLadderSearch((state) => state.progress);
  const find = () => {
    openDialog('band');
    // A question that is open stays so if it has something to put right.
    if (!whyNoSearch(useStore.getState().design)) unfold(null);
    // What they told has been read, and the list needs their room.
    for (const { role, endsWith, topic } of useNotices.getState())
      if (role === 'status' && endsWith !== 'nothing') withdraw(topic);
    isAwaited = true;
    findNetworks();
  };
  return (
    <div className="finding">
      <button className={isNext ? 'primary' : 'outlined'} onClick={find}>
        Find networks
      </button>
      <div className="row">
        {progress !== undefined && <progress aria-label="Finding networks" value={progress} />}
      </div>
    </div>
  );
}

/** The bands are the objective, so the range of a goal that asks for a pass band is offered as one. */
function NoBand() {
  const goals = useDesign('goals');
  const frequency = useStore(
    ({ design }) => design.bands.length === 0 && shortQuantity(design.frequency, 'Hz'),
  );
  const passed = passBandsOf(goals).slice(0, MAX_BANDS);
  return (
    frequency && (
      <p className="muted">
        There is no band, so {goals.length > 0 && 'beside the goals '}only {frequency} counts.{' '}
        {passed.length > 0 ? (
          <button className="outlined" onClick={() => asOneStep(() => passed.forEach(addBand))}>
            Use {listed(passed.map(rangeText))}
          </button>
        ) : (
          <button className="outlined" onClick={() => unfold('goals')}>
            Choose bands
          </button>
        )}
      </p>
    )
  );
}

function Underway() {
  const best = useLadderSearch((state) => state.best);
  return (
    <>
      {best && best.length > 0 && (
        <div className="card solution">
          <p className="solution-heading">The best so far</p>
          <Schematic elements={best} width={200} />
        </div>
      )}
      <button className="outlined" onClick={stopSearch}>
        Stop
      </button>
    </>
  );
}

/** The best ladders for the job. Once asked for, the list follows it. */
export function OverBand() {
  const { isAsked, listing, obstacle, isStopped, hasFailed } = useLadderSearch();
  const isWorking = useLadderSearch(({ progress }) => progress !== undefined);
  const foreseen = useStore(({ design }) => !isAsked && whyNoSearch(design));
  const matched = useMatchedCount();
  const isAskingParts = useMatch((match) => match?.question === 'parts');
  const bestDb = min(listing?.rows ?? [], ({ worst }) => worst.loss?.value);
  useEffect(() => {
    if (!isWorking) showAnswer();
  });
  return (
    <>
      {(obstacle || foreseen) && (
        <p key={String(isAsked)} className="card-warning" role={isAsked ? 'alert' : 'status'}>
          {obstacle ?? foreseen}
        </p>
      )}
      {hasFailed && (
        <p className="card-warning" role="alert">
          The search failed, or could not be fetched. Nothing was changed.
        </p>
      )}
      {!isAsked && !foreseen && (
        <p className="muted">
          “Find networks” tries every ladder of coils and capacitors, and lists the best.
        </p>
      )}
      <NoBand />
      {isStopped && (
        <p role="status">
          {listing
            ? 'Stopped early, so there may be better ones.'
            : 'Stopped with no network to list. Nothing was changed.'}
        </p>
      )}
      {isWorking && !listing && <Underway />}
      {listing && !isAskingParts && <FamilySuggestion />}
      {listing && <LadderList {...{ listing, isWorking }} />}
      {listing && <BoundNote className="fano" bestDb={bestDb} />}
      {listing?.fano && listing.rows.length > 0 && (
        <p className="fano">{fanoText(listing.fano, bestDb)}</p>
      )}
      <Replacing count={matched} />
    </>
  );
}

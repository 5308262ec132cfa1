import { useEffect, useMemo, useState } from 'react';
import { isAmplifier } from '../../network/amplifier/active';
import type { Design } from '../../network/circuit/design';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import type { Variable } from '../../network/circuit/variables';
import { heldValues } from '../../network/matching/hold';
import { judgedOf } from '../../network/problem/judged';
import { objectiveOf } from '../../network/problem/objective';
import { aimedBandsQuery, bandsQuery } from '../../network/queries/band-queries';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { listed, plain } from '../../text/display';
import { figureText } from '../../text/goal-text';
import { whyNotJudged } from '../../text/job-text';
import { ask } from '../../state/background/ask';
import { useSettled } from '../../state/derived';
import { freeIn, heldJob, heldParts, holdTheMatch } from '../../state/hold';
import type { State } from '../../state/store';
import { goalSummaryOf } from '../../state/verdicts';
import { Live } from '../../ui/live/Live';

type Held = ReturnType<typeof heldValues>;

/** What keeps it from being a match, if anything does. */
function shortfallOf(state: State) {
  const job = judgedOf(heldJob(state));
  const { summary } = goalSummaryOf(state);
  if (summary?.status === 'missed') return summary.title.toLowerCase();
  if (isAmplifier(job) || job.goals.some(({ quantity }) => quantity === 'vswr')) return null;
  const vswr =
    job.bands.length > 0
      ? ask(job === state.design ? bandsQuery : aimedBandsQuery, job, job.bands).value?.worst.vswr
          ?.value
      : valueAt(QUANTITIES.vswr, job, job.frequency);
  return vswr === undefined || vswr <= job.vswrLimit
    ? null
    : `VSWR ${figureText('vswr', vswr)}, over ${plain(job.vswrLimit)}`;
}

const AIMS = {
  loss: 'the least loss',
  vswr: 'the least VSWR',
  gain: 'a flat gain',
  noise: 'the least noise',
};

function aimOf(design: Design) {
  const { merit } = objectiveOf(design);
  return merit === 'loss' && isAmplifier(design) ? 'the most gain' : AIMS[merit];
}

function statusOf(state: State, held: Held | null, aim: string, past: { wasMatched: boolean }) {
  const places = placesOf(state.design.elements);
  const nameOf = ({ index }: Variable) => (places[index] ? designatorOf(places[index]) : '');
  const why =
    freeIn(state).length === 0
      ? 'No part is free to follow. Unlock one.'
      : whyNotJudged(state.design);
  const shortfall = !why && shortfallOf(state);
  past.wasMatched ||= shortfall === null;
  const atLimit = (held ?? []).filter(({ bound }) => bound).map(nameOf);
  const warning = [
    why,
    shortfall && `${past.wasMatched ? 'The match is lost' : 'It is no match yet'}: ${shortfall}.`,
    atLimit.length > 0 &&
      `${listed(atLimit)} ${atLimit.length > 1 ? 'are at their limits' : 'is at its limit'}.`,
  ]
    .filter(Boolean)
    .join(' ');
  const names = [...new Set(held?.map(nameOf))];
  const usual = held
    ? `${listed(names)} ${names.length > 1 ? 'follow' : 'follows'}, for ${aim}.`
    : `Drag a value, and the unlocked parts follow, for ${aim}.`;
  return (
    <span className={warning ? 'warns' : 'muted'} title={warning}>
      {warning || usual}
    </span>
  );
}

/** The match is held for as long as this is on show. */
export default function HoldStatus() {
  useEffect(holdTheMatch, []);
  const design = useSettled((state) => state.design);
  const [past] = useState({ wasMatched: false });
  const aim = useMemo(() => aimOf(design), [design]);
  return (
    <Live as="p" role="status">
      {(state) => statusOf(state, heldParts(), aim, past)}
    </Live>
  );
}

import { useEffect } from 'react';
import { isAmplifier } from '../../network/amplifier/active';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import type { Variable } from '../../network/circuit/variables';
import { heldValues } from '../../network/matching/hold';
import { judgedOf } from '../../network/problem/judged';
import { aimedBandsQuery, bandsQuery } from '../../network/queries/band-queries';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { listed, plain } from '../../text/display';
import { figureText } from '../../text/goal-text';
import { whyNotJudged } from '../../text/job-text';
import { ask } from '../../state/background/ask';
import { freeCount, heldJob, heldParts, holdTheMatch } from '../../state/hold';
import type { State } from '../../state/store';
import { goalSummaryOf } from '../../state/verdicts';
import { Live } from '../../ui/live/Live';

type Held = ReturnType<typeof heldValues>;

/** Why the match is lost, if it is. */
function lostText(state: State) {
  const job = judgedOf(heldJob(state));
  const { summary } = goalSummaryOf(state);
  if (job.goals.length > 0 || isAmplifier(job))
    return summary?.status === 'missed' && `The match is lost: ${summary.title.toLowerCase()}.`;
  const vswr =
    job.bands.length > 0
      ? ask(job === state.design ? bandsQuery : aimedBandsQuery, job, job.bands).value?.worst.vswr
          ?.value
      : valueAt(QUANTITIES.vswr, job, job.frequency);
  return (
    vswr !== undefined &&
    !(vswr <= job.vswrLimit) &&
    `The match is lost: VSWR ${figureText('vswr', vswr)}, over ${plain(job.vswrLimit)}.`
  );
}

function statusOf(state: State, held: Held | null) {
  const places = placesOf(state.design.elements);
  const nameOf = ({ index }: Variable) => (places[index] ? designatorOf(places[index]) : '');
  const why =
    freeCount(state) === 0 ? 'No part is free to follow. Unlock one.' : whyNotJudged(state.design);
  const atLimit = (held ?? []).flatMap((one) =>
    one.bound ? `${nameOf(one)} is at its ${one.bound} value` : [],
  );
  const warning =
    why ?? [lostText(state), atLimit.length > 0 && `${listed(atLimit)}.`].filter(Boolean).join(' ');
  const names = [...new Set(held?.map(nameOf))];
  const usual = held
    ? `${listed(names)} ${names.length > 1 ? 'follow' : 'follows'}.`
    : `Drag a part${heldJob(state).bands.length > 0 ? ' or the load' : ', the load or the frequency'}, and the unlocked parts follow.`;
  return (
    <span className={warning ? 'warns' : 'muted'} title={warning}>
      {warning || usual}
    </span>
  );
}

/** The match is held for as long as this is on show. */
export default function HoldStatus() {
  useEffect(holdTheMatch, []);
  return (
    <Live as="p" role="status">
      {(state) => statusOf(state, heldParts())}
    </Live>
  );
}

import { measuredRuns } from '../network/data/gaps';
import { filesOutOfRange, removedLine } from '../network/circuit/measured';
import { usualPorts } from '../network/sweep/placing';
import { yieldOf as shareThatPasses } from '../network/matching/monte-carlo';
import type * as Api from './api';
import { areAllMet, type Verdict } from '../network/problem/limits';
import { limitedPlaces } from '../network/problem/rating-verdicts';
import { verdictsOn } from '../network/problem/verdicts';
import { spansText } from '../text/coverage-text';
import { shortQuantity } from '../text/display';
import { figureText, goalText, summaryOf } from '../text/goal-text';
import { whyNotJudged } from '../text/job-text';
import { refuse } from '../text/refusal';
import { specResults } from '../files/writers/results';
import { callback, optionsIn } from './arguments';
import { resultsFile } from './exports';
import { documentOf, fileBehind } from './handles';

export const analyse: typeof Api.analyse = (given, own) => {
  const { onNearest } = optionsIn({ onNearest: callback<string>() }, own);
  const document = documentOf(given);
  const { design } = document;
  for (const file of filesOutOfRange(design))
    if (onNearest)
      onNearest(`${file.name} has no data at this frequency, so its nearest point stands in.`);
    else
      refuse(
        `${file.name} has no data at ${shortQuantity(design.frequency, 'Hz')}, only from ${spansText(measuredRuns(file))}.`,
      );
  return resultsFile(document);
};

export const verdict: typeof Api.verdict = (given) => {
  const { design } = documentOf(given);
  const verdicts = verdictsOn(design);
  if (areAllMet(verdicts)) return { met: true, notes: [] };
  const { title, detail } = summaryOf(design, verdicts);
  return { met: false, notes: [`${title}; ${detail}.`] };
};

export const yieldOf: typeof Api.yieldOf = (given) => {
  const { design } = documentOf(given);
  const reason = whyNotJudged(design);
  return reason ? refuse(reason) : shareThatPasses(design);
};

const WORDS = { met: 'pass', missed: 'FAIL', unjudged: 'NO DATA' };

const cellOf = ({ goal, worst, status, doubt }: Verdict) =>
  figureText(goal.quantity, worst?.value) +
  {
    met: '',
    missed: ' missed',
    unjudged: doubt === 'no data' ? ' not covered' : ` not judged: ${doubt}`,
  }[status];

/** Each unit is measured as the design's own load was. */
export const check: typeof Api.check = (given, ...units) => {
  const { design: whole } = documentOf(given);
  if (whole.goals.length + limitedPlaces(whole).length === 0)
    refuse('The design has no goal to check. Add one, such as &goal=vswr:max:2:7M:7.2M.');
  const through = removedLine(whole.load);
  return units.flat().map((unit) => {
    const file = fileBehind(unit);
    const design = {
      ...whole,
      load: { file, port: usualPorts(file)[0]!, ...(through && { through }) },
      states: [],
    };
    const verdicts = verdictsOn(design);
    const { status } = summaryOf(design, verdicts);
    const { bands, goals, ratings } = specResults(design);
    const cells = [
      ['verdict', WORDS[status]] as const,
      ...verdicts.map((one) => [goalText(one.goal), cellOf(one)] as const),
    ];
    return { name: file.name, met: status === 'met', bands, goals, ratings, cells };
  });
};

import { cumsum } from 'd3-array';
import { apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { clamp } from '../../math/rounding';
import { nodePoint, type Analysis, type Stage } from '../analysis/analysis';
import { isInUse } from '../circuit/fold';
import { lineAt, metresOf, shareOf } from '../lines/line';
import { sectionMap } from '../lines/section';

// A place on the chain is a node's number, and beyond it a share of the stage that follows if that is a line.

/** Null for a part that takes up no distance. A stub is one, since it leads off to the side. */
export const lineIn = (stage?: Stage) =>
  stage?.element.kind === 'line' && isInUse(stage.element) && metresOf(stage.element.values) > 0
    ? stage.element.values
    : null;

/** The nearest place that there is. */
export function placeOnChain({ stages }: Analysis, wanted: number) {
  const place = clamp(wanted, 0, stages.length);
  return lineIn(stages[Math.floor(place)]) ? place : Math.round(place);
}

/** Metres from the input to each node. */
export const distancesOf = rememberEach(({ stages }: Analysis) => [
  0,
  ...cumsum(stages, (stage: Stage) => {
    const line = lineIn(stage);
    return line ? metresOf(line) : 0;
  }),
]);

export function distanceTo(analysis: Analysis, place: number) {
  const [from = 0, to = from] = distancesOf(analysis).slice(
    Math.floor(place),
    Math.floor(place) + 2,
  );
  return from + (place % 1) * (to - from);
}

/** The first place at a distance that lies on a line. */
export function placeAtDistance(analysis: Analysis, metres: number) {
  const all = distancesOf(analysis);
  const node = all.findIndex((from, k) => all[k + 1]! > from && all[k + 1]! >= metres);
  return node < 0 ? all.length - 1 : node + (metres - all[node]!) / (all[node + 1]! - all[node]!);
}

export const unitOfChain = ({ stages }: Analysis) =>
  stages.map(lineIn).find((line) => line)?.unit ?? 'm';

/** The impedance that looks towards the load. */
export function pointAlong(analysis: Analysis, place: number): Point {
  const { design, stages } = analysis;
  const node = Math.floor(place);
  const line = place > node && lineIn(stages[node]);
  if (!line) return nodePoint(analysis, node);
  return apply(
    sectionMap(shareOf(lineAt(line, design.frequency), node + 1 - place), design.z0),
    stages[node]!.behind,
  );
}

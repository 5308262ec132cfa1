import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { rememberLast } from '../../math/remember';
import { atMost } from '../../math/thinning';
import type { Design, Element } from '../circuit/design';
import type { Goal } from '../circuit/job';
import { withValues } from '../circuit/element';
import { straysIn } from '../circuit/tolerance';
import { mapElements, placesOf } from '../circuit/tree';
import type { Span } from '../data/data-file';
import { areAllMet } from '../problem/limits';
import { createJudge } from '../problem/verdicts';
import type { Reflections } from '../sweep/reflections';
import { reflectedPower, type Series } from '../sweep/series';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { bandsOrFrequency } from '../sweep/points';

/** For each build, one number from −1 to 1 for each of so many values: the same every time. */
function drawsFor(count: number, values: number) {
  const random = randomLcg(1956);
  return Float64Array.from({ length: count * values }, () => 2 * random() - 1);
}

/**
 * The same builds every time: each value is spread evenly over its tolerance. An element that has
 * not changed keeps its variants, so that a build's sweeper need not work it out again.
 */
function createBuilder(count: number) {
  const drawsOnce = rememberLast(drawsFor);
  const known = new WeakMap<Element, { place: string; variants: Element[] }>();
  const listsOnce = rememberLast((elements: readonly Element[]) => {
    const places = placesOf(elements);
    const spread = straysIn(elements);
    const draws = drawsOnce(count, spread.length);
    const strayed = (element: Element, index: number, build: number) =>
      spread.reduce((last, { index: own, key, value }, k) => {
        if (own !== index) return last;
        const share = spread[k]!.share * draws[build * spread.length + k]!;
        return withValues(last, { [key]: value * (1 + share) });
      }, element);
    const columns = elements.map((element, top) => {
      const first = spread.findIndex((one) => one.top === top);
      if (first < 0) return null;
      const place = `${first} of ${spread.length}`;
      if (known.get(element)?.place !== place) {
        const numbers = [top, ...places[top]!.inside];
        const variants = range(count).map(
          (build) => mapElements([element], (one, k) => strayed(one, numbers[k]!, build))[0]!,
        );
        known.set(element, { place, variants });
      }
      return known.get(element)!.variants;
    });
    return range(count).map((build) =>
      elements.map((element, k) => columns[k]?.[build] ?? element),
    );
  });
  return (design: Design): Design[] =>
    listsOnce(design.elements).map((elements) => ({ ...design, elements }));
}

export const DRAWN_BUILDS = 200;
export const YIELD_BUILDS = 1000;
export const ENVELOPE_POINTS = 100;
export const YIELD_POINTS = 41;

const drawnBuilds = createBuilder(DRAWN_BUILDS);
const createSweepers = () => range(DRAWN_BUILDS).map(createSweeper);
const spreadSweepers = rememberLast(createSweepers);
const envelopeSweepers = rememberLast(createSweepers);
/** Not the one of `sweptAt`: a marker would change that, and every build would be swept afresh. */
const onlyAt = rememberLast((frequency: number) => Float64Array.of(frequency));

/** Where the input lands in each build. */
export function inputSpread(design: Design): Reflections {
  const sweepers = spreadSweepers();
  const spread = new Float64Array(2 * DRAWN_BUILDS);
  drawnBuilds(design).forEach((build, k) =>
    spread.set(sweepers[k]!(build, onlyAt(design.frequency)).input, 2 * k),
  );
  return spread;
}

/** |Γ|² under which the curve is worth more points. */
const NEARLY_MATCHED = 0.3;

/**
 * The blocks of points in which it matches, unless that is so wide that even points show it well.
 * They are coarse, so that most moves leave them, and each build's products, as they are.
 */
function matchedBlocks(power: Series, points: number) {
  const matched: number[] = [];
  for (let point = 0; point < points; point++)
    if (power(point) < NEARLY_MATCHED) matched.push(point);
  if (matched.length > points / 8) return [points, 0] as const;
  const size = 4 ** Math.ceil(Math.log2(64 + matched.length) / 2 - 0.5);
  return [size, ...new Set(matched.map((point) => Math.floor(point / size)))] as const;
}

/** Always as many, even if some come twice, so that the sweepers keep their arrays. */
const chosenPoints = rememberLast(
  (frequencies: Float64Array, size: number, ...blocks: number[]) => {
    const all = range(frequencies.length);
    const near = blocks.flatMap((block) => all.slice(block * size, (block + 1) * size));
    const fine = near.length < all.length ? atMost(ENVELOPE_POINTS / 2, near) : [];
    const points = [...fine, ...atMost(ENVELOPE_POINTS - fine.length, all)].sort((a, b) => a - b);
    return { points, chosen: Float64Array.from(points, (point) => frequencies[point]!) };
  },
);

/** The least and greatest |Γ|² of the builds, at some of a sweep's points: half of them where it matches. */
export function reflectionEnvelope(design: Design, { frequencies, match, varied }: Swept) {
  const nominal = reflectedPower(match);
  const [size, ...blocks] = matchedBlocks(nominal, frequencies.length);
  const { points, chosen } = chosenPoints(frequencies, size, ...atMost(1000, blocks));
  const least = points.map(nominal);
  const most = points.map(nominal);
  const sweepers = envelopeSweepers();
  const widen = (own: Design, at: Float64Array, first: number) =>
    drawnBuilds(own).forEach((build, number) => {
      const gamma = sweepers[number]!(build, at).match;
      for (let j = 0, k = first; j < gamma.length; j += 2, k++) {
        const power = gamma[j]! ** 2 + gamma[j + 1]! ** 2;
        if (power < least[k]!) least[k] = power;
        if (power > most[k]!) most[k] = power;
      }
    });
  if (varied)
    points.forEach((point, k) => widen(varied.designAt(point), onlyAt(design.frequency), k));
  else widen(design, chosen, 0);
  return { points, least, most };
}

/** With what a build must meet: the design's goals, or without any its VSWR limit over the bands. */
export function withYieldGoals(design: Design): Design {
  const { goals, bands, frequency, vswrLimit: limit } = design;
  const inBand = (band: Span): Goal => ({ ...band, quantity: 'vswr', sense: 'max', limit });
  return goals.length > 0
    ? design
    : { ...design, goals: bandsOrFrequency(bands, frequency).map(inBand) };
}

/** The share of builds that meet every goal and rating in every state. */
export function yieldOf(given: Design): number {
  const design = withYieldGoals(given);
  const judge = createJudge(Math.max(11, Math.floor(YIELD_POINTS / design.goals.length)));
  const passes = (build: Design) => areAllMet(judge(build));
  return createBuilder(YIELD_BUILDS)(design).filter(passes).length / YIELD_BUILDS;
}

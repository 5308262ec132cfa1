import { clamp, roundToStep } from '../../math/rounding';
import { bracket, type Span } from '../data/data-file';
import type { Design } from '../circuit/design';
import { shareAtVswr } from '../analysis/mismatch';
import { sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import { canTake, sweptOver, valueAxisOf } from './axis';
import { frequenciesOf, withinRuns } from './grid';
import { reflectedPower, type Series } from './series';
import { createSweeper, type Swept } from './sweeper';

export function bestPoint(power: Series, points: number): number {
  let best = 0;
  let least = Infinity;
  for (let point = 0; point < points; point++) {
    const here = power(point);
    if (here < least) {
      best = point;
      least = here;
    }
  }
  return best;
}

const bestOf = ({ match, frequencies }: Swept) =>
  bestPoint(reflectedPower(match), frequencies.length);

/** The best of a sweep's points, and many more between its neighbours. */
function aboutBest(points: Float64Array, swept: Swept) {
  const point = bestOf(swept);
  const start = points[Math.max(0, point - 1)]!;
  const stop = points[point + 1] ?? points[point]!;
  const between = frequenciesOf({ start, stop, points: 401, isLog: false }).map((f) =>
    clamp(roundToStep(f, (stop - start) / 400), start, stop),
  );
  return [points[point]!, between] as const;
}

/** The frequency of the least reflection. */
export function bestFrequency(design: Design, swept: Swept): number {
  const [best, between] = aboutBest(swept.frequencies, swept);
  const candidates = Float64Array.of(best, ...withinRuns(sharedRuns(filesInUse(design)), between));
  return candidates[bestOf(createSweeper()(design, candidates))]!;
}

/** The same of the value that is swept. */
export function bestValue(design: Design): number {
  const { points, isWhole } = valueAxisOf(design);
  const [best, between] = aboutBest(points, sweptOver(design));
  const candidates = Float64Array.of(
    best,
    ...between.filter((value) => !isWhole && canTake(design, value)),
  );
  return candidates[bestOf(sweptOver(design, candidates))]!;
}

export interface Bandwidth extends Span {
  /** It reaches an end of the sweep or a gap in the data, so the true band may be wider. */
  readonly isOpen: boolean;
}

/** The unbroken band within a VSWR: the one at a frequency, or else the one at the best match. */
export function bandwidthWithin(
  frequencies: Float64Array,
  power: Series,
  vswr: number,
  frequency: number,
): Bandwidth | null {
  if (frequencies.length < 2) return null;
  const limit = shareAtVswr(vswr);
  const { below, above, share } = bracket(frequencies, frequency);
  const nearest = share < 0.5 ? below : above;
  const middle = power(nearest) <= limit ? nearest : bestPoint(power, frequencies.length);
  if (!(power(middle) <= limit)) return null;
  let isOpen = false;
  const edge = (step: number) => {
    let inside = middle;
    while (power(inside + step) <= limit) inside += step;
    const outside = Number.isNaN(power(inside + step)) ? undefined : frequencies[inside + step];
    isOpen ||= outside === undefined;
    if (outside === undefined) return frequencies[inside]!;
    const from = Math.sqrt(power(inside));
    const to = Math.sqrt(power(inside + step));
    return (
      frequencies[inside]! +
      ((outside - frequencies[inside]!) * (Math.sqrt(limit) - from)) / (to - from)
    );
  };
  return { start: edge(-1), stop: edge(1), isOpen };
}

export const bandwidthOf = (
  { frequencies, match }: Pick<Swept, 'frequencies' | 'match'>,
  vswr: number,
  frequency: number,
) => bandwidthWithin(frequencies, reflectedPower(match), vswr, frequency);

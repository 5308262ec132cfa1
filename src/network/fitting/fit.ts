import { least, sort } from 'd3-array';
import { complex, div, log, mul } from '../../math/complex';
import { leastSquares, standardErrors } from '../../math/least-squares';
import { clamp, roundToDigits } from '../../math/rounding';
import type { Design } from '../circuit/design';
import { withFree, type Free } from './free';
import { startsFor } from './starts';
import { createMisses, noiseIn, residualOf, thinnedTo, type Target } from './target';

export interface Fit {
  readonly design: Design;
  /** Each with its standard error, as a share of it. */
  readonly values: readonly (Free & { readonly error: number })[];
  /** What is left, and how much of that is noise, as RMS distances in Γ. */
  readonly residual: number;
  readonly noise: number;
  readonly points: number;
  /** Where a Q among the values holds, in hertz. */
  readonly qualityFrequency?: number;
}

/** The descent works on logarithms, which this keeps above 0. */
const OFFSET = 60;

const POINTS = { rough: 40, all: 1000 };
const FINISHED = 3;

/** ln(Z/Z_measured). Near the rim Γ hardly moves, and this still tells the way. */
function inLogarithms(residuals: number[], { gamma }: Target) {
  for (let k = 0; k < residuals.length; k += 2) {
    const re = gamma[k]!;
    const im = gamma[k + 1]!;
    const own = div(
      complex(1 + re + residuals[k]!, im + residuals[k + 1]!),
      complex(1 - re - residuals[k]!, -im - residuals[k + 1]!),
    );
    const ratio = log(mul(own, div(complex(1 - re, -im), complex(1 + re, im))));
    residuals[k] = ratio.re;
    residuals[k + 1] = ratio.im;
  }
  return residuals;
}

/** The values that bring a design's input nearest to a measured one, by least squares in Γ from many starts. */
export function fitted(
  design: Design,
  free: readonly Free[],
  whole: Target,
  onProgress?: (share: number) => void,
): Fit {
  const valuesAt = (place: readonly number[]) =>
    place.map((x, k) => clamp(Math.exp(x - OFFSET), free[k]!.min ?? 1e-25, free[k]!.max ?? 1e25));
  const missesOver = (target: Target) => {
    const residualsOf = createMisses(target);
    return (place: number[]) => residualsOf(withFree(design, free, valuesAt(place)));
  };
  const few = thinnedTo(POINTS.rough, whole);
  const all = thinnedTo(POINTS.all, whole);
  const rough = missesOver(few);
  const exact = missesOver(all);
  const wide = (place: number[]) => inLogarithms(rough(place), few);
  const ranked = (places: number[][], residualsAt: typeof rough) =>
    sort(places, (place) => residualOf(residualsAt(place)));

  const [given, ...drawn] = [
    free.map(({ value }) => value),
    ...startsFor(free, all, design.z0, 60 * free.length),
  ].map((values) => values.map((value) => Math.log(value) + OFFSET));
  const count = 2 + free.length;
  const starts = [
    { place: given!, isWide: false },
    ...ranked(drawn, rough)
      .slice(0, count)
      .map((place) => ({ place, isWide: false })),
    ...[given!, ...ranked(drawn, wide).slice(0, count)].map((place) => ({ place, isWide: true })),
  ];
  const approached = starts.map(({ place, isWide }, k) => {
    onProgress?.(k / starts.length);
    return leastSquares(rough, isWide ? leastSquares(wide, place, 15).values : place, 25, 1e-4)
      .values;
  });
  const finished = ranked(approached, exact)
    .slice(0, FINISHED)
    .map((place) => leastSquares(rough, place, 120, 1e-5).values);
  // The given values win a tie, so that what the data cannot tell stays near them.
  const best = least(
    [approached[0]!, ...finished],
    (place) => residualOf(exact(place)) * (place === approached[0] ? 0.99 : 1),
  )!;
  const place = leastSquares(exact, best, 80, 1e-6).values;
  const errors = standardErrors(exact, place);
  // A sharp resonance needs many digits of its L and C.
  const rounded = (digits: number) => valuesAt(place).map((value) => roundToDigits(value, digits));
  const residualsOf = createMisses(all);
  const missesTo = (digits: number) => residualsOf(withFree(design, free, rounded(digits)));
  const left = residualOf(exact(place));
  const digits = [5, 7, 9].find((own) => residualOf(missesTo(own)) < 1.001 * left + 1e-7) ?? 12;
  const residuals = missesTo(digits);
  return {
    design: withFree(design, free, rounded(digits)),
    values: rounded(digits).map((value, k) => ({ ...free[k]!, value, error: errors[k]! })),
    residual: residualOf(residuals),
    noise: noiseIn(residuals),
    points: all.frequencies.length,
  };
}

import { max, median } from 'd3-array';
import { abs2, add, complex, scale, ONE, type Complex } from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { fromPlane } from '../../math/point';
import { clamp } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { straightened, type PartKind } from '../../network/data/measured-part';
import type { PartTrace } from './fixture';

// A loss that is smaller than the errors of one point shows only in many together. A search would pick
// out each point at which it seems to vanish. So a model stands wherever the data agree with it.

export interface PartSample {
  readonly frequency: number;
  readonly straight: Complex;
}

/** Data with smaller errors, as from a maker's own model, stay as they are. */
const EXACT = 1e-4;

/** A point must be so many errors from the model to count against it. */
const DOUBTED = 3;

/** The powers of the frequency in the two losses: the skin effect and a leak, or a loss tangent and an ESR. */
const LOSS_POWERS = { l: [-0.5, 1], c: [0, 1.25] } as const;

/** Where the errors could hide such a loss, a part has at least that of a good one. */
const USUAL = { q: 80, esr: 0.1 };

/** What is left of a deviation once its error is allowed for. A large one stays whole. */
const credible = (deviation: number, error: number) =>
  deviation * Math.max(0, 1 - ((DOUBTED * error) / deviation) ** 2) || 0;

export function denoised(
  { ohms, readings }: PartTrace,
  kind: PartKind,
  simpleUpTo: number,
): PartSample[] {
  const unit = kind === 'l' ? 1 / ohms : ohms;
  const points = readings
    .map((reading) => {
      const straight = scale(
        straightened(fromPlane('gamma', reading.gamma), kind, reading.frequency),
        unit,
      );
      const { frequency } = reading;
      // What a step in Γ makes of it.
      const slope =
        (unit * frequency * abs2(add(ONE, scale(straight, 1 / (unit * frequency))))) / 2;
      return { ...reading, straight, slope };
    })
    .filter(({ slope }) => slope < Infinity);
  const simple = atMost(
    80,
    points.filter(({ frequency }, k) => k < 4 || frequency <= simpleUpTo),
  );
  if (max(simple, ({ error }) => error)! < EXACT) return points;
  const middle = simple[simple.length >> 1]!.frequency;
  const size = median(simple, ({ straight }) => Math.abs(straight.im))!;
  const [first, second] = LOSS_POWERS[kind];
  function modelAt([main, stray, low, high]: readonly number[], frequency: number) {
    const x = frequency / middle;
    return scale(
      complex(0.01 * (low! * x ** first + high! * x ** second), stray! * x * x - main!),
      size,
    );
  }
  const { values } = leastSquares(
    (trial) =>
      simple.flatMap(({ frequency, straight, slope, error, sizeError }) => {
        const model = modelAt(trial, frequency);
        return [
          (model.re - straight.re) / (slope * (sizeError + EXACT)),
          (model.im - straight.im) / (slope * (error + EXACT)),
        ];
      }),
    [1, 0, 1, 1],
    12,
    1e-4,
  );
  const compared = points.map(({ frequency, straight, slope, error, sizeError }) => {
    const { re: fitted, im } = modelAt(values, frequency);
    const usual = kind === 'l' ? (size * values[0]!) / USUAL.q : USUAL.esr * frequency;
    const re = Math.max(fitted, Math.min(usual, slope * sizeError));
    const off = complex(
      Math.max(-re / 2, credible(straight.re - re, slope * sizeError)),
      credible(straight.im - im, slope * error),
    );
    return { frequency, model: complex(re, im), off };
  });
  // An analyser has spurs at single points. A deviation counts only as far as a neighbour shares it.
  const shared = (k: number, part: 're' | 'im') => {
    const offAt = (at: number) => (compared[at] ?? compared[2 * k - at] ?? compared[k]!).off[part];
    const [before, after] = [k - 1, k + 1].map(offAt) as [number, number];
    return clamp(offAt(k), Math.min(before, after, 0), Math.max(before, after, 0));
  };
  return compared.map(({ frequency, model }, k) => ({
    frequency,
    straight: add(model, complex(shared(k, 're'), shared(k, 'im'))),
  }));
}

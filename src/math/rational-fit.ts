import { least, max, quantileSorted, range } from 'd3-array';
import { abs, add, complex, div, ONE, sub, type Complex } from './complex';
import { dot } from './least-squares';

/** A value that is wanted at an angular frequency, and by how much it may be missed. */
export interface Sample {
  readonly omega: number;
  readonly value: Complex;
  readonly allowed: number;
}

/** size/(1 + jq·(ω/centre − centre/ω)), which is the impedance of R, L and C in parallel. */
interface Resonance {
  readonly size: number;
  readonly centre: number;
  readonly q: number;
}

/** constant + slope·jω + the terms. `miss` is the worst error over the allowed one. */
export interface RationalFit {
  readonly constant: number;
  readonly slope: number;
  readonly terms: readonly Resonance[];
  readonly miss: number;
}

/** The weights of the columns whose sum is nearest to the target, by modified Gram–Schmidt: the columns are nearly alike. */
function nearestSum(columns: readonly number[][], target: readonly number[]) {
  const rest = [...columns, [...target]];
  const rows = columns.map((_, k) => {
    const own = rest[k]!;
    const square = dot(own, own);
    return rest.map((other, later) => {
      const share = later > k && square > 0 ? dot(own, other) / square : 0;
      if (share) rest[later] = other.map((value, at) => value - share * own[at]!);
      return share;
    });
  });
  const weights = columns.map(() => 0);
  for (let k = columns.length - 1; k >= 0; k--)
    weights[k] = rows[k]!.at(-1)! - dot(weights, rows[k]!);
  return weights;
}

/** So many broad resonances follow what is smooth. Any more are narrow, for the kinks of a table or a measurement. */
const MOST_BROAD = 10;

const detuning = ({ centre, q }: Omit<Resonance, 'size'>, omega: number) =>
  q * (omega / centre - centre / omega);

/**
 * The resonances come in pairs with ±q. A pair can shape the real part and leave the imaginary
 * one alone, so this also fits what is not causal, such as a constant Q.
 */
export function fitWithPairs(samples: readonly Sample[], pairs: number): RationalFit {
  const logs = samples.map(({ omega }) => Math.log(omega));
  const logAt = (share: number) => quantileSorted(logs, share)!;
  const broad = Math.min(pairs, MOST_BROAD);
  const narrow = pairs - broad;
  const low = logAt(0) - 1;
  const shapes = [
    ...range(broad).map((k) => ({
      centre: Math.exp(low + ((k + 0.5) / broad) * (logAt(1) + 1 - low)),
      q: 0.4,
    })),
    ...range(narrow).map((k) => ({
      centre: Math.exp(logAt((k + 0.5) / narrow)),
      q: 1 / (2 * Math.sinh(logAt((k + 1) / narrow) - logAt(k / narrow))),
    })),
  ];
  // Huge terms that nearly cancel would be lost in a simulator's rounding.
  const ridge = 1e-7 / max(samples, ({ allowed }) => allowed)!;
  const fitted = (part: 're' | 'im') => {
    const column = (at: (sample: Sample) => number, own = -1) => [
      ...samples.map((sample) => at(sample) / sample.allowed),
      ...shapes.map((_, k) => (k === own ? ridge : 0)),
    ];
    const resonances = shapes.map((shape, k) =>
      column(({ omega }) => div(ONE, complex(1, detuning(shape, omega)))[part], k),
    );
    const target = column(({ value }) => value[part]);
    const first = column(({ omega }) => (part === 're' ? 1 : omega));
    return nearestSum([first, ...resonances], target) as [number, ...number[]];
  };
  const [constant, ...even] = fitted('re');
  const [rise, ...odd] = fitted('im');
  const isSlight = ({ omega, allowed }: Sample) => Math.abs(rise * omega) < allowed / 2;
  const slope = samples.length > 1 && samples.every(isSlight) ? 0 : rise;
  const terms = shapes.flatMap(({ centre, q }, k) =>
    [1, -1].map((sign) => ({ size: (even[k]! + sign * odd[k]!) / 2, centre, q: sign * q })),
  );
  const at = (omega: number) =>
    terms.reduce(
      (total, term) => add(total, div(complex(term.size), complex(1, detuning(term, omega)))),
      complex(constant, slope * omega),
    );
  const miss = max(samples, ({ omega, value, allowed }) => abs(sub(at(omega), value)) / allowed);
  return { constant, slope, terms, miss: miss ?? 0 };
}

const PAIRS = [0, 1, 2, 3, 4, 5, 6, 8, 10, 18, 30, 54];

/** With the fewest terms that keep within what is allowed, or else the nearest. The samples rise in frequency. */
export function rationalFit(samples: readonly Sample[]): RationalFit {
  const tried: RationalFit[] = [];
  for (const pairs of PAIRS.filter((count) => 2 * count < samples.length)) {
    const fit = fitWithPairs(samples, pairs);
    if (fit.miss <= 1) return fit;
    tried.push(fit);
  }
  return least(tried, ({ miss }) => miss) ?? tried[0]!;
}

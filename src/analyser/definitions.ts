import {
  abs,
  add,
  arg,
  complex,
  div,
  mul,
  ONE,
  polar,
  scale,
  sub,
  TWO_PI,
  type Complex,
} from '../math/complex';
import { bracket } from '../network/data/data-file';
import { mixed } from '../network/data/turning';

// What a calibration's standards really are, as a kit's data sheet or a file states it.

/** A line, and then the end: for the open C₀ + C₁f + …, for the short L₀ + L₁f + …, and for the load its ohms. */
export interface Coefficients {
  /** One way, in seconds. */
  readonly delay?: number;
  /** In ohms for each second, at 1 GHz. */
  readonly loss?: number;
  readonly z0?: number;
  readonly terms?: readonly number[];
  readonly ohms?: number;
}

/** Against 50 Ω. */
export interface MeasuredStandard {
  readonly name: string;
  readonly frequencies: readonly number[];
  readonly gamma: readonly Complex[];
}

export type Definition = Coefficients | MeasuredStandard;

export const STANDARDS = ['open', 'short', 'load', 'through'] as const;
export type Standard = (typeof STANDARDS)[number];

/** A standard without one is ideal. */
export type Definitions = Partial<Record<Standard, Definition>>;

export const REFERENCE = 50;

/** A reflection turns with a cable's length, and a straight line would cut the corner. */
export function turning(a: Complex, b: Complex, share: number) {
  const ratio = div(b, a);
  return mul(a, polar(abs(ratio) ** share, arg(ratio) * share));
}

/** Keysight's model of an offset (application note 1287-11): its reflection against 50 Ω, and what passes it. */
function offsetAt({ delay = 0, loss = 0, z0 = REFERENCE }: Coefficients, frequency: number) {
  const omega = TWO_PI * frequency;
  const skin = (loss * Math.sqrt(frequency / 1e9)) / 2;
  const nepers = (skin * delay) / z0;
  const ohms = complex(z0 + skin / omega, -skin / omega);
  const step = div(sub(ohms, complex(REFERENCE)), add(ohms, complex(REFERENCE)));
  const passed = polar(Math.exp(-nepers), -(omega * delay + nepers));
  const echoes = sub(ONE, mul(mul(step, step), mul(passed, passed)));
  return {
    s11: div(mul(step, sub(ONE, mul(passed, passed))), echoes),
    s21: div(mul(passed, sub(ONE, mul(step, step))), echoes),
  };
}

function endAt(standard: Standard, { terms = [], ohms = REFERENCE }: Coefficients, f: number) {
  if (standard === 'load') return complex((ohms - REFERENCE) / (ohms + REFERENCE));
  const size = TWO_PI * f * terms.reduceRight((higher, term) => higher * f + term, 0);
  const own = complex(0, standard === 'open' ? size * REFERENCE : size / REFERENCE);
  return scale(div(sub(ONE, own), add(ONE, own)), standard === 'open' ? 1 : -1);
}

/** Its reflection, or the through's S₂₁. */
export function definedAt(definitions: Definitions = {}, standard: Standard, frequency: number) {
  const own = definitions[standard] ?? {};
  if ('gamma' in own) {
    const { below, above, share } = bracket(own.frequencies, frequency);
    const a = own.gamma[below]!;
    const b = own.gamma[above]!;
    return (Math.min(abs(a), abs(b)) > 0.5 ? turning : mixed)(a, b, share);
  }
  const { s11, s21 } = offsetAt(own, frequency);
  if (standard === 'through') return s21;
  const end = endAt(standard, own, frequency);
  return add(s11, div(mul(mul(s21, s21), end), sub(ONE, mul(s11, end))));
}

import { complex, div, mul, polarDegrees } from '../../math/complex';
import type { Mobius } from '../../math/mobius';
import type { Point } from '../../math/point';
import { isNegligible } from '../../math/rounding';
import { twoPort, type TwoPort } from '../two-port/two-port';
import type { LineAtFrequency } from './line';

/** cosh and sinh of the length, both divided by e^nepers so that they cannot overflow. */
function hyperbolic(nepers: number, degrees: number) {
  const quarters = 90 * Math.round(degrees / 90);
  const isQuarter = isNegligible(100 * (degrees - quarters), degrees);
  const { re: cos, im: sin } = polarDegrees(1, isQuarter ? quarters : degrees);
  const odd = nepers === 0 ? 0 : -Math.expm1(-2 * nepers) / 2;
  const even = 1 - odd;
  return { cosh: complex(even * cos, odd * sin), sinh: complex(odd * cos, even * sin) };
}

/** The chain matrix, normalised to Z₀ and divided by e^nepers. */
export function sectionMap({ ohms, nepers, degrees }: LineAtFrequency, z0: number): Mobius {
  const { cosh, sinh } = hyperbolic(nepers, degrees);
  const z = complex(ohms.re / z0, ohms.im / z0);
  return { a: cosh, b: mul(sinh, z), c: div(sinh, z), d: cosh };
}

/** A uniform section: a line, or with no length an attenuator. */
export function section(stretch: LineAtFrequency, z0: number): TwoPort {
  const port = twoPort(sectionMap(stretch, z0));
  const bits = stretch.nepers / Math.LN2;
  return { ...port, exponent: port.exponent + bits, reverseExponent: port.reverseExponent - bits };
}

/** In ohms. */
export function stubImpedance(
  { ohms, nepers, degrees }: LineAtFrequency,
  end: 'open' | 'short',
): Point {
  const { cosh, sinh } = hyperbolic(nepers, degrees);
  const [v, i] = end === 'short' ? [sinh, cosh] : [cosh, sinh];
  return { v: mul(v, ohms), i };
}

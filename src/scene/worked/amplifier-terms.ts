import { type Complex, mul, mulConj, sub, abs } from '../../math/complex';
import { toPlane, type Point } from '../../math/point';
import { type Device } from '../../network/amplifier/device';
import type { Side } from '../../network/analysis/gain';
import { noiseParameters } from '../../network/noise/noise';
import { isReason } from '../../network/reason';
import { type Scattering } from '../../network/two-port/two-port';
import { polarTerm, real, tex } from '../../text/tex';

/** A complex number, and its size as a term of its own, which keeps a formula's numbers short. */
const withSize = <Value extends Complex | null>(symbol: string, value: Value) => ({
  number: value,
  ...polarTerm(symbol, value),
  size: real(`|${symbol}|`, value ? abs(value) : Infinity),
});

export const gammaTerm = (name: string, at: Point) =>
  withSize(tex`\Gamma_{${name}}`, toPlane('gamma', at));

/** Null where the noise is unknown, or there is none. */
function noiseTermsOf({ noise }: Device, z0: number) {
  if (isReason(noise)) return null;
  const { leastFactor, optimum, rnOhms } = noiseParameters(noise.vector, z0);
  return (
    optimum && {
      vector: noise.vector,
      optimum,
      terms: [
        real(tex`F_\mathrm{min}`, leastFactor),
        gammaTerm(tex`\mathrm{opt}`, optimum),
        real('r_n', rnOhms / z0),
      ] as const,
    }
  );
}

/** What the steps of an amplifier start from. */
export function givenFor(device: Device, s: Scattering, z0: number) {
  const entry = (key: keyof Scattering) => withSize(`S_{${key.slice(1)}}`, s[key]);
  return {
    device,
    z0,
    s11: entry('s11'),
    s12: entry('s12'),
    s21: entry('s21'),
    s22: entry('s22'),
    delta: withSize(tex`\Delta`, sub(mul(s.s11, s.s22), mul(s.s12, s.s21))),
    hasFeedback: abs(mul(s.s12, s.s21)) > 0,
    noise: noiseTermsOf(device, z0),
  };
}

export type Given = ReturnType<typeof givenFor>;

export const SIDES = ['source', 'load'] as const;

/** The two ports' formulas are the same, with S₁₁ and S₂₂ exchanged. `c` is Pozar's C₁ or C₂. */
export function portOf({ s11, s22, delta }: Given, side: Side) {
  const [letter, number, near, far] = side === 'source' ? ['S', 1, s11, s22] : ['L', 2, s22, s11];
  const c = withSize(`C_${number}`, sub(near.number, mulConj(delta.number, far.number)));
  return { letter, number, near, far, c };
}

import { complex } from '../../math/complex';
import {
  dielectricNepers,
  FREE_SPACE,
  radiansPerMetre,
  skinDepth,
  surfaceOhms,
  type Board,
} from './board';
import type { Waves } from './wave';

export type Microstrip = Board & { medium: 'microstrip'; w: number };

const { exp, log, sqrt, PI } = Math;

const rise = (x: number) => 1 - exp(-x);

/** Of a strip without thickness, whose width is u times its height. */
const ohmsInAir = (u: number) =>
  (FREE_SPACE / (2 * PI)) *
  log((6 + (2 * PI - 6) * exp(-((30.666 / u) ** 0.7528))) / u + sqrt(1 + 4 / (u * u)));

function thinPermittivity(u: number, er: number) {
  const a =
    1 + log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053;
  return (er + 1) / 2 + ((er - 1) / 2) * (1 + 10 / u) ** (-a * b);
}

/** How much wider its thickness makes a strip in air, in heights. */
const wideningOf = (w: number, h: number, t: number) =>
  t > 0
    ? (t / (PI * h)) * Math.log1p(4 * Math.E * (h / t) * Math.tanh(sqrt((6.517 * w) / h)) ** 2)
    : 0;

/** Wheeler's rule, 1942: the ohms per metre by which the line's impedance in air grows as all its copper recedes. */
function wheelerSlope(w: number, h: number, t: number) {
  const recededBy = (n: number) =>
    ohmsInAir((w - 2 * n) / (h + 2 * n) + wideningOf(w - 2 * n, h + 2 * n, t - 2 * n));
  const step = 1e-4 * Math.min(w, h, t);
  return (recededBy(step) - recededBy(-step)) / (2 * step);
}

/** Hammerstad and Jensen, 1980. */
export function microstripAtRest({ w, h, t, er }: Microstrip) {
  const u = w / h;
  const widening = wideningOf(w, h, t);
  const wider = u + (widening * (1 + 1 / Math.cosh(sqrt(er - 1)))) / 2;
  const thin = thinPermittivity(wider, er);
  return {
    ohms: ohmsInAir(wider) / sqrt(thin),
    effective: thin * (ohmsInAir(u + widening) / ohmsInAir(wider)) ** 2,
  };
}

/** Under this, the formula for the impedance's dispersion is near a pole, and there is hardly any. */
const LEAST_DISPERSIVE = 1.2;

/** With Kirschning and Jansen's dispersion, 1982 and 1983. Their n is in GHz·mm. */
export function microstripWaves(strip: Microstrip): Waves {
  const { w, h, t, er } = strip;
  const u = w / h;
  const rest = microstripAtRest(strip);
  // The rule needs a thickness, so a strip with next to none is given three skin depths.
  const slope = t > 1e-9 * Math.min(w, h) ? wheelerSlope(w, h, t) : null;
  const slopeAt = (frequency: number) =>
    slope ?? wheelerSlope(w, h, Math.min(3 * skinDepth(frequency), w, h));

  // What does not depend on the frequency is taken out, for sweeps.
  const p1Rest = 0.27488 + 0.6315 * u - 0.065683 * exp(-8.7513 * u);
  const p2Size = 0.0363 * exp(-4.6 * u) * (1 + 2.751 * rise((er / 15.916) ** 8));
  const pSize = 0.33622 * rise(0.03442 * er);
  const r1Size = 0.022043 * exp(-3.228 * u ** 0.641) * er ** 1.674;
  const r2 = 0.016 + (0.0514 * er) ** 4.524;
  const r3Size =
    (5.086 * exp(-22.2 * u ** 1.92)) / ((0.386 + 0.3838 / r2) * (10 + 1 / (er - 1) ** 6));
  const r4Size = 0.0503 * er * er * rise((u / 15) ** 6);
  const r5Size = 0.707 * (0.0184 + 0.00044 * er ** 2.136);
  const r6Size = 1.206 - 0.3144 * exp(-0.03891 * er ** 1.4) * rise(0.267 * u ** 7);

  function effectiveAt(n: number) {
    const p1 = p1Rest + (0.525 * u) / (1 + 0.0157 * n) ** 20;
    const p2 = 0.1844 + p2Size * rise((n / 38.7) ** 4.97);
    return er - (er - rest.effective) / (1 + pSize * p1 * (p2 * n) ** 1.5763);
  }

  function ohmsAt(n: number, effective: number) {
    if (er < LEAST_DISPERSIVE) return rest.ohms;
    const r1 = 1 + 1.275 * rise(r1Size * (n / 18.365) ** 2.745);
    const r3 = r3Size / (1.2992 + (28.843 / n) ** 12);
    const r4 = (1 + 0.00245 * u * u) * (1 + r4Size / (0.0962 + (19.47 / n) ** 6));
    const r5 = 0.026 * n ** 1.15656 + r5Size * (n / 12.3) ** 1.097;
    const ratio =
      (0.9408 * effective ** r1 - 0.9603) / ((0.9408 - r3) * rest.effective ** r1 - 0.9603);
    // Far outside its range the fit has no value.
    return ratio > 0 ? rest.ohms * ratio ** (r6Size * (1 - (1.1241 * exp(-r5)) / r4)) : rest.ohms;
  }

  return (frequency) => {
    const n = (frequency * h) / 1e6;
    const effective = effectiveAt(n);
    const ohms = ohmsAt(n, effective);
    const copper = (surfaceOhms(frequency) * slopeAt(frequency)) / (2 * FREE_SPACE * ohms);
    return {
      ohms: complex(ohms),
      nepers: copper + dielectricNepers(strip, rest.effective, frequency),
      radians: radiansPerMetre(effective, frequency),
    };
  };
}

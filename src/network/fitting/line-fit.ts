import { least, sum } from 'd3-array';
import {
  abs,
  add,
  arg,
  div,
  mulConj,
  scale,
  sub,
  toDegrees,
  toRadians,
  TWO_PI,
  ZERO,
} from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { toPlane, type Point } from '../../math/point';
import { clamp, roundToDigits } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { loadPoint } from '../circuit/ports';
import { spanOf } from '../data/data-file';
import type { MeasuredLoad } from '../circuit/design';
import { because, type Reason } from '../reason';
import { mergedPoints } from '../sweep/grid';
import { HUNDRED_FEET, type Cable } from '../lines/cable';
import { degreesOf, lineAt, type LineAtFrequency } from '../lines/line';
import { stubImpedance } from '../lines/section';
import { LIGHT_SPEED, NEPERS_PER_DB } from '../lines/wave';

export interface FittedCable {
  readonly cable: Required<Omit<Cable, 'name'>>;
  readonly len: number;
  readonly end: 'open' | 'short';
  /** The RMS distance between the measured Γ and the fitted one. */
  readonly miss: number;
}

const LEAST_POINTS = 5;
const FITTED_POINTS = 120;

/** Degrees of the cable. Over fewer, its impedance and its length cannot be told apart. */
const LEAST_TURN = 20;

/** A miss past which the measurement is of something else. */
const NO_CABLE = 0.08;

/** A wire antenna measures much like an open line of high impedance, but no such line is so lossy. */
const isRadiating = ({ ohms, nepers, degrees }: LineAtFrequency) =>
  ohms.re > 150 && nepers > 0.02 * toRadians(degrees);

const USUAL_OHMS = [50, 75, 300, 500];

/** The degrees that the cable gains from the first point to the last, by the turns of Γ about an impedance. */
function turnOf(points: readonly Point[], ohms: number) {
  const gammas = points.map(({ v, i }) => div(sub(v, scale(i, ohms)), add(v, scale(i, ohms))));
  return -toDegrees(sum(gammas.slice(1), (gamma, k) => arg(mulConj(gamma, gammas[k]!)))) / 2;
}

/**
 * The cable behind a measurement with its far end open or shorted, or why there is none. Only the
 * delay can be measured, so the velocity factor must be given.
 */
export function fitCable({ file, port }: MeasuredLoad, vf: number): FittedCable | Reason {
  const all = mergedPoints(file.frequencies);
  if (all.length < LEAST_POINTS) return { why: 'few points', least: LEAST_POINTS };
  const { start, stop } = spanOf(all);
  const ohmsAt = (frequency: number) => loadPoint({ file, port }, { frequency, z0: 1 });
  const dense = atMost(4001, all).map(ohmsAt);
  const frequencies = atMost(FITTED_POINTS, all);
  const measured = frequencies.map(ohmsAt);
  const top = stop / 1e6;

  const starts = USUAL_OHMS.flatMap((ohms) => {
    const turn = turnOf(dense, ohms);
    const metres = ((turn / 360) * vf * LIGHT_SPEED) / (stop - start);
    return turn > 0 ? (['open', 'short'] as const).map((end) => ({ ohms, end, metres })) : [];
  });

  const fits = starts.map(({ ohms, end, metres }) => {
    // Each value is scaled so that 1 changes Γ by about as much: radians, nepers at the top, and a share.
    const radians = (TWO_PI * stop * metres) / (vf * LIGHT_SPEED);
    const perNeper = HUNDRED_FEET / (metres * NEPERS_PER_DB);
    const lineOf = ([turn = 0, share = 0, dc = 0, skin = 0, dielectric = 0]: number[]) => ({
      medium: 'cable' as const,
      z0: Math.max(1, share * ohms),
      vf,
      k0: Math.sqrt(dc) * perNeper * 0.1,
      k1: (skin * perNeper) / Math.sqrt(top),
      k2: (dielectric * perNeper) / top,
      len: (metres * turn) / radians,
    });
    const reflection = ({ v, i }: Point) => toPlane('gamma', { v, i: scale(i, ohms) }) ?? ZERO;
    const wanted = measured.map(reflection);
    const nepers = clamp(-Math.log(abs(wanted.at(-1)!)) / 2, 1e-3, 3);
    const residualsAt = (values: number[]) => {
      const line = lineOf(values);
      return frequencies.flatMap((frequency, k) => {
        const { re, im } = sub(reflection(stubImpedance(lineAt(line, frequency), end)), wanted[k]!);
        return [re, im];
      });
    };
    const { values, rms } = leastSquares(residualsAt, [radians, 1, 0, nepers / 2, nepers / 2]);
    return { line: lineOf(values), end, miss: Math.SQRT2 * rms };
  });

  const best = least(fits, ({ miss }) => miss);
  if (!best || best.miss > NO_CABLE || isRadiating(lineAt(best.line, stop))) {
    const longest = roundToDigits((vf * LIGHT_SPEED * (all.length - 1)) / (4 * (stop - start)), 2);
    return { why: 'no cable', longest };
  }
  const { len, z0, k0, k1, k2 } = best.line;
  if (degreesOf(best.line, stop) < LEAST_TURN) return because('short cable');
  const round = (value: number) => roundToDigits(value, 5);
  return {
    cable: { medium: 'cable', z0: round(z0), vf, k0: round(k0), k1: round(k1), k2: round(k2) },
    len: roundToDigits(len, 6),
    end: best.end,
    miss: best.miss,
  };
}

import { circleOf } from '../../math/circle';
import { abs, abs2, mul, mulConj, sub } from '../../math/complex';
import { fourByFour, mapFour } from '../../math/lorentz';
import { apply, transform } from '../../math/mobius';
import { toSphere, unitPair, type FourVector, type Point } from '../../math/point';
import { cleanParts, cleanSum } from '../../math/rounding';
import { because, type Reason } from '../reason';
import { characterOf } from '../two-port/character';
import {
  isBreak,
  reversedMap,
  toScattering,
  transmissions,
  type TwoPort,
} from '../two-port/two-port';
import { leastRatio, ratioAt, ratioCircle } from './ratio';

export type Side = 'source' | 'load';

/**
 * The active power at the far port, as a linear form in the four-vector of this side's termination.
 * It is the first row of the 4×4 matrix, of the reversed two-port for the source.
 */
const farPower = ({ m }: TwoPort, side: Side) =>
  fourByFour(side === 'load' ? m : reversedMap(m))[0];

/** The ratio that is 1 over the operating gain (load) or the available gain (source). */
function inverseGain(port: TwoPort, side: Side): FourVector {
  const k = farPower(port, side);
  const forward = abs2(transmissions(port).forward);
  return mapFour((index) => k[index] / forward);
}

/** Its inside holds the terminations that give the far port a negative resistance. */
export const unstableCap = (port: TwoPort, side: Side) => {
  const k = farPower(port, side);
  return circleOf(mapFour((index) => -k[index]));
};

export const gainCircle = (port: TwoPort, side: Side, gain: number) =>
  ratioCircle(inverseGain(port, side), 1 / gain);

/** Operating gain for a load, available gain for a source. Null where the far port reflects more than it gets. */
export function gainAt(port: TwoPort, side: Side, termination: Point): number | null {
  const ratio = ratioAt(farPower(port, side), termination);
  return ratio !== null && ratio > 0 ? abs2(transmissions(port).forward) / ratio : null;
}

export const outputPoint = ({ m }: TwoPort, source: Point) => apply(reversedMap(m), source);

const activePower = ({ v, i }: Point) => cleanParts(mulConj(v, i)).re;

/** Null where a termination has negative resistance. */
export function transducerGain(port: TwoPort, source: Point, load: Point): number | null {
  const from = unitPair(source);
  const to = unitPair(load);
  const offered = activePower(from);
  const taken = activePower(to);
  if (offered < 0 || taken < 0) return null;
  const input = transform(port.m, to);
  const gain =
    (4 * offered * taken * abs2(transmissions(port).forward)) /
    abs2(cleanSum(mul(input.v, from.i), mul(from.v, input.i)));
  return Number.isNaN(gain) ? null : gain;
}

/** A null figure is 0/0, as at an open circuit in series. */
export interface Stability {
  readonly k: number | null;
  /** The distance from the chart's centre to the nearest unstable load, and to the nearest such source. */
  readonly mu: number | null;
  readonly muSource: number | null;
  readonly delta: number | null;
}

const defined = (value: number) => (Number.isNaN(value) ? null : value);

/** From the chain matrix, which gives the textbook's figures with less cancelling than S does. */
export function stabilityOf(port: TwoPort): Stability {
  const { forward, backward } = transmissions(port);
  const both = abs(forward) * abs(backward);
  const s = toScattering(port);
  const delta = s && abs(sub(mul(s.s11, s.s22), mul(s.s12, s.s21)));
  if (!isBreak(port) && characterOf(port).lossless) return { k: 1, mu: 1, muSource: 1, delta };
  const load = farPower(port, 'load');
  const source = farPower(port, 'source');
  const mu = (k: FourVector) => defined((k[0] + k[3]) / (Math.hypot(k[1], k[2]) + both));
  return { k: defined(load[0] / both), mu: mu(load), muSource: mu(source), delta };
}

const MARGIN = 1e-9;

/** Whether no passive termination can make either port's resistance negative. */
export const isStable = ({ mu, muSource }: Pick<Stability, 'mu' | 'muSource'>) =>
  !((mu ?? 1) < 1 - MARGIN || (muSource ?? 1) < 1 - MARGIN);

/** The maximum available gain where it exists, and otherwise the maximum stable gain. */
export function maximumGain(port: TwoPort): { gain: number | null; isAvailable: boolean } {
  const { forward, backward } = transmissions(port);
  const isAvailable = isStable(stabilityOf(port));
  const gain = isAvailable
    ? abs2(forward) / leastRatio(farPower(port, 'load')).value
    : abs(forward) / abs(backward);
  return { gain: defined(gain), isAvailable };
}

/** The source and load that match both ports at once, or why there are none. */
export function conjugateMatch(port: TwoPort): Record<Side, Point> | Reason {
  const stability = stabilityOf(port);
  if (isBreak(port)) return because('no gain');
  if (characterOf(port).lossless) return because('lossless');
  if (!isStable(stability)) return because('unstable');
  const [source, load] = (['source', 'load'] as const).map(
    (side) => leastRatio(farPower(port, side)).at,
  );
  return source && load && toSphere(source)[0] > 0 && toSphere(load)[0] > 0
    ? { source, load }
    : because('edge of stability');
}

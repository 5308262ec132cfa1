import { abs2, div, isZero, mul, neg, ONE, sub, ZERO, type Complex } from '../../math/complex';
import { fourByFour, mapFour, transformFour } from '../../math/lorentz';
import { apply, constantImage, transform, type Mobius } from '../../math/mobius';
import { fourVector, toPlane, type FourVector, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import type { Fold } from '../circuit/fold';
import type { Context } from '../kinds/parameter';
import { leafPort } from '../circuit/ports';
import { endPoint, isMeasured } from '../circuit/measured';
import { because, isReason, type Reason } from '../reason';
import { beside, entriesOf, products, withCommonLead } from '../two-port/joins';
import {
  cascade,
  chainMatrix,
  mountedAs,
  reversedMap,
  THROUGH,
  type TwoPort,
} from '../two-port/two-port';
import {
  leafNoise,
  MEASUREMENT_ERROR,
  NO_NOISE,
  STANDARD_KELVIN,
  thermalNoise,
} from './element-noise';

// A noisy two-port is a noiseless one behind a voltage e and a current j at its input, and its
// four-vector is that of the pair (e, j). In any joint, each pair moves to the outer input through a
// 2×2 matrix T, so P = L(T₁)·P⁽¹⁾ + L(T₂)·P⁽²⁾ (Hillbrand and Russer 1976).

/** Why a noise is unknown, and the number of the element that is the cause, if one is. */
export interface Unknown {
  readonly reason: Reason;
  readonly index?: number;
}

export const isUnknown = (noise: object | number): noise is Unknown =>
  typeof noise === 'object' && 'reason' in noise;

/** The one temperature of all the loss in a passive network: null if it has no loss, and NaN if it has no one temperature. */
type Kelvin = number | null;

export interface Noisy {
  readonly port: TwoPort;
  readonly noise: FourVector | Unknown;
  readonly kelvin: Kelvin;
}

/** It obeys iV − vI = n, and `noise` is the mean of |n|². */
interface NoisyOnePort {
  readonly pair: Point;
  readonly noise: number | Unknown;
  readonly kelvin: Kelvin;
}

const BLOCKED: Unknown = { reason: because('blocks noise') };

/** A chain matrix past 2 to this power leaves too few digits of the noise in front of the break. */
const NEARLY_A_BREAK = 18;

const isNearBreak = ({ port }: Noisy) => port.exponent > NEARLY_A_BREAK;

const shared = (a: Kelvin, b: Kelvin) => (a === null ? b : b === null || a === b ? a : NaN);

export const plus = (p: FourVector, q: FourVector) => mapFour((k) => p[k] + q[k]);

const moved = (t: Mobius, p: FourVector) => transformFour(fourByFour(t), p);

/** Noise behind a two-port, as seen at its input. Infinite where next to nothing gets through. */
export function referredThrough(port: TwoPort, p: FourVector): FourVector {
  if (p[3] === 0) return NO_NOISE;
  const chain = chainMatrix(port);
  return chain ? moved(chain, p) : mapFour(() => Infinity);
}

/** At one temperature the noise follows from the loss alone, which holds its digits beside a break too. */
function noisy(
  port: TwoPort,
  kelvin: Kelvin,
  otherwise: () => Noisy['noise'] = () => BLOCKED,
): Noisy {
  const chain = chainMatrix(port);
  if (Number.isNaN(kelvin)) return { port, kelvin, noise: chain ? otherwise() : BLOCKED };
  return {
    port,
    kelvin,
    noise: !chain ? BLOCKED : kelvin === null ? NO_NOISE : thermalNoise(chain, kelvin),
  };
}

const withBoth = <A extends object | number, B extends object | number, R>(
  a: A | Unknown,
  b: B | Unknown,
  join: (a: A, b: B) => R,
) => (isUnknown(a) ? a : isUnknown(b) ? b : join(a, b));

const cascadeNoisy = (first: Noisy, second: Noisy) =>
  noisy(cascade(first.port, second.port), shared(first.kelvin, second.kelvin), () =>
    withBoth<FourVector, FourVector, FourVector>(first.noise, second.noise, (p, q) =>
      plus(p, referredThrough(first.port, q)),
    ),
  );

/** Nyquist 1928: |n|² = (T/T₀)·Re(v i*). */
const thermalOnePort = (pair: Point, kelvin: Kelvin): NoisyOnePort => ({
  pair,
  kelvin,
  noise: ((kelvin ?? 0) / STANDARD_KELVIN) * Math.max(0, fourVector(pair)[0]),
});

/** n′ = gn + i′e − v′j, where (v′, i′) = m·(v, i). */
function terminated(chain: Noisy, end: NoisyOnePort): NoisyOnePort {
  const kelvin = isNearBreak(chain) ? chain.kelvin : shared(chain.kelvin, end.kelvin);
  if (!Number.isNaN(kelvin)) return thermalOnePort(apply(chain.port.m, end.pair), kelvin);
  if (isNearBreak(chain)) return { pair: apply(chain.port.m, end.pair), kelvin, noise: BLOCKED };
  const pair = transform(chain.port.m, end.pair);
  const noise = withBoth<FourVector, number, number>(chain.noise, end.noise, (p, own) => {
    const [, , z, w] = moved({ a: pair.i, b: neg(pair.v), c: ZERO, d: ZERO }, p);
    return abs2(entriesOf(chain.port).g) * own + z + w;
  });
  return { pair, kelvin, noise };
}

/** The four-vector of the pair (e, j)·n. */
const ofOneSource = (e: Complex, j: Complex, square: number) => {
  const p = fourVector({ v: e, i: j });
  return mapFour((k) => p[k] * square);
};

/** In series e = n/i, and in shunt j = n/v. */
const mounted = (mount: 'series' | 'shunt', { pair, noise, kelvin }: NoisyOnePort) =>
  noisy(mountedAs(mount, pair), kelvin, () => {
    if (isUnknown(noise)) return noise;
    return mount === 'series'
      ? ofOneSource(div(ONE, pair.i), ZERO, noise)
      : ofOneSource(ZERO, div(ONE, pair.v), noise);
  });

/** With k = 1 + zC: T = [[1, (1 − A)z/k], [0, 1/k]], and the lead's voltage comes in by ((1 − A)/k, −C/k). */
function withNoisyLead(device: Noisy, lead: NoisyOnePort): Noisy {
  const port = withCommonLead(device.port, lead.pair);
  const { a, c, f } = entriesOf(device.port);
  const { v, i } = lead.pair;
  const k = products(f, i, v, c);
  if (port === device.port) return device;
  return noisy(port, shared(device.kelvin, lead.kelvin), () =>
    withBoth<FourVector, number, FourVector>(device.noise, lead.noise, (p, own) => {
      const toVolts = div(sub(f, a), k);
      const t = { a: ONE, b: mul(toVolts, v), c: ZERO, d: div(mul(f, i), k) };
      return plus(moved(t, p), ofOneSource(toVolts, neg(div(c, k)), own));
    }),
  );
}

/** T₁ = [[B₂/b, 0], [(D₂ − D₁)/b, 1]] with b = B₁ + B₂, and T₂ likewise. */
function besideMatrix(own: TwoPort, other: TwoPort): Mobius {
  const p = entriesOf(own);
  const q = entriesOf(other);
  const b = products(p.b, q.f, q.b, p.f);
  // Where both B are 0, neither has a noise voltage.
  if (isZero(b)) return { a: ZERO, b: ZERO, c: ZERO, d: ONE };
  return {
    a: div(mul(q.b, p.f), b),
    b: ZERO,
    c: div(products(q.d, p.f, neg(p.d), q.f), b),
    d: ONE,
  };
}

function besideNoisy(first: Noisy, second: Noisy): Noisy {
  return noisy(beside(first.port, second.port), shared(first.kelvin, second.kelvin), () => {
    const [open, blocked] = isNearBreak(first) ? [second, first] : [first, second];
    if (!isNearBreak(blocked))
      return withBoth<FourVector, FourVector, FourVector>(first.noise, second.noise, (p, q) =>
        plus(
          moved(besideMatrix(first.port, second.port), p),
          moved(besideMatrix(second.port, first.port), q),
        ),
      );
    if (Number.isNaN(blocked.kelvin)) return BLOCKED;
    // A path that lets nothing through only loads each port.
    const across = (m: Mobius) =>
      mounted('shunt', thermalOnePort(constantImage(m), blocked.kelvin));
    const { m } = blocked.port;
    return [across(m), open, across(reversedMap(m))].reduce(cascadeNoisy).noise;
  });
}

/** The circuit as noisy two-ports, at one frequency. */
export const noiseTable = (context: Context): Fold<Noisy, NoisyOnePort> => ({
  through: noisy(THROUGH, null),
  leaf(element) {
    const port = leafPort(element, context);
    const own = leafNoise(element, port, context);
    if (own === null || typeof own === 'number') return noisy(port, own);
    return { port, kelvin: NaN, noise: isReason(own) ? { reason: own } : own };
  },
  cascade: cascadeNoisy,
  terminate(chain, { end }) {
    const pair = endPoint(end, context);
    const taken = 1 - abs2(toPlane('gamma', pair) ?? { re: Infinity, im: 0 });
    if (taken < (isMeasured(end) ? -MEASUREMENT_ERROR : -TOLERANCE))
      return terminated(chain, {
        pair,
        kelvin: NaN,
        noise: { reason: because('active end') },
      });
    return terminated(
      chain,
      thermalOnePort(pair, fourVector(pair)[0] > 0 ? STANDARD_KELVIN : null),
    );
  },
  mount: mounted,
  common: withNoisyLead,
  beside: besideNoisy,
  place: (result, _, index) =>
    isUnknown(result.noise) ? { ...result, noise: { index, ...result.noise } } : result,
});

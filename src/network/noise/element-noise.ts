import { abs, abs2, polarDegrees, scale, type Complex } from '../../math/complex';
import { fourByFour, mapFour } from '../../math/lorentz';
import type { Mobius } from '../../math/mobius';
import { fromPlane, quotient, type FourVector } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { TOLERANCE } from '../../math/rounding';
import { isNested } from '../circuit/fold';
import { placesOf } from '../circuit/tree';
import { because, isReason, type Reason } from '../reason';
import { absorption, characterOf } from '../two-port/character';
import { bracket, isWithin, NOISE_ROW, spanOf, type DataFile } from '../data/data-file';
import { fileOf } from '../circuit/measured';
import type { Element, Leaf } from '../circuit/design';
import type { Context } from '../kinds/parameter';
import { dual } from '../two-port/one-port';
import { toScattering, type Scattering, type TwoPort } from '../two-port/two-port';

export const STANDARD_KELVIN = 290;

/** The share of incident power that a measured passive part may seem to add: about 0.2 dB. */
export const MEASUREMENT_ERROR = 0.05;

export const NO_NOISE: FourVector = [0, 0, 0, 0];

export const isNearlyPassive = (s: Scattering | null) =>
  s !== null && absorption(s).least >= -MEASUREMENT_ERROR;

/**
 * A passive two-port's noise (Twiss 1955; Bosma 1967): half the first column of the 4×4 matrix, less
 * what a plain wire has there.
 */
export function thermalNoise(chain: Mobius, kelvin: number): FourVector {
  const l = fourByFour(chain);
  const p = mapFour((row) => ((kelvin / STANDARD_KELVIN) * (l[row][0] - (row === 0 ? 1 : 0))) / 2);
  const reach = Math.hypot(p[0], p[1], p[2]);
  if (reach <= p[3] * (1 + TOLERANCE)) return p;
  // Measurement error has put it outside the ball: drop the negative part of the noise.
  const kept = Math.max(0, p[3] + reach) / 2;
  return mapFour((k) => (k === 3 ? kept : (kept * p[k]) / (reach || 1)));
}

/** From data-sheet values against `reference` ohms. A string says why they are unphysical. */
function fromDataSheet(
  nfMinDb: number,
  gammaOpt: Complex,
  rnOhms: number,
  reference: number,
  z0: number,
): FourVector | Reason {
  if (nfMinDb < 0 || rnOhms < 0) return because('negative noise');
  const y = quotient(dual(fromPlane('gamma', gammaOpt)));
  if (!y || abs(gammaOpt) > 1 + TOLERANCE) return because('active optimum');
  const rn = rnOhms / z0;
  const yOpt = scale(y, z0 / reference);
  const excess = 10 ** (nfMinDb / 10) - 1;
  if (excess > 4 * rn * yOpt.re * (1 + 1e-9) + TOLERANCE) return because('excess noise');
  const current = rn * abs2(yOpt);
  return [excess / 2 - rn * yOpt.re, rn * yOpt.im, (rn - current) / 2, (rn + current) / 2];
}

const noiseFrequencies = rememberEach(({ noise }: DataFile) =>
  noise.filter((_, k) => k % NOISE_ROW === 0),
);

/** The four-vector is what is interpolated, since a mixture of physical noise is physical. */
function fromNoiseBlock(file: DataFile, { frequency, z0 }: Context): FourVector | Reason {
  const frequencies = noiseFrequencies(file);
  if (!isWithin(spanOf(frequencies), frequency)) return because('no noise data here');
  const row = (point: number) => {
    const [, nfMinDb = 0, size = 0, angle = 0, rn = 0] = file.noise.subarray(NOISE_ROW * point);
    return fromDataSheet(nfMinDb, polarDegrees(size, angle), rn, file.noiseReference, z0);
  };
  const { below, above, share } = bracket(frequencies, frequency);
  const from = row(share === 1 ? above : below);
  const to = row(above);
  if (isReason(from)) return from;
  return isReason(to) ? to : mapFour((k) => (1 - share) * from[k] + share * to[k]);
}

/** Null where the element states no noise of its own. */
function statedNoise(element: Leaf, context: Context): FourVector | Reason | null {
  const TURNED = because('noise data turned');
  if (element.kind === 'file') {
    const { data, as, in: first } = element.values;
    if (data.noise.length === 0) return null;
    return as === 'given' && first === 1 ? fromNoiseBlock(data, context) : TURNED;
  }
  if (element.kind !== 's') return null;
  const { nfmin, gopt, rn, z0, as } = element.values;
  if ((nfmin ?? gopt ?? rn) === undefined) return null;
  if (as !== 'given') return TURNED;
  if (nfmin === undefined || !gopt || rn === undefined) return because('noise data incomplete');
  return fromDataSheet(nfmin, gopt, rn, z0, context.z0);
}

/** Whether a network's noise is anything but what its loss gives at the standard temperature. */
export const hasOwnNoise = (elements: readonly Element[]) =>
  placesOf(elements).some(
    ({ element, isInUse }) =>
      isInUse &&
      !isNested(element) &&
      (Boolean(fileOf(element)?.noise.length) ||
        'nfmin' in element.values ||
        element.values.temp !== STANDARD_KELVIN),
  );

/** The temperature of its loss, or null if it has none; or else its own noise at its input, or why that is unknown. */
export function leafNoise(
  element: Leaf,
  port: TwoPort,
  context: Context,
): number | null | FourVector | Reason {
  const stated = statedNoise(element, context);
  if (stated) return stated;
  const { lossless, passive } = characterOf(port);
  if (lossless) return null;
  const canBeMeasured = element.kind === 'file' || element.kind === 's';
  const isPassive =
    passive ||
    (canBeMeasured && element.values.as !== 'inverted' && isNearlyPassive(toScattering(port)));
  return isPassive ? element.values.temp : because('no noise data');
}

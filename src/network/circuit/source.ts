import { abs, complex, conj, scale, ZERO } from '../../math/complex';
import { quotient, type Point } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { cleanParts } from '../../math/rounding';
import { isMeasured } from './measured';
import { terminationPoint, type Design, type Load, type Termination } from './design';
import type { Context } from '../kinds/parameter';
import { loadPoint } from './ports';
import { isCircuit } from './tree';

type Driven = Pick<Design, 'source' | 'z0'>;

/** With no part that is only rounding; null for an open circuit. */
export function cleanOhms(point: Point, z0: number) {
  const value = quotient(point);
  return value && scale(cleanParts(value, Math.max(1, abs(value))), z0);
}

/** The source, unless it is Z₀. */
export const ownSource = ({ source, z0 }: Driven) =>
  source && typeof source === 'object' && 're' in source && source.re === z0 && source.im === 0
    ? null
    : source;

/** What a load comes to at one frequency. */
export const presentValue = rememberLast(
  (load: Load, frequency: number, z0: number): Termination =>
    isMeasured(load) || isCircuit(load)
      ? (cleanOhms(loadPoint(load, { frequency, z0 }), z0) ?? 'open')
      : load,
);

/** What the source is at the design's frequency, whether it is typed or measured. */
export const presentSource = ({ source, z0, frequency }: Driven & Context): Termination =>
  source && isMeasured(source) ? presentValue(source, frequency, z0) : (source ?? complex(z0));

/** The load as a source that drives the output. */
export const loadAsSource = ({ load, frequency, z0 }: Design) =>
  terminationPoint(presentValue(load, frequency, z0), z0);

/** Its pair has a real current. */
export const sourcePoint = (design: Driven & Context) =>
  terminationPoint(presentSource(design), design.z0);

/** What an input should be in order to take all that the source has; null for an open circuit. */
export const conjugateOf = (source: Termination) =>
  source === 'open' ? null : source === 'short' ? ZERO : conj(source);

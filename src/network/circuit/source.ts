import { complex, conj, ZERO } from '../../math/complex';
import { rememberLast } from '../../math/remember';
import { isMeasured, loadPoint } from '../data/measured';
import { terminationPoint, type Design, type MeasuredLoad, type Termination } from './design';
import type { Context } from './parameter';
import { cleanOhms } from '../analysis/readout';

type Driven = Pick<Design, 'source' | 'z0'>;

/** The source, unless it is Z₀. */
export const ownSource = ({ source, z0 }: Driven) =>
  source && typeof source === 'object' && 're' in source && source.re === z0 && source.im === 0
    ? null
    : source;

const measuredAt = rememberLast(
  (source: MeasuredLoad, frequency: number, z0: number): Termination =>
    cleanOhms(loadPoint(source, { frequency, z0 }), z0) ?? 'open',
);

/** What the source is at the design's frequency, whether it is typed or measured. */
export const presentSource = ({ source, z0, frequency }: Driven & Context): Termination =>
  source && isMeasured(source) ? measuredAt(source, frequency, z0) : (source ?? complex(z0));

/** Its pair has a real current. */
export const sourcePoint = (design: Driven & Context) =>
  terminationPoint(presentSource(design), design.z0);

/** What an input should be in order to take all that the source has; null for an open circuit. */
export const conjugateOf = (source: Termination) =>
  source === 'open' ? null : source === 'short' ? ZERO : conj(source);

import { abs, scale, type Complex } from '../math/complex';
import type { Plane, Point } from '../math/point';
import { cleanParts } from '../math/rounding';
import { isMeasured } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import type { Context } from '../network/kinds/parameter';
import { readoutOf, type Readout } from '../network/analysis/readout';
import { ownSource } from '../network/circuit/source';
import { polarText, quantity, rectangular, shortRectangular, significant } from './display';

/** A place in a plane as that plane's users write it: ohms in Z, size and angle in Γ. */
export function placeText(plane: Plane, w: Complex | null, z0: number): string {
  const clean = w && cleanParts(w, Math.max(1, abs(w)));
  return plane === 'z' ? rectangular(clean && scale(clean, z0), 'Ω') : polarText(clean);
}

export const lengthText = (plane: Plane, length: number, z0: number, digits = 4) =>
  plane === 'z' ? quantity(length * z0, 'Ω', digits) : significant(length, digits);

export const ohmsText = (point: Point, context: Context) =>
  rectangular(readoutOf(point, context).z, 'Ω');

/** What a VSWR is judged against, where that is not Z₀; otherwise empty. */
export function againstSource(design: Pick<Design, 'source' | 'z0'>): string {
  const source = ownSource(design);
  if (!source) return '';
  if (isMeasured(source)) return `against the source, ${source.file.name}`;
  return `against the source, ${typeof source === 'string' ? source : shortRectangular(source, 'Ω', 4)}`;
}

/** A node's impedance and admittance, in ohms and siemens or normalised, each with its letter. */
export function immittanceFacts({ z, y }: Readout, z0: number, isNormalised: boolean) {
  return isNormalised
    ? ([
        { term: 'z', value: rectangular(z && scale(z, 1 / z0)) },
        { term: 'y', value: rectangular(y && scale(y, z0)) },
      ] as const)
    : ([
        { term: 'Z', value: rectangular(z, 'Ω') },
        { term: 'Y', value: rectangular(y, 'S') },
      ] as const);
}

/** What the picture is at a place of the scrubber that wraps the planes onto the sphere. */
export function wrapStage(scrub: number): string {
  if (scrub <= 0.5)
    return scrub === 0 ? 'The Z-plane' : scrub < 0.5 ? 'The Z-plane, rolling up' : 'The sphere';
  return scrub < 1 ? 'The sphere, unrolling' : 'The Smith chart';
}

import { abs, conj, ONE } from '../../math/complex';
import { mixForms, positiveRadius, pullBack } from '../../math/form-ratio';
import { fourByFour } from '../../math/lorentz';
import { fromPlane, quotient } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { TOLERANCE } from '../../math/rounding';
import type { Analysis } from '../analysis/analysis';
import type { LoadRange } from '../circuit/job';
import { because, isReason } from '../reason';
import { casesOver, loadsWithin, MAP_QUANTITIES, type MapQuantity } from './load-map';
import { vswrOf, withinVswr } from '../analysis/mismatch';
import { powerFormsOf } from './power-forms';

/** Those loads as the image of the unit disc, or why there are none. */
export function capOf({ load }: Analysis, within: number, about: LoadRange['about']) {
  const centre = about === 'z0' ? ONE : quotient(load);
  return centre && centre.re > TOLERANCE * abs(centre)
    ? { centre, map: loadsWithin(centre, within) }
    : because('reactive centre');
}

/** The cap of those loads, with the best and the worst case in it. A string says why there is none. */
export const anyLoadOf = rememberLast(
  (analysis: Analysis, within: number, about: LoadRange['about']) => {
    const found = capOf(analysis, within, about);
    if (isReason(found)) return found;
    const { centre, map: cap } = found;
    const over = (quantity: MapQuantity) => casesOver(quantity, analysis, cap);
    return {
      cap,
      circle: withinVswr(fromPlane('z', conj(centre)), within),
      vswr: over(MAP_QUANTITIES.vswr),
      loss: over(MAP_QUANTITIES.loss),
      efficiency: over(MAP_QUANTITIES.efficiency),
    };
  },
);

/** The VSWR about the present load within which every load keeps the input to a limit. Null if it does not itself. */
export function marginOf(analysis: Analysis, vswrLimit: number): number | null {
  const centre = quotient(analysis.load);
  if (!centre || !(centre.re > 0)) return null;
  const { ratio, level } = MAP_QUANTITIES.vswr;
  const { above, below } = ratio(powerFormsOf(analysis));
  const passive = loadsWithin(centre, Infinity);
  const radius = positiveRadius(
    pullBack(mixForms(1, above, -level(vswrLimit), below), fourByFour(passive)),
  );
  return radius === 0 ? null : vswrOf(Math.min(1, radius) ** 2);
}

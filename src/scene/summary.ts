import { circleToPlane } from '../math/circle';
import { toPlane, toSphere, type Plane } from '../math/point';
import { fixed } from '../text/display';
import { lengthText, placeText } from '../text/plane-text';
import type { Scene } from './marks';

const spoken = (label: string) => label.replaceAll('_', ' ');

/** The plane's named marks in words. */
export function planeSummary({ marks, notes }: Scene, plane: Plane, z0: number): string {
  const sentences = marks.flatMap((mark) => {
    if (!mark.label || mark.only === 'sphere') return [];
    if (mark.kind === 'point')
      return `${spoken(mark.label)} at ${placeText(plane, toPlane(plane, mark.at), z0)}.`;
    if (mark.kind !== 'circle') return [];
    const circle = circleToPlane(plane, mark.circle);
    return `${spoken(mark.label)}: ${circle ? `radius ${lengthText(plane, circle.radius, z0)} about ${placeText(plane, circle.centre, z0)}` : 'a straight line'}.`;
  });
  return [...sentences.reverse(), ...notes].join(' ');
}

/** The sphere's named points in words. */
export function sphereSummary({ marks }: Scene): string {
  const sentences = marks.flatMap((mark) => {
    if (!mark.label || mark.only === 'plane' || (mark.kind !== 'point' && mark.kind !== 'spot'))
      return [];
    const [x, y, z] = mark.kind === 'spot' ? mark.at : toSphere(mark.at);
    const half =
      Math.abs(x) < 5e-4 ? 'on the rim' : x > 0 ? 'in the passive half' : 'in the active half';
    return `${spoken(mark.label)} at x ${fixed(x, 3)}, y ${fixed(y, 3)}, z ${fixed(z, 3)}, ${half}.`;
  });
  return sentences.reverse().join(' ');
}

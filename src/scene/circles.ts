import { circleFromPlane } from '../math/circle';
import { abs } from '../math/complex';
import type { IsometricCircles } from '../math/isometric';
import { fromPlane, type Plane } from '../math/point';
import type { Geometry } from '../network/two-port/geometry';
import { marksOnly, noteOnly, type Mark, type Scene } from './marks';

export const PLANE_NAMES = { z: 'Z-plane', gamma: 'Γ-plane' } as const;
export const otherPlane = (plane: Plane) => (plane === 'z' ? 'gamma' : 'z');

/** Why a map has no isometric circles in a plane. */
export function whyNoCircles({ class: networkClass, isometric }: Geometry, plane: Plane): string {
  if (networkClass === 'degenerate') {
    return 'Every load gives the same input, so there are no isometric circles or fixed points.';
  }
  if (networkClass === 'identity') {
    return 'Every point stays where it is, so there are no isometric circles.';
  }
  const other = otherPlane(plane);
  const offer = isometric[other] ? ` The ${PLANE_NAMES[other]} has them.` : '';
  return `No isometric circles in the ${PLANE_NAMES[plane]}: c = 0, so the map only shifts, turns and scales it.${offer}`;
}

/** C_d and C_i with their centres. `part` numbers them, where a figure has several pairs. */
export function circlePair(
  circles: IsometricCircles,
  plane: Plane,
  part = '',
  isFaint = false,
): Mark[] {
  return (['direct', 'inverse'] as const).flatMap((role): Mark[] => {
    const common = { role, hoverGroup: role + part, isFaint };
    const centre = circles[role];
    const letter = role.charAt(0) + part;
    const circle = circleFromPlane(plane, centre, abs(circles.r));
    const at = fromPlane(plane, centre);
    return [
      { ...common, kind: 'circle', id: role + part, label: `C_${letter}`, circle },
      {
        ...common,
        kind: 'point',
        id: `${role}${part}-centre`,
        label: `O_${letter}`,
        only: 'plane',
        isMinor: true,
        at,
      },
    ];
  });
}

export function circleMarks(geometry: Geometry, plane: Plane): Scene {
  const circles = geometry.isometric[plane];
  return circles ? marksOnly(circlePair(circles, plane)) : noteOnly(whyNoCircles(geometry, plane));
}

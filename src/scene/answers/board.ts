import { toSphere } from '../../math/point';
import { combine, cross, dot, length, stretch, type Vec3 } from '../../math/vector';
import { isSoldered } from '../../network/circuit/bought';
import { designatorOf } from '../../network/circuit/designators';
import { isLine } from '../../network/circuit/element';
import { distinctInUse } from '../../network/circuit/tree';
import { sizesOf, withVariables } from '../../network/circuit/variables';
import { inputAt } from '../../network/sweep/sweeper';
import { elementHoverGroup, EMPTY_SCENE, marksOnly, type Mark } from '../marks';
import type { Overlay } from '../settings';

const MOST_CIRCLES = 8;

/** Each part's circle, along which it alone can move the input. Three of its values give that. */
export const boardMarks: Overlay = ({ design }, { panel }) => {
  if (panel !== 'board') return EMPTY_SCENE;
  const marks = distinctInUse(design.elements).flatMap((place): Mark[] => {
    const [size, another] = sizesOf(place);
    if (!size || another || !(isSoldered(place.element) || isLine(place.element))) return [];
    const [p, q, r] = [1, 0.71, 1.23].map((factor) =>
      toSphere(inputAt(withVariables(design, [{ ...size, value: factor * size.value }]))),
    ) as [Vec3, Vec3, Vec3];
    const across = cross(combine(1, q, -1, p), combine(1, r, -1, p));
    if (!(length(across) > 1e-13)) return [];
    const normal = stretch(across, 1 / length(across));
    return [
      {
        kind: 'circle',
        id: `suspect-${place.index}`,
        role: 'aim',
        element: place.top,
        hoverGroup: elementHoverGroup(place.top),
        label: `${designatorOf(place)} alone`,
        name: 'one part alone',
        circle: { normal, offset: dot(normal, p) },
      },
    ];
  });
  return marksOnly(marks.slice(0, MOST_CIRCLES));
};

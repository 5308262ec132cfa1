import { complex, polar } from '../../math/complex';
import { fromPlane, toSphere } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { dot, type Vec3 } from '../../math/vector';
import type { Pixel } from '../../ui/figure/labels';
import type { LabelRequest } from '../../ui/figure/placing';
import type { Heading } from '../../ui/figure/segments';
import { toPixel, type Lens } from './camera';
import { depthOnSurface, isBehindSheet, type Sheet } from './depth';
import { surfaceDepth, wrapped } from './runs';

const POLES: readonly (readonly [string, Vec3])[] = [
  ['open', [0, 0, 1]],
  ['short', [0, 0, -1]],
  ['Z₀', [1, 0, 0]],
  ['−Z₀', [-1, 0, 0]],
  ['+jZ₀', [0, 1, 0]],
  ['−jZ₀', [0, -1, 0]],
];

/** Radians to either side of the best direction. */
const TURNS = [0, 0.7, -0.7, 1.4, -1.4];

const towards = ({ x, y }: Pixel, angle: number, far: number): Heading => {
  const { re: dx, im: dy } = polar(1, angle);
  return { x: x + far * dx, y: y + far * dy, dx, dy };
};

function request(
  text: string,
  colour: string,
  anchors: readonly Heading[],
  reach: number,
): LabelRequest {
  return {
    id: `landmark ${text}`,
    text,
    colour,
    reach,
    isMinor: true,
    anchor: (rank) => anchors[rank] ?? null,
  };
}

/** The ends of the axes that can be seen. */
export const seenPoles = rememberEach((lens: Lens, sheet?: Sheet) =>
  POLES.flatMap(([text, place]) => {
    const at = wrapped(lens, place);
    const pixel = toPixel(lens, at);
    const isOnOutline =
      !lens.wrap && Math.abs(dot(at, lens.out)) < 0.4 && !(sheet && isBehindSheet(sheet, lens, at));
    const isSeen = surfaceDepth(lens, sheet, at) === 'front';
    return isSeen || isOnOutline ? [{ text, pixel, isSeen }] : [];
  }),
);

/** Each is written on the sheet, at the first of a few places that can be seen. */
const halvesOnWrap = (lens: Lens) =>
  Object.entries({ passive: 1, active: -1 }).map(([text, side]) => {
    const places = [
      complex(1.3, 1.3),
      complex(1.3, -1.3),
      complex(0.35, -0.35),
      complex(0.35, 0.35),
    ]
      .map(({ re, im }) => wrapped(lens, toSphere(fromPlane('z', complex(side * re, im)))))
      .filter((at) => depthOnSurface(lens, at) === 'front' && Math.abs(dot(at, lens.out)) > 0.4);
    return request(
      text,
      'muted',
      places.map((at) => ({ ...toPixel(lens, at), dx: 0, dy: 0 })),
      0,
    );
  });

/** The names of those, and of the two halves. */
export const landmarkRequests = rememberEach((lens: Lens, sheet?: Sheet): LabelRequest[] => {
  const { centre, radius } = lens;
  const poles = seenPoles(lens, sheet).map(({ text, pixel: { x, y } }) => {
    const far = Math.hypot(x - centre.x, y - centre.y);
    const angle = far < 0.3 * radius ? 0.8 : Math.atan2(y - centre.y, x - centre.x);
    // Near the outline a name reads better just outside it.
    const reach = !lens.wrap && far > 0.9 * radius ? radius - far + 4 : 3;
    const turns = [...TURNS, ...(reach > 3 ? [] : [Math.PI, 2.3, -2.3])];
    return request(
      text,
      'ink',
      // A mark may stand on the very place, so each direction is tried further out too.
      [0, 9].flatMap((more) => turns.map((turn) => towards({ x, y }, angle + turn, more))),
      reach,
    );
  });
  if (lens.wrap) return [...poles, ...halvesOnWrap(lens)];
  if (sheet) return poles;
  const outside = (text: string, angle: number) =>
    request(
      text,
      'muted',
      [0, 0.2, -0.2, 0.4].map((turn) => towards(centre, angle + turn, radius)),
      4,
    );
  const u = lens.right[0];
  const v = -lens.up[0];
  const toPassive = Math.atan2(v, u);
  const halves =
    Math.hypot(u, v) > 0.4
      ? [outside('passive', toPassive - 0.7), outside('active', toPassive + Math.PI + 0.7)]
      : [outside(lens.side * lens.out[0] > 0 ? 'passive half' : 'active half', -0.8)];
  return [...poles, ...halves];
});

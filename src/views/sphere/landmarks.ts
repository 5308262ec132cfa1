import { dot, stretch, type Vec3 } from '../../math/vector';
import { fixedLabel, textSize, withoutOverlaps, type Label } from '../../ui/figure/labels';
import { isHidden, toPixel, type Lens } from './camera';

export const LANDMARK_FONT = 11.5;

const POLES: readonly (readonly [string, Vec3])[] = [
  ['open · z', [0, 0, 1]],
  ['short', [0, 0, -1]],
  ['Z₀ · x', [1, 0, 0]],
  ['−Z₀', [-1, 0, 0]],
  ['+jZ₀ · y', [0, 1, 0]],
  ['−jZ₀', [0, -1, 0]],
];

/** The names of the axes' ends, and of the two halves. */
export function landmarkLabels(lens: Lens): Label[] {
  const poles = POLES.flatMap(([text, at]) => {
    const [u, v] = [dot(at, lens.right), -dot(at, lens.up)];
    const reach = Math.hypot(u, v);
    if (isHidden(lens, at) && reach < 0.8) return [];
    // Near the outline a name reads better just outside it.
    const { x, y } = toPixel(lens, reach < 0.8 ? at : stretch(at, 1 / reach));
    const { width, height } = textSize(text, LANDMARK_FONT);
    const [dx, dy] = reach < 0.3 ? [0, 1] : [u / reach, v / reach];
    const place = { x: x + dx * (width / 2 + 8), y: y + dy * (height / 2 + 8) };
    return fixedLabel(text, place, reach < 0.8 ? 'muted' : 'ink', LANDMARK_FONT);
  });

  const [u, v] = [lens.right[0], -lens.up[0]];
  const corner = (text: string, angle: number) => {
    const reach = lens.radius + 30;
    const place = {
      x: lens.width / 2 + reach * Math.cos(angle),
      y: lens.height / 2 + reach * Math.sin(angle),
    };
    return fixedLabel(text, place, 'muted', LANDMARK_FONT);
  };
  const toPassive = Math.atan2(v, u);
  const halves =
    Math.hypot(u, v) > 0.4
      ? [corner('passive', toPassive - 0.7), corner('active', toPassive + Math.PI + 0.7)]
      : [corner(lens.side * lens.out[0] > 0 ? 'passive half' : 'active half', -0.8)];
  return withoutOverlaps([...poles, ...halves], lens);
}

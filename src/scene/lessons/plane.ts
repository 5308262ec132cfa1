import { segment } from '../../math/arc';
import { circleFromPlane, outline } from '../../math/circle';
import { complex, polarDegrees, type Complex } from '../../math/complex';
import { apply, transform } from '../../math/mobius';
import { fromPlane, toPlane, type Plane, type Point } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { splitAt } from '../../network/analysis/split';
import type { Mark } from '../marks';

/** A small circle of loads in the Z-plane, and the circle of their inputs. */
export function patchAndImage(
  { port }: Analysis,
  name: string,
  centre: Complex | null,
  element: number,
): Mark[] {
  if (!centre) return [];
  const patch = outline(circleFromPlane('z', centre, 0.17));
  const common = { kind: 'curve', role: 'shown', element } as const;
  const image = toPlane('z', apply(port.m, fromPlane('z', centre)));
  const arrow = {
    ...common,
    id: `arrow-${name}`,
    role: 'guide',
    isFaint: true,
    isDirected: true,
  } as const;
  return [
    ...(image ? [{ ...arrow, runs: [segment('z', centre, image)] }] : []),
    {
      ...common,
      id: `patch-${name}`,
      name: `a patch ${name}`,
      label: `loads ${name}`,
      runs: [patch],
    },
    {
      ...common,
      id: `image-${name}`,
      name: `a patch ${name}`,
      label: 'their inputs',
      runs: [patch.map((p) => transform(port.m, p))],
    },
  ];
}

/** An arrow from one point to another, which stands for no part's path. */
export function arrowMarks(
  plane: Plane,
  from: Point,
  to: Point,
  label: string,
  element?: number,
): Mark[] {
  const start = toPlane(plane, from);
  const end = toPlane(plane, to);
  return start && end
    ? [
        {
          kind: 'curve',
          id: `arrow ${label}`,
          role: 'shown',
          label,
          element,
          isDirected: true,
          runs: [segment(plane, start, end)],
        },
      ]
    : [];
}

/** For a figure without the grid. */
export const rimMark = (label: string): Mark[] => [
  {
    kind: 'curve',
    id: 'rim',
    role: 'ruling',
    label,
    isMinor: true,
    runs: [segment('z', complex(0, -0.3), complex(0, -0.9))],
  },
];

/** That the Z-plane goes on beyond the piece on show. */
export const waysOut = (): Mark[] =>
  [20, 110, 200, 290].map((degrees) => ({
    kind: 'curve',
    id: `way-out-${degrees}`,
    role: 'guide',
    name: 'it goes on',
    label: 'to ∞',
    isDirected: true,
    runs: [segment('z', polarDegrees(2.05, degrees), polarDegrees(2.58, degrees))],
  }));

/** How the centres of a cascade's circles come from those of its two parts. */
export function centreShifts(analysis: Analysis): Mark[] {
  const { first, second, resultant } = splitAt(analysis, null, 'gamma') ?? {};
  if (!first || !second || !resultant) return [];
  const shift = (from: Complex, to: Complex, label: string) =>
    arrowMarks('gamma', fromPlane('gamma', from), fromPlane('gamma', to), label, 0);
  return [
    ...shift(second.direct, resultant.direct, 'r₂²/D'),
    ...shift(first.inverse, resultant.inverse, '−r₁²/D'),
  ];
}

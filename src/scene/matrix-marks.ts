import { circleOf, RIM_CIRCLE } from '../math/circle';
import { imageOfCircle } from '../math/hyperbolic';
import { AXES, mapFour, type Matrix4 } from '../math/lorentz';
import { apply } from '../math/mobius';
import { arcThrough } from '../math/pairs';
import { divideByP0, fromSphere, toSphere } from '../math/point';
import { combine, length, stretch, type Vec3 } from '../math/vector';
import { stabilityOf } from '../network/analysis/gain';
import type { Analysis } from '../network/analysis/analysis';
import { significant } from '../text/display';
import { chordMark, circleMark, pointMark, spotMark, type Mark } from './marks';

// What a row, a column or the first entry of the 4×4 is in the pictures.

const UNITS: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const END_NAMES = [
  ['Z₀', '−Z₀'],
  ['jZ₀', '−jZ₀'],
  ['open', 'short'],
];

/** A basis vector is an axis of the ball, or for w its centre. */
export function columnMarks({ port }: Analysis, matrix: Matrix4, column: number): Mark[] {
  const unit = UNITS[column];
  if (!unit) {
    const at = divideByP0(mapFour((row) => matrix[row][3]));
    return [
      chordMark('centre-way', 'shown', [[0, 0, 0], at], { name: 'column w', isDirected: true }),
      spotMark('centre-image', 'shown', 'the centre goes here', at),
    ];
  }
  const ends = [unit, stretch(unit, -1)];
  const images = ends.map((end) => apply(port.m, fromSphere(end)));
  return [
    chordMark('basis', 'guide', ends, { name: `${AXES[column]} axis` }),
    chordMark('basis-image', 'shown', images.map(toSphere), { name: `column ${AXES[column]}` }),
    ...images.map((at, k) =>
      pointMark(`basis-${k}`, 'shown', `${END_NAMES[column]![k]} goes here`, at),
    ),
  ];
}

const ZERO_NAMES = ['no power enters', 'input is resistive', 'input’s |Z| is Z₀'];

/** A row is 0 on a circle of loads. The last is never 0, so it shows the load for which it is greatest. */
export function rowMarks(matrix: Matrix4, row: number): Mark[] {
  const circle = circleOf(matrix[row]!);
  const common = { id: 'row', role: 'shown', name: `row ${AXES[row]}′` } as const;
  return row < 3
    ? [{ ...common, kind: 'circle', label: ZERO_NAMES[row], circle }]
    : [
        {
          ...common,
          kind: 'point',
          label: 'the most volts and amps at the input',
          at: fromSphere(circle.normal),
        },
      ];
}

/** The rim, its image, and the gap between them if they do not meet. */
export function gapMarks({ port }: Analysis): Mark[] {
  const image = imageOfCircle(port.m, RIM_CIRCLE);
  const { k } = stabilityOf(port);
  const marks: Mark[] = [
    { kind: 'circle', id: 'rim', role: 'guide', name: 'rim', circle: RIM_CIRCLE },
    circleMark('rim-image', 'region', 'the rim’s image', image),
  ];
  if (k === null || !(k > 1 + 1e-6)) return marks;
  // Both nearest points lie on the great circle through the two poles.
  const [x, y, z] = image.normal;
  const aside: Vec3 = Math.hypot(y, z) > 1e-9 ? [0, y, z] : [0, 0, 1];
  const at = (angle: number) =>
    fromSphere(combine(Math.cos(angle), UNITS[0]!, Math.sin(angle) / length(aside), aside));
  const edge = Math.atan2(Math.hypot(y, z), x) + Math.acos(image.offset);
  const runs = [arcThrough(at(edge), at((edge + Math.PI / 2) / 2), at(Math.PI / 2))];
  return [
    ...marks,
    {
      kind: 'curve',
      id: 'gap',
      role: 'shown',
      name: 'gap',
      label: `K = ${significant(k, 3)}`,
      runs,
    },
  ];
}

import { sampleOnSphere, type Curve } from '../../math/arc';
import { abs, complex, type Complex } from '../../math/complex';
import { fromPlane, fromSphere, toPlane, toSphere, type Plane, type Point } from '../../math/point';
import { combine, length, type Vec3 } from '../../math/vector';
import { PLANE_NAMES } from '../circles';
import {
  chordMark,
  EMPTY_SCENE,
  marksOnly,
  merge,
  noteOnly,
  pointMark,
  spotMark,
  type Scene,
} from '../marks';
import { pathMarks } from '../paths';
import type { Role } from '../roles';
import type { Overlay } from '../settings';
import { CHART_LINES, RIM } from './chart-lines';

/** Half the side of the sheet that stands for the plane. */
const SHEET = { z: 1.7, gamma: 1.25 };

/** The Z-plane is z = 0; the Γ-plane is x = 0. */
export const inSpace = (plane: Plane, { re, im }: Complex): Vec3 =>
  plane === 'z' ? [re, im, 0] : [0, im, re];

/** A curve's shadow on the sheet, in as many pieces as stay on it. */
function onSheet(plane: Plane, curve: Curve): Vec3[][] {
  const pieces: Vec3[][] = [[]];
  for (const sample of sampleOnSphere(curve, 0.03)) {
    const w = toPlane(plane, fromSphere(sample));
    if (w && Math.max(Math.abs(w.re), Math.abs(w.im)) <= SHEET[plane])
      pieces.at(-1)?.push(inSpace(plane, w));
    else if (pieces.at(-1)?.length) pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

function ray(plane: Plane, name: 'load' | 'input', point: Point): Scene {
  const pole = toSphere(fromPlane(plane, null));
  const surface = toSphere(point);
  const w = toPlane(plane, point);
  if (!w)
    return noteOnly(
      `The ${name} is at the pole: its ray runs beside the plane and never meets it.`,
    );
  const image = inSpace(plane, w);
  const toImage = combine(1, image, -1, pole);
  const end = abs(w) < 1 ? surface : combine(1, pole, Math.min(1, 12 / length(toImage)), toImage);
  const label = `${plane === 'z' ? 'Z' : 'Γ'}_${name}`;
  return marksOnly([
    chordMark(`${name}-ray`, 'ray', [pole, end]),
    { ...spotMark(`${name}-image`, 'ray', label, image), hoverGroup: name },
  ]);
}

/** The chosen plane through the sphere, with rays from its pole. */
export const projectionMarks: Overlay = (analysis, { plane, layers }) => {
  const half = SHEET[plane];
  const corners = [
    complex(half, half),
    complex(-half, half),
    complex(-half, -half),
    complex(half, -half),
    complex(half, half),
  ];
  const edge = corners.map((corner) => inSpace(plane, corner));
  const shadows = (id: string, role: Role, curves: readonly Curve[], element?: number) =>
    curves
      .flatMap((curve) => onSheet(plane, curve))
      .map((piece, k) => chordMark(`${id}-${k}`, role, piece, { element }));
  const paths = layers.paths ? pathMarks(analysis, plane).marks : [];
  return merge(
    marksOnly([
      chordMark('sheet', 'sheet', edge, { label: PLANE_NAMES[plane] }),
      ...shadows('ruling', 'ruling', [RIM, ...CHART_LINES]),
      ...paths.flatMap((path) =>
        path.kind === 'curve'
          ? shadows(`flat-${path.id}`, 'ray', path.runs.slice(-4), path.element)
          : [],
      ),
      { ...pointMark('pole', 'ray', 'pole', fromPlane(plane, null)), only: 'sphere' },
    ]),
    ray(plane, 'load', analysis.load),
    analysis.stages.length > 0 ? ray(plane, 'input', analysis.input) : EMPTY_SCENE,
  );
};

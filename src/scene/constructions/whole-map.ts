import { circleOf } from '../../math/circle';
import { abs, scale } from '../../math/complex';
import { fourByFour } from '../../math/lorentz';
import { adjugate, apply, mapEntries, matrixSize, type Mobius } from '../../math/mobius';
import { flow, propagation, type Motion } from '../../math/motion';
import type { Point } from '../../math/point';
import { streamlines } from '../../math/streamlines';
import { focusOf } from '../focus';
import { circleMark, EMPTY_SCENE, marksOnly, noteOnly, pointMark, type Mark } from '../marks';
import type { Overlay } from '../settings';
import { CHART_LINES } from './chart-lines';

const ORBIT_LENGTH = 24;
const NUMBERED = 6;

/** Where the passive half goes: the points whose source has positive active power. */
export function passiveImage(m: Mobius) {
  const size = matrixSize(m);
  return circleOf(fourByFour(adjugate(mapEntries(m, (entry) => scale(entry, 1 / size))))[0]);
}

function imageMarks(motion: Motion, from: Point, scrub: number): Mark[] {
  const m = flow(motion)(scrub);
  const marks: Mark[] = [
    circleMark('image-rim', 'region', 'all passive loads', passiveImage(m)),
    {
      kind: 'curve',
      id: 'image-grid',
      role: 'image',
      runs: CHART_LINES.map((line) => line.map((p) => apply(m, p))),
    },
  ];
  if (scrub > 0 && scrub < 1)
    marks.push({ kind: 'point', id: 'carried', role: 'region', at: apply(m, from) });
  return marks;
}

function orbitMarks(motion: Motion, from: Point): Mark[] {
  const points = [from];
  for (let k = 0; k < ORBIT_LENGTH; k++) points.push(apply(motion.m, points[k] ?? from));
  const steps = 2 + Math.min(30, Math.ceil(8 * abs(propagation(motion))));
  const power = flow(motion);
  const maps = Array.from({ length: steps + 1 }, (_, k) => power(k / steps));
  return [
    {
      kind: 'curve',
      id: 'orbit',
      role: 'orbit',
      runs: points.slice(0, -1).map((p) => maps.map((m) => apply(m, p))),
    },
    ...points
      .map((at, k) => ({
        ...pointMark(`orbit-${k}`, 'orbit', k <= NUMBERED ? `×${k}` : undefined, at),
        isMinor: true,
      }))
      .slice(2)
      .reverse(),
  ];
}

/** The grid's image, the flow lines, and the load's orbit through repeated sections. */
export const wholeMapMarks: Overlay = (analysis, settings) => {
  const { image, flow: hasFlow, orbit } = settings.layers;
  if (!image && !hasFlow && !orbit) return EMPTY_SCENE;
  const {
    geometry: { motion, unimodular },
    from,
  } = focusOf(analysis, settings);
  if (!motion || !unimodular)
    return noteOnly('The whole chart goes to one point, the input, so there is no flow to draw.');
  const lines: Mark[] = hasFlow
    ? [{ kind: 'curve', id: 'flow-lines', role: 'streamline', runs: streamlines(motion) }]
    : [];
  return marksOnly([
    ...lines,
    ...(image ? imageMarks(motion, from, settings.scrub) : []),
    ...(orbit ? orbitMarks(motion, from) : []),
  ]);
};

import { range } from 'd3-array';
import { abs } from '../../math/complex';
import {
  axisOf,
  endsOfLine,
  halfTurnsOf,
  isProper,
  meetingPoint,
  perpendicularFrom,
  schillingFigure,
  turnAbout,
  type Line,
} from '../../math/half-turns';
import { apply, transform } from '../../math/mobius';
import { flow } from '../../math/motion';
import { toSphere, type Point } from '../../math/point';
import { clamp } from '../../math/rounding';
import type { Analysis } from '../../network/analysis/analysis';
import { screwOf } from '../../network/analysis/screw';
import { splitAt } from '../../network/analysis/split';
import { focusOf } from '../focus';
import { chordMark, marksOnly, noteOnly, type Mark } from '../marks';
import type { Role } from '../roles';
import type { Overlay, SceneSettings } from '../settings';

// A network moves the space inside the sphere: it turns about its axis, and slides along it.

const SPOKES = 8;
const NO_MOTION =
  'This network leaves every load alone, or takes all to one input, so it has no axis.';

function motionIn(analysis: Analysis, settings: SceneSettings) {
  const { geometry, from, stages } = focusOf(analysis, settings);
  return geometry.motion && geometry.unimodular && geometry.class !== 'identity'
    ? { motion: geometry.motion, from, ...screwOf(geometry.motion, stages, analysis.design) }
    : null;
}

/** In the sphere a chord, and in the plane its two ends. */
function lineMarks(id: string, line: Line, label: string, role: Role, element?: number): Mark[] {
  const ends = endsOfLine(line);
  const common = { role, element, name: label };
  return [
    ...(ends.length > 1 ? [chordMark(id, role, ends.map(toSphere), { ...common, label })] : []),
    ...ends.map((at, k): Mark => ({
      ...common,
      kind: 'point',
      id: `${id}-${k}`,
      at,
      ...(ends.length > 1 && { only: 'plane' }),
      label: k ? undefined : label,
    })),
  ];
}

const carriedMark = (at: Point): Mark => ({ kind: 'point', id: 'carried', role: 'step', at });

export const screwMarks: Overlay = (analysis, settings) => {
  const found = motionIn(analysis, settings);
  if (!found) return noteOnly(NO_MOTION);
  const { motion, from, turns, gamma } = found;
  const { scrub } = settings;
  const axis = axisOf(motion.m);
  const power = flow(motion, turns);
  const steps = 8 + Math.min(1000, Math.ceil(24 * abs(gamma)));
  const spokeAt = (share: number) => {
    const at = apply(power(share), from);
    const line = perpendicularFrom(at, axis);
    return [isProper(line) ? meetingPoint(axis, line) : toSphere(at), toSphere(at)];
  };
  return marksOnly([
    ...range(SPOKES + 1)
      .filter((k) => k / SPOKES < scrub)
      .map((k) => chordMark(`spoke-${k}`, 'tangent', spokeAt(k / SPOKES), { isFaint: true })),
    ...(isProper(axis)
      ? [chordMark('screw-axis', 'region', endsOfLine(axis).map(toSphere), { label: 'axis' })]
      : []),
    {
      kind: 'curve',
      id: 'thread',
      role: 'step',
      isDirected: true,
      runs: [range(steps + 1).map((k) => apply(power((scrub * k) / steps), from))],
    },
    chordMark('spoke', 'shown', spokeAt(scrub), { name: 'arm from the axis' }),
    carriedMark(apply(power(scrub), from)),
  ]);
};

/** A point's way through two half-turns, as far as it has come. */
function wayMarks(lines: readonly Line[], from: Point, scrub: number): Mark[] {
  let at = from;
  const marks = lines.flatMap((line, k): Mark[] => {
    const angle = Math.PI * clamp(lines.length * scrub - k, 0, 1);
    if (angle === 0) return [];
    const start = at;
    at = transform(turnAbout(line, angle), start);
    return [
      { kind: 'curve', id: `half-turn-${k}`, role: 'step', isDirected: true, runs: [[start, at]] },
    ];
  });
  return [...marks, carriedMark(at)];
}

export const halfTurnMarks: Overlay = (analysis, settings) => {
  const found = motionIn(analysis, settings);
  if (!found) return noteOnly(NO_MOTION);
  const { motion, from } = found;
  // Any line that crosses the axis at a right angle will do. This one lies a quarter of the way along the screw.
  const turns = halfTurnsOf(motion.m, apply(flow(motion)(0.25), from));
  if (!turns) return noteOnly('The load is a fixed point, so it stays where it is. Move it.');
  return marksOnly([
    ...lineMarks('first-line', turns.start, 'line 1', 'shown'),
    ...lineMarks('second-line', turns.last, 'line 2', 'region'),
    ...wayMarks([turns.start, turns.last], from, settings.scrub),
  ]);
};

export const schillingMarks: Overlay = (analysis, { split, plane, scrub }) => {
  const [first, second] =
    splitAt(analysis, split, plane)?.parts.map(({ unimodular }) => unimodular) ?? [];
  const figure = first && second && schillingFigure(first, second);
  if (!figure)
    return noteOnly('This figure needs two parts that move the sphere, and share no fixed point.');
  const ends = endsOfLine(figure.resultant).map(toSphere);
  return marksOnly([
    ...lineMarks('axis-1', figure.first, 'axis 1', 'region', 0),
    ...lineMarks('axis-2', figure.second, 'axis 2', 'region', analysis.design.elements.length - 1),
    ...lineMarks('shared', figure.shared, 'H', 'aim'),
    ...lineMarks('first-line', figure.start, 'H₂', 'shown'),
    ...lineMarks('second-line', figure.last, 'H₁', 'shown'),
    ...(ends.length > 1 ? [chordMark('resultant', 'pencil', ends, { label: 'axis of both' })] : []),
    ...wayMarks([figure.start, figure.last], analysis.load, scrub),
  ]);
};

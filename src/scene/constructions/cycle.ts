import { polarDegrees, scale } from '../../math/complex';
import { fromPlane, toSphere } from '../../math/point';
import { isNegligible } from '../../math/rounding';
import { combine, dot, type Vec3 } from '../../math/vector';
import { cycleLines, hasCycle, inFigure, type FigureLine } from '../../network/analysis/cycle';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { chordMark, EMPTY_SCENE, pointMark, spotMark, type Mark } from '../marks';
import type { Overlay } from '../settings';

const REACH = 9;

/** The point of a line nearest the centre, and its direction. */
export function footAndWay({ across, up, level }: FigureLine, phi: number) {
  const size = Math.hypot(across, up);
  return {
    foot: inFigure(phi, (across * level) / size ** 2, (up * level) / size ** 2),
    way: inFigure(phi, -up / size, across / size),
  };
}

export const longLine = (through: Vec3, way: Vec3, reach = REACH) => [
  combine(1, through, -reach, way),
  combine(1, through, reach, way),
];

/** Figs. XVII-5 and XVII-6 for the design's L-section. */
export const cycleMarks: Overlay = (analysis, { selected }) => {
  const stage = cycleStage(analysis, selected);
  if (!stage) return EMPTY_SCENE;
  const values = stage.element.values;
  if (!hasCycle(values)) return EMPTY_SCENE;
  const { phi } = values;
  const r1 = values.r1 / analysis.design.z0;
  const r2 = values.r2 / analysis.design.z0;
  const { limit, turning } = cycleLines(r1, r2);
  const poleOf = ({ across, up, level }: FigureLine) => inFigure(phi, across / level, up / level);
  const still = footAndWay(limit, phi);
  const moving = footAndWay(turning, phi);
  const turn = polarDegrees(1, phi);
  const grip = { hoverGroup: 'turning', handle: { moves: 'cycle', index: stage.index } } as const;

  const towardsCentre =
    Math.sign(turning.up * limit.across - turning.across * limit.up) * Math.sign(r1) || 1;

  const chordEnd = toSphere(fromPlane('z', scale(turn, r1 / 2)));
  const gripAt = combine(1, moving.foot, 0.45 * towardsCentre, moving.way);

  const marks: Mark[] = [
    chordMark('tangents', 'tangent', [[0, 0, 1], poleOf(limit), chordEnd]),
    chordMark('limit-line', 'limit', longLine(still.foot, still.way, 4), { label: 'L_∞' }),
    chordMark('turning-line', 'pencil', longLine(moving.foot, moving.way), { ...grip, name: 'L₁' }),
    spotMark('pivot', 'limit', 'P', poleOf(limit)),
    { ...spotMark('turning-grip', 'pencil', 'L₁', gripAt), ...grip },
  ];
  const notes: string[] = [];
  if (isNegligible(turning.level, Math.hypot(turning.across, turning.up))) {
    notes.push('L₁ passes through the centre, so its pole P₂ is at infinity.');
  } else {
    const pole = poleOf(turning);
    marks.push(spotMark('turning-pole', 'step', 'P₂', pole));
    const reach = Math.sqrt(1 - dot(moving.foot, moving.foot));
    if (reach > 0) {
      const [from, to] = longLine(moving.foot, moving.way, reach) as [Vec3, Vec3];
      marks.unshift(chordMark('turning-tangents', 'tangent', [from, pole, to]));
    }
    if (r2 / r1 < -0.25 && Number.isFinite(r2)) {
      marks.push(chordMark('polar', 'axis', longLine(pole, inFigure(phi + 90, 1, 0), 1.6)));
    }
  }
  if (r2 === 0) {
    notes.push(
      'At R₂ = 0 the section is a short. The crosses are where its fixed points tend: 0 and R₁.',
    );
    for (const k of [0, 1]) {
      marks.push(
        pointMark(`fixed-limit-${k}`, 'fixed', 'limit', fromPlane('z', scale(turn, k * r1))),
      );
    }
  }
  return { marks, notes };
};

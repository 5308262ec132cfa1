import { polarDegrees, scale } from '../../math/complex';
import { fromPlane, toSphere } from '../../math/point';
import { isNegligible } from '../../math/rounding';
import { combine, dot, type Vec3 } from '../../math/vector';
import { cycleLines, hasCycle, inFigure, type FigureLine } from '../../network/analysis/cycle';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { EMPTY_SCENE, type Mark } from '../marks';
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
  const handle = { moves: 'cycle', index: stage.index } as const;
  const only = 'sphere';
  const towardsCentre =
    Math.sign(turning.up * limit.across - turning.across * limit.up) * Math.sign(r1) || 1;

  const chordEnd = toSphere(fromPlane('z', scale(turn, r1 / 2)));

  const marks: Mark[] = [
    {
      kind: 'chord',
      only,
      id: 'tangents',
      role: 'tangent',
      corners: [[0, 0, 1], poleOf(limit), chordEnd],
    },
    {
      kind: 'chord',
      only,
      id: 'limit-line',
      role: 'limit',
      label: 'L_∞',
      corners: longLine(still.foot, still.way, 4),
    },
    {
      kind: 'chord',
      only,
      id: 'turning-line',
      name: 'L₁',
      role: 'pencil',
      hoverGroup: 'turning',
      handle,
      corners: longLine(moving.foot, moving.way),
    },
    { kind: 'spot', only, id: 'pivot', role: 'limit', label: 'P', at: poleOf(limit) },
    {
      kind: 'spot',
      only,
      id: 'turning-grip',
      role: 'pencil',
      hoverGroup: 'turning',
      label: 'L₁',
      handle,
      at: combine(1, moving.foot, 0.45 * towardsCentre, moving.way),
    },
  ];
  const notes: string[] = [];
  if (isNegligible(turning.level, Math.hypot(turning.across, turning.up))) {
    notes.push('L₁ passes through the centre, so its pole P₂ is at infinity.');
  } else {
    const pole = poleOf(turning);
    marks.push({ kind: 'spot', only, id: 'turning-pole', role: 'step', label: 'P₂', at: pole });
    const reach = Math.sqrt(1 - dot(moving.foot, moving.foot));
    if (reach > 0) {
      const [from, to] = longLine(moving.foot, moving.way, reach) as [Vec3, Vec3];
      marks.unshift({
        kind: 'chord',
        only,
        id: 'turning-tangents',
        role: 'tangent',
        corners: [from, pole, to],
      });
    }
    if (r2 / r1 < -0.25 && Number.isFinite(r2)) {
      marks.push({
        kind: 'chord',
        only,
        id: 'polar',
        role: 'axis',
        corners: longLine(pole, inFigure(phi + 90, 1, 0), 1.6),
      });
    }
  }
  if (r2 === 0) {
    notes.push(
      'At R₂ = 0 the section is a short. The crosses are where its fixed points tend: 0 and R₁.',
    );
    for (const k of [0, 1]) {
      marks.push({
        kind: 'point',
        id: `fixed-limit-${k}`,
        role: 'fixed',
        label: 'limit',
        at: fromPlane('z', scale(turn, k * r1)),
      });
    }
  }
  return { marks, notes };
};

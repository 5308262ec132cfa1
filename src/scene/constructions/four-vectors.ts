import { transformFour } from '../../math/lorentz';
import { divideByP0, fourVector, quotient, unitPair } from '../../math/point';
import { ONE, ZERO } from '../../math/complex';
import { isNegligible } from '../../math/rounding';
import type { Vec3 } from '../../math/vector';
import type { Analysis } from '../../network/analysis/analysis';
import { chordMark, marksOnly, type Mark } from '../marks';
import type { Overlay } from '../settings';

/** The load's v and i at unit current, its four-vector, and that vector taken through the 4×4. */
export function fourVectorsOf({ load, powerMatrix }: Analysis) {
  const z = quotient(unitPair(load));
  const pair = z ? { v: z, i: ONE } : { v: ONE, i: ZERO };
  const atLoad = fourVector(pair);
  const atInput = powerMatrix && transformFour(powerMatrix, atLoad);
  const hasDigits = atInput && !isNegligible(atInput[3], (powerMatrix?.[3][3] ?? 0) * atLoad[3]);
  return { pair, atLoad, atInput, landing: hasDigits ? divideByP0(atInput) : null };
}

/** P/P₀ as an arrow from the centre, with its three components as a staircase. */
function vectorMarks(id: string, label: string, [x, y, z]: Vec3): Mark[] {
  const centre = [0, 0, 0] as const;
  return [
    chordMark(`${id}-parts`, 'guide', [centre, [x, 0, 0], [x, y, 0], [x, y, z]]),
    chordMark(id, 'step', [centre, [x, y, z]], { label }),
  ];
}

export const fourVectorMarks: Overlay = (analysis) => {
  const { atLoad, landing } = fourVectorsOf(analysis);
  return marksOnly([
    ...vectorMarks('load-vector', 'P/P₀', divideByP0(atLoad)),
    ...(landing ? vectorMarks('input-vector', 'P′/P₀′', landing) : []),
    { kind: 'spot', only: 'sphere', id: 'centre', role: 'guide', at: [0, 0, 0] },
  ]);
};

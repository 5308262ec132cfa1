import { geodesic, hyperbolicDistance, isPassive, lossDbAt } from '../../math/hyperbolic';
import type { Point } from '../../math/point';
import { terminationPoint } from '../../network/circuit/design';
import { decibels, significant } from '../../text/display';
import { EMPTY_SCENE, type Mark } from '../marks';
import type { Overlay } from '../settings';

/** The shortest way between two points, with its length as a VSWR and a loss. */
export function rulerBetween(id: string, from: Point, to: Point) {
  const distance = hyperbolicDistance(from, to);
  const vswr = significant(Math.exp(distance), 3);
  const loss = decibels(lossDbAt(distance));
  const mark: Mark = {
    kind: 'curve',
    id,
    role: 'shown',
    name: 'ruler',
    label: `${vswr}:1, ${loss}`,
    runs: [geodesic(from, to)],
  };
  return { mark, vswr, loss };
}

export const rulerMarks: Overlay = ({ design }, { ruler }) => {
  const [from, to] = ruler.map((ohms) => terminationPoint(ohms, design.z0));
  if (!from || !to) return EMPTY_SCENE;
  const ends = [from, to].map((at, index): Mark => ({
    kind: 'point',
    id: `ruler-${index}`,
    role: 'probe',
    label: 'AB'[index],
    name: 'ruler’s end',
    at,
    handle: { moves: 'ruler', index },
  }));
  if (!isPassive(from) || !isPassive(to))
    return {
      marks: ends,
      notes: ['The ruler measures between positive resistances. The rim is infinitely far.'],
    };
  const { mark, vswr, loss } = rulerBetween('ruler', from, to);
  return {
    marks: [mark, ...ends],
    notes: [
      `If lossless parts match either end of the ruler, the other has a VSWR of ${vswr} and loses ${loss}.`,
    ],
  };
};

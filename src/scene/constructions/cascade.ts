import { segment } from '../../math/arc';
import { graphicalSteps } from '../../math/circle-method';
import { toPlane } from '../../math/point';
import { splitAt } from '../../network/analysis/split';
import { circleMarks, circlePair } from '../circles';
import { marksOnly, type Mark } from '../marks';
import type { Overlay } from '../settings';
import { stepMarks } from './method';

/** Both parts' circles and the resultant's, with the graphical steps by one route or the other. */
export const cascadeMarks: Overlay = (analysis, { plane, split, route, step, layers }) => {
  const { first, second, resultant } = splitAt(analysis, split, plane) ?? {};
  if (!first || !second) return circleMarks(analysis.geometry, plane);
  const load = toPlane(plane, analysis.load);
  const viaParts = route === 'parts';
  const circles = [
    ...circlePair(first, plane, '1', !viaParts),
    ...circlePair(second, plane, '2', !viaParts),
    ...(resultant ? circlePair(resultant, plane, '', viaParts) : []),
  ];
  const runs = [segment(plane, first.direct, second.inverse)];
  const distance: Mark = {
    kind: 'curve',
    id: 'distance',
    role: 'region',
    only: 'plane',
    label: 'D',
    runs,
  };
  // The load meets part 2 first. Once part 1 has its turn, part 2's scaffolding steps back.
  const steps = viaParts
    ? [
        ...stepMarks(second, load, plane, step).filter(({ role }) => step <= 3 || role === 'step'),
        ...stepMarks(first, graphicalSteps(second, load).rotated, plane, step - 3, 4),
      ]
    : resultant
      ? stepMarks(resultant, load, plane, step)
      : [];
  return marksOnly([...(layers.circles ? circles : []), distance, ...steps]);
};

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridFrom } from '../../network/sweep/grid';
import { distanceToSegment, tellingRuns } from '../../ui/figure/polyline';
import { between } from '../../testing/arbitraries';
import { curvePathOf, extremePoints, layoutOf } from './layout';

test('one point in 200,001 survives thinning, in the plot and in a figure', () => {
  const layout = layoutOf(gridFrom({ start: 1, stop: 2, points: 200_001, isLog: false }), {
    width: 600,
    height: 200,
  });
  const spike = (point) => (point === 123_457 ? -1 : 0);
  const { points, values } = extremePoints(layout.columns, spike);
  expect(points.length).toBeLessThan(1200);
  expect(curvePathOf(layout, points, values, (value) => 50 - 77 * value)).toMatch(/^M.{10,80}$/);
  expect(curvePathOf(layout, points, values, (value) => 50 - 77 * value)).toContain(' 127 ');
});

test('no dropped point is more than about a pixel from the line that is drawn', () => {
  const step = fc.tuple(between(-1, 2), between(-0.7, 0.7));
  fc.assert(
    fc.property(fc.array(step, { minLength: 50, maxLength: 200 }), (steps) => {
      let [x, y] = [0, 0];
      const xy = Float64Array.from(steps.flatMap(([dx, dy]) => [(x += dx), (y += dy)]));
      const at = (k) => ({ x: xy[2 * k], y: xy[2 * k + 1] });
      const [kept] = tellingRuns(xy, steps.length);
      for (let k = 0; k < steps.length; k++) {
        expect(
          Math.min(...kept.slice(1).map((to, j) => distanceToSegment(at(k), at(kept[j]), at(to)))),
        ).toBeLessThan(1.2);
      }
    }),
  );
});

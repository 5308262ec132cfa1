import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frequencyAxis } from '../../network/sweep/axis';
import { gridFrom } from '../../network/sweep/grid';
import { distanceToSegment, tellingRuns } from '../../ui/figure/polyline';
import { between } from '../../testing/arbitraries';
import { curvePathOf } from '../../ui/plot/curve-path';
import { extremePoints } from './thinning';
import { movedSpan } from './shown-span';
import { layoutOf, samplesOf } from './layout';
import { PLOT_LOOKS } from './plots';
import { valueAxis } from './value-axis';

const axisOver = (sweep) => frequencyAxis({ ...gridFrom(sweep), gaps: [] });

test('one point in 200,001 survives thinning, in the plot and in a figure', () => {
  const layout = layoutOf(axisOver({ start: 1, stop: 2, points: 200_001, isLog: false }), {
    width: 600,
    height: 200,
  });
  const spike = layout.points.map((_, point) => (point === 123_457 ? -1 : 0));
  const thinned = extremePoints(spike, samplesOf(layout.points, layout), Number);
  const path = curvePathOf(thinned, layout.rows[0], (value) => 50 - 77 * value);
  expect(thinned.xs.length).toBeLessThan(1200);
  expect(path).toMatch(/^M.{10,80}$/);
  expect(path).toContain(' 127 ');
});

test('a curve is cut where it leaves the plot, and broken where it has no value', () => {
  const row = { left: 0.5, right: 99.5, top: 0.5, bottom: 99.5 };
  const path = (xs, values) => curvePathOf({ xs, values }, row, Number);
  expect(path([-100, 200], [20, 50])).toBe('M0 30 100 40');
  expect(path([10, 30, 50, 70], [50, -50, -50, 50])).toBe('M10 50 20 0M60 0 70 50');
  expect(path([10, 20, 30, 40, 50], [5, 6, NaN, 7, 8])).toBe('M10 5 20 6M40 7 50 8');
  expect(path([10, 90], [-5, -9])).toBe('');
});

test('zooming and panning stay inside the sweep, evenly on a logarithmic axis too', () => {
  const [linear, log] = [false, true].map((isLog) =>
    axisOver({ start: 1, stop: isLog ? 1e4 : 101, points: 11, isLog }),
  );
  expect(movedSpan(linear, null, 0.25, 0.75)).toEqual({ start: 26, stop: 76 });
  expect(movedSpan(linear, { start: 26, stop: 76 }, 3, 4)).toEqual({ start: 51, stop: 101 });
  expect(movedSpan(linear, { start: 26, stop: 76 }, -1, 2)).toBeNull();
  expect(movedSpan(log, null, 0.25, 0.75)).toEqual({ start: 10, stop: 1000 });
});

test('a typed end of an axis holds, whichever way the axis runs and wherever the curve is', () => {
  expect(valueAxis(PLOT_LOOKS.vswr, [1, 4], { max: 2 })).toEqual([1, 2]);
  expect(valueAxis(PLOT_LOOKS['return-loss'], [3, 12], { min: 5, max: 15 })).toEqual([15, 5]);
  const [low, high] = valueAxis(PLOT_LOOKS.vswr, [1, 2], { min: 8 });
  expect([low, high > low]).toEqual([8, true]);
});

test('no dropped point is more than about a pixel from the line that is drawn', () => {
  const step = fc.tuple(between(-1, 2), between(-0.7, 0.7));
  fc.assert(
    fc.property(fc.array(step, { minLength: 50, maxLength: 200 }), (steps) => {
      let x = 0;
      let y = 0;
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

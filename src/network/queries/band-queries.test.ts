import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complex } from '../../math/complex';
import { toSphere } from '../../math/point';
import { dot } from '../../math/vector';
import { between } from '../../testing/arbitraries';
import { dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { onePortText, seriesRlc } from '../../testing/samples';
import { terminationPoint } from '../circuit/design';
import { withinVswr } from '../analysis/mismatch';
import { QUANTITIES } from '../sweep/quantities';
import { bandsQuery } from './band-queries';
import { comparable, PIN_QUERIES } from './pin-queries';

const ohmsAt = seriesRlc(50, 2e-6, 63e-12);
const antenna = designWith(dataFrom(onePortText(ohmsAt, 13e6, 15e6, 21)), '#f=14M&load=file:FILE');

function vswrOf([r, x], [sr, sx] = [50, 0]) {
  const size = Math.hypot(r - sr, x + sx) / Math.hypot(r + sr, x + sx);
  return (1 + size) / (1 - size);
}

test('the worst VSWR is that of the edge furthest from resonance, in whichever band', () => {
  const { worst, ends, isCut } = bandsQuery.run(antenna, [
    { start: 14e6, stop: 14.4e6 },
    { start: 13.2e6, stop: 13.3e6 },
  ]);
  expectClose(worst.vswr, { value: vswrOf(ohmsAt(13.2e6)), frequency: 13.2e6 });
  expect(ends.map(({ frequency }) => frequency)).toEqual([14e6, 14.4e6, 13.2e6, 13.3e6]);
  expect(isCut).toBe(false);
});

test('what the data does not reach is not counted, and is flagged', () => {
  const partly = bandsQuery.run(antenna, [{ start: 14e6, stop: 20e6 }]);
  expectClose(partly.worst.vswr.value, vswrOf(ohmsAt(15e6)));
  expect(partly.isCut).toBe(true);
  expect(bandsQuery.run(antenna, [{ start: 7e6, stop: 8e6 }])).toMatchObject({
    worst: {},
    ends: [],
    isCut: true,
  });
});

test('an amplifier’s worst gain is its least', () => {
  // 100 Ω of reactance between two 50 Ω halves the power, and the block multiplies it by 100.
  const design = designOf(
    `#e=series-l:l=${100 / (2 * Math.PI * 2e9)}&e=s:s11=0,s21=10,s12=0,s22=0`,
  );
  expectClose(bandsQuery.run(design, [{ start: 1e9, stop: 2e9 }]).worst.gain, {
    value: 10 * Math.log10(50),
    frequency: 2e9,
  });
});

test('the limit’s circle holds just the impedances within that VSWR of the source', () => {
  const ohms = fc.tuple(between(1, 200), between(-200, 200));
  fc.assert(
    fc.property(ohms, ohms, between(1.1, 10), (source, load, limit) => {
      const [from, to] = [source, load].map((z) => terminationPoint(complex(...z), 50));
      const { normal, offset } = withinVswr(from, limit);
      expect(dot(normal, toSphere(to)) > offset).toBe(vswrOf(load, source) < limit);
    }),
  );
});

test('a pin keeps its own source and ohms when the reference changes, and follows the present sweep', () => {
  const pinned = comparable(designOf('#load=100'), designOf('#z0=100&sweep=1M:3M:3'));
  const { locus, series, pointsIn } = PIN_QUERIES[0];
  const points = [...pointsIn(pinned)];
  expect([points[0], points.at(-1)]).toEqual([1e6, 3e6]);
  expectClose(
    [...locus.run(pinned)],
    points.flatMap(() => [0, 0]),
  );
  expectClose(
    [...series.get(QUANTITIES.vswr).run(pinned)],
    points.map(() => 1 / 9),
  );
  const measured = pointsIn(comparable(antenna, designOf('#sweep=1M:3M:3')));
  expect([measured[0], measured.at(-1)]).toEqual([13e6, 15e6]);
});

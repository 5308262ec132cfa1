import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, add, complex, mul, polar, polarDegrees, scale } from '../../math/complex';
import { cascadeTouchstone } from '../../files/writers/sweep';
import { resultsOf } from '../../files/writers/results';
import { anyComplex, anyDesign, between } from '../../testing/arbitraries';
import { dataFrom, designWith, expectClose } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import { absorption } from '../two-port/character';
import { frequenciesOf } from '../sweep/grid';
import { QUANTITIES, valueAt } from '../sweep/quantities';
import { createSweeper } from '../sweep/sweeper';
import { entryOf } from './data-file';
import { isTooCoarseAt, scatteringAt } from './interpolation';
import { portPair } from './port-pair';

/** A one-port with these reflections at 1, 2, 3… Hz, or at the given frequencies. */
const onePort = (gammas, frequencyOf = (k) => k + 1) =>
  portPair(
    dataFrom(
      `# Hz S RI\n${gammas.map(({ re, im }, k) => `${frequencyOf(k)} ${re} ${im}`).join('\n')}`,
    ),
    0,
    null,
  );

const times = (length, make) => Array.from({ length }, (_, k) => make(k));
const anyPoints = fc.integer({ min: 2, max: 12 });

/** A design's network, measured at a few points between 0.5 and 2 GHz. */
function measured(design, points) {
  const frequencies = frequenciesOf({ start: 0.5e9, stop: 2e9, points });
  return portPair(dataFrom(cascadeTouchstone(createSweeper()(design, frequencies))), 0, 1);
}

const withoutLoss = (design) => ({
  ...design,
  elements: design.elements.map((element) => ({
    ...element,
    values: { ...element.values, q: undefined, esr: undefined, loss: 0 },
  })),
});

const REACTIVE = ['series-l', 'shunt-c', 'series-c', 'line', 'shunt-stub', 'transformer'];

test('the measured points are kept exactly', () => {
  fc.assert(
    fc.property(
      fc.array(fc.array(anyComplex(), { minLength: 4, maxLength: 4 }), { minLength: 1 }),
      (rows) => {
        const lines = rows.map((row, k) => [k + 1, ...row.flatMap(Object.values)].join(' '));
        const file = dataFrom(`# Hz S RI\n${lines.join('\n')}`);
        rows.forEach((_, k) =>
          expect(Object.values(scatteringAt(portPair(file, 0, 1), k + 1))).toEqual(
            times(4, (j) => entryOf(file, k, j >> 1, j % 2)),
          ),
        );
      },
    ),
  );
});

test('a lossless two-port stays lossless and reciprocal', () => {
  fc.assert(
    fc.property(
      anyDesign({ kinds: REACTIVE, media: ['ideal'] }),
      anyPoints,
      between(0.5e9, 2e9),
      (design, points, f) => {
        const s = scatteringAt(measured(withoutLoss(design), points), f);
        expectClose(absorption(s), { least: 0, most: 0 });
        expectClose(s.s12, s.s21);
      },
    ),
    { numRuns: 1000 },
  );
});

test('a passive two-port stays passive', () => {
  fc.assert(
    fc.property(
      anyDesign({ kinds: [...REACTIVE, 'attenuator'] }),
      anyPoints,
      between(0.5e9, 2e9),
      (design, points, f) => {
        expect(absorption(scatteringAt(measured(design, points), f)).least).toBeGreaterThan(-1e-9);
      },
    ),
    { numRuns: 1000 },
  );
});

test('a load behind a long cable turns but does not dip, on even and uneven grids', () => {
  fc.assert(
    fc.property(
      between(0.05, 1),
      between(1, 170),
      between(0, 1),
      fc.boolean(),
      (size, degrees, share, isEven) => {
        const frequencyOf = (k) => (isEven ? k + 1 : (k + 1) ** 2 / 17);
        const gammaAt = (f) => polarDegrees(size, 20 - degrees * f);
        const pair = onePort(
          times(9, (k) => gammaAt(frequencyOf(k))),
          frequencyOf,
        );
        const f = frequencyOf(8 * share);
        expectClose(scatteringAt(pair, f).s11, gammaAt(f));
      },
    ),
  );
});

test('a locus through the centre stays straight, and so does one that just misses it', () => {
  fc.assert(
    fc.property(
      between(-3, 3),
      between(0.02, 0.2),
      between(2, 5),
      between(1, 6),
      fc.constantFrom(0, 0.01),
      (angle, speed, crossing, f, miss) => {
        const gammaAt = (at) => mul(polar(1, angle), complex(speed * (at - crossing), miss));
        expectClose(scatteringAt(onePort(times(6, (k) => gammaAt(k + 1))), f).s11, gammaAt(f));
      },
    ),
  );
  expectClose(scatteringAt(onePort([complex(-0.5), complex(0.5)]), 1.5).s11, complex(0));
});

test('a reactance stays on the rim, and an antenna’s loop is no worse than by straight lines', () => {
  const rim = onePort([0, -10, -50, -140, -165].map((degrees) => polarDegrees(1, degrees)));
  expectClose(abs(scatteringAt(rim, 3.5).s11), 1);
  const loopAt = (f) => add(complex(0.45), scale(polarDegrees(1, -20 * f), 0.5));
  const loop = onePort(times(18, (k) => loopAt(k + 1)));
  // The middle of a chord of 20° is this far from its arc.
  const sag = 0.5 * (1 - Math.cos(Math.PI / 18));
  for (let f = 1.5; f < 18; f++) expectClose(scatteringAt(loop, f).s11, loopAt(f), 1.001 * sag);
});

test('a 5 ns cable measured every 90° has no loss, no noise and its true delay', () => {
  const lines = times(10, (k) => `${50 * (k + 1)} 0 0 1 ${-90 * (k + 1)} 1 ${-90 * (k + 1)} 0 0`);
  const design = designWith(
    dataFrom(`# MHz S MA R 50\n${lines.join('\n')}`),
    '#f=125M&e=file:data=FILE',
  );
  expectClose(resultsOf(analyse(design)), { transducerGainDb: 0, noise: { nfDb: 0 } });
  for (const f of [50e6, 100e6, 125e6, 500e6])
    expectClose(1e9 * valueAt(QUANTITIES.s21Delay, design, f), 5, 1e-6);
});

test('points that are too far apart are known as such, but not on a point', () => {
  const turning = (degrees) => onePort(times(6, (k) => polarDegrees(0.7, -degrees * k)));
  const erratic = onePort([0, 100, -20, 170, 10, -90].map((degrees) => polarDegrees(0.8, degrees)));
  expect([turning(90), turning(170), erratic].map((pair) => isTooCoarseAt(pair, 3.5))).toEqual([
    false,
    true,
    true,
  ]);
  expect(isTooCoarseAt(erratic, 3)).toBe(false);
});

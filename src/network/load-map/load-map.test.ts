import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleOnSphere } from '../../math/arc';
import { outline } from '../../math/circle';
import { add, complex, conj, div, mul, ONE, polar, scale, sub } from '../../math/complex';
import { fromSphere, toSphere } from '../../math/point';
import { dot } from '../../math/vector';
import { anyDesign, between } from '../../testing/arbitraries';
import { analysisOf, expectClose, resultsFor } from '../../testing/helpers';
import { resultsOf } from '../../files/writers/results';
import { analyse } from '../analysis/analysis';
import { anyLoadOf, marginOf } from './any-load';
import { ohmsOf } from '../circuit/design';
import { levelsOf, MAP_QUANTITIES } from './load-map';

/** What the app's ordinary results say with one load in place. */
function ordinary(design, load) {
  const { match, transducerGainDb, operatingGainDb } = resultsOf(analyse({ ...design, load }));
  const number = (value) =>
    value === null ? null : Number(String(value).replace('inf', 'Infinity'));
  const gain = number(transducerGainDb);
  const operating = number(operatingGainDb);
  return {
    vswr: number(match.vswr),
    loss: gain === null ? null : -gain,
    efficiency: operating === null ? null : 100 * 10 ** (operating / 10),
  };
}

const anyOhms = fc.tuple(between(2, 200), between(-150, 150)).map(([re, im]) => complex(re, im));
const driven = (designs) =>
  fc
    .tuple(designs, anyOhms, anyOhms)
    .map(([design, source, load]) => ({ ...design, source, load }));
const linked = (...links) => fc.constantFrom(...links.map((keys) => analysisOf(`#${keys}`).design));

const DESIGNS = {
  lossy: anyDesign({
    kinds: ['series-l', 'shunt-c', 'line', 'attenuator', 'transformer'],
    maxLength: 3,
  }),
  active: anyDesign({ kinds: ['s', 'series-r', 'shunt-r', 'abcd'], maxLength: 2 }),
  degenerate: linked(
    'e=s:s11=0.6@-60,s21=1.9@81,s12=0,s22=0.5@-60',
    'e=series-l:l=5n,q=20&e=s:s11=0.2,s21=3,s12=0,s22=1.4@100',
    'e=shunt-r:r=30&e=series-c:c=0',
    'e=attenuator:db=130',
  ),
};

test.each(['lossy', 'active'])('a load from a level circle gives that level: %s', (kind) => {
  let checked = 0;
  fc.assert(
    fc.property(driven(DESIGNS[kind]), (design) => {
      const analysis = analyse(design);
      for (const [name, quantity] of Object.entries(MAP_QUANTITIES)) {
        if (quantity.whyFlat(analysis)) continue;
        for (const { value, circle } of levelsOf(quantity, analysis)) {
          for (const place of sampleOnSphere(outline(circle), 2).filter(([x]) => x > 0.01)) {
            const found = ordinary(design, ohmsOf(fromSphere(place), design.z0))[name];
            expect(Math.abs(found - value)).toBeLessThan(1e-5 * Math.max(1, Math.abs(value)) ** 2);
            checked++;
          }
        }
      }
    }),
    { numRuns: 40 },
  );
  expect(checked).toBeGreaterThan(500);
});

/** The load whose reflection against `centre` is w. */
const loadAt = (centre, w) => div(add(centre, mul(conj(centre), w)), sub(ONE, w));

/** Over a polar grid, made finer about its best point a few times. */
function search(score, radius) {
  let best = { value: Infinity, r: radius / 2, turn: 0 };
  for (
    let dr = radius / 8, dt = Math.PI / 24, count = 24;
    dt > 1e-4;
    [dr, dt, count] = [dr / 2, dt / 2, 4]
  ) {
    const { r: r0, turn: t0 } = best;
    for (let j = -4; j <= 4; j++) {
      for (let k = -count; k <= count; k++) {
        const r = Math.max(-radius, Math.min(radius, r0 + j * dr));
        const turn = t0 + k * dt;
        const value = score(polar(r, turn));
        if (value < best.value) best = { value, r, turn };
      }
    }
  }
  return best.value;
}

test.each(Object.keys(DESIGNS))(
  'the best and the worst case equal a dense search’s: %s',
  (kind) => {
    fc.assert(
      fc.property(
        driven(DESIGNS[kind]),
        between(1.1, 8),
        fc.constantFrom('z0', 'load'),
        (design, within, about) => {
          const analysis = analyse(design);
          const found = anyLoadOf(analysis, within, about);
          const centre = about === 'z0' ? ONE : scale(design.load, 1 / design.z0);
          for (const [name, quantity] of Object.entries(MAP_QUANTITIES)) {
            const valueAt = (w) => quantity.valueAt(analysis, { v: loadAt(centre, w), i: ONE });
            const cases =
              name === 'efficiency'
                ? [found[name].worst, found[name].best]
                : [found[name].best, found[name].worst];
            cases.forEach(({ value, load }, end) => {
              const sign = end ? -1 : 1;
              let hasGap = false;
              const searched =
                sign *
                search(
                  (w) => sign * (valueAt(w) ?? ((hasGap = true), NaN)),
                  (within - 1) / (within + 1),
                );
              expect(dot(found.circle.normal, toSphere(load))).toBeGreaterThan(
                found.circle.offset - 1e-9,
              );
              if (value === null) return expect(searched).toBe(sign * Infinity);
              // Where there is no bound, the search meets loads without a value, or gets 30 dB further.
              const middle = valueAt(complex(0));
              const runsAway = name === 'loss' ? searched < middle - 30 : searched > 1000 * middle;
              if (!Number.isFinite(value))
                return expect(hasGap || searched === value || runsAway).toBe(true);
              expect(sign * (searched - value)).toBeGreaterThan(
                -1e-6 * Math.max(1, Math.abs(value)),
              );
              // Beside a pole the peak is too sharp for the search, and has few digits.
              if (value > 1e6) return;
              if (cases.every((one) => Number.isFinite(one.value)))
                expect(Math.abs(searched - value)).toBeLessThan(
                  2e-2 * Math.max(1, Math.abs(value)),
                );
              expectClose(ordinary(design, ohmsOf(load, design.z0))[name], value, 1e-6);
            });
          }
        },
      ),
      { numRuns: 30 },
    );
  },
);

test('a 3 dB pad turns 3:1 into 1.67:1, and mismatches multiply', () => {
  // |Γ| = 0.5 is halved by the way there and back, and costs 1.249 dB more.
  const gamma = 0.5 * 10 ** -0.3;
  expectClose(
    resultsFor('#e=attenuator:db=3&within=3').anyLoad,
    {
      vswr: [1, (1 + gamma) / (1 - gamma)],
      lossDb: [3, 3 + 10 * Math.log10(4 / 3)],
    },
    1e-7,
  );
  expectClose(
    resultsFor('#e=transformer:n=2&within=1.5').anyLoad,
    {
      vswr: [4 / 1.5, 4 * 1.5],
      efficiencyPercent: [100, 100],
      loads: {
        vswr: [
          [50 / 1.5, 0],
          [75, 0],
        ],
      },
    },
    1e-7,
  );
  expectClose(
    resultsFor('#load=12.5&e=transformer:n=2&within=2&about=load').anyLoad.vswr,
    [1, 2],
    1e-7,
  );
});

test('the margin is the VSWR about the load at which the worst case meets the limit', () => {
  // A transformer changes no VSWR, so a load at 1.6:1 has 2/1.6 to spare.
  expect(marginOf(analysisOf('#load=20&e=transformer:n=2'), 2)).toBeCloseTo(1.25, 9);
  expect(marginOf(analysisOf('#load=200'), 2)).toBeNull();
  expect(marginOf(analysisOf('#e=attenuator:db=10'), 2)).toBe(Infinity);
  const tuner = analysisOf(
    '#f=7.1M&source=45+5j&load=20-16j&e=shunt-c:c=530p&e=series-l:l=0.92u,q=30',
  );
  expect(anyLoadOf(tuner, marginOf(tuner, 2), 'load').vswr.worst.value).toBeCloseTo(2, 7);
});

test('what has no bound or no meaning is said so', () => {
  // Any load under 40 Ω leaves the input a negative resistance, and 20 Ω with this source oscillates.
  const active = resultsFor('#source=20&e=series-r:r=-40&within=3').anyLoad;
  expect([active.vswr[1], active.lossDb[0], active.efficiencyPercent[1]]).toEqual([
    'inf',
    '-inf',
    'inf',
  ]);
  expect(resultsFor('#e=series-r:r=-400&within=2').anyLoad.vswr).toEqual([null, null]);
  expect(resultsFor('#e=series-c:c=0&within=2').anyLoad.lossDb).toEqual(['inf', 'inf']);
  expect(resultsFor('#load=open&within=2&about=load').anyLoad).toBeNull();
  expect(resultsFor('#load=20').anyLoad).toBeNull();
  expectClose(resultsFor('#e=series-r:r=50&within=1').anyLoad.vswr, [2, 2]);
});

test('no design makes the map throw or give NaN', () => {
  fc.assert(
    fc.property(anyDesign({ extreme: true }), (design) => {
      const analysis = analyse(design);
      const levels = Object.values(MAP_QUANTITIES).flatMap((quantity) =>
        levelsOf(quantity, analysis),
      );
      const { vswr, loss, efficiency } = anyLoadOf(analysis, 3, 'z0');
      const places = [vswr, loss, efficiency]
        .flatMap(Object.values)
        .flatMap(({ load }) => toSphere(load));
      const numbers = levels.flatMap(({ value, circle }) => [
        value,
        circle.offset,
        ...circle.normal,
      ]);
      expect([...numbers, ...places].filter((value) => !Number.isFinite(value))).toEqual([]);
    }),
  );
});

test('a match that lies in a speck beside a pole is found', () => {
  const link =
    '#z0=12.5&load=107+49j&source=2-110j&e=abcd:a=-3-0.45j,b=-0.41-2.4j,c=-0.37-1.95j,d=-0.91+0.54j&e=series-r:r=-200';
  const analysis = analysisOf(link);
  const { value, load } = anyLoadOf(analysis, 5.2, 'load').vswr.best;
  expect(value).toBeLessThan(1.1);
  expectClose(ordinary(analysis.design, ohmsOf(load, 12.5)).vswr, value, 1e-4);
});

import { min, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { abs, polar, sub } from '../../math/complex';
import { mixture } from '../../math/pairs';
import { fromPlane, toPlane } from '../../math/point';
import cases from '../../testing/fixtures/designs.json';
import { faultsText, feederAdvice } from '../../text/setting-text';
import { dataFrom, designOf, designWith, proposalFor } from '../../testing/helpers';
import { onePortText } from '../../testing/samples';
import { analyse } from '../analysis/analysis';
import { vswrOf } from '../analysis/mismatch';
import { ohmsOf } from '../circuit/design';
import { createElement } from '../circuit/element';
import { loadPoint } from '../circuit/ports';
import { withVariables } from '../circuit/variables';
import { flowOf } from '../power/flow';
import { suitedLengths, tunedAt, tunedIn, withSetting } from '../matching/tuner-bands';
import { coverageOf, coveredRegion } from './coverage';
import { TUNERS } from './ready-made';
import { bestOf, createSolver, mostSquareVolts } from './settings';
import { placeOn, sidesOfRelay, tunerOf } from './tuner';

/** Without steps, and with a feeder that the coverage has to pass through. */
function withTuner(name, keys) {
  const design = designOf(`#${keys}`);
  const parts = TUNERS[name].map(([kind, values], id) =>
    createElement(10 + id, kind, design, { ...values, step: undefined }),
  );
  return { ...design, elements: [...parts, ...design.elements] };
}

const JOBS = Object.keys(TUNERS).flatMap((name) =>
  ['f=1.85M', 'f=7.1M&e=line:len=9,z0=400,loss=0.01', 'f=28.4M&source=30-10j'].map((keys) => [
    name,
    keys,
  ]),
);

test.each(JOBS)(
  '%s, %s: a load inside the coverage can be tuned, and one outside cannot',
  (name, keys) => {
    const design = withTuner(name, keys);
    const sides = sidesOfRelay(design).map(tunerOf);
    const { contains, edge } = coveredRegion(sides, 1.5);
    const random = randomLcg(7);
    const leastVswr = (load) =>
      vswrOf(min(sides, (tuner) => bestOf(createSolver(tuner, true)(load), -1).reflected));
    for (let k = 0; k < 40; k++) {
      const load = fromPlane('gamma', polar(Math.sqrt(random()) * 0.99, 7 * random()));
      const loaded = { ...design, load: ohmsOf(load, 50) };
      if (!contains(load)) expect(leastVswr(load)).toBeGreaterThan(1.5);
      else
        expect(
          analyse(
            withSetting(loaded, tunedAt(loaded, design.frequency, { vswr: 1.5, duty: 100 }).best),
          ).match.vswr,
        ).toBeLessThan(1.501);
    }
    // From the other end: whatever a setting matches lies inside.
    for (let k = 0; k < 300; k++) {
      const side = sidesOfRelay(design)[k % sides.length];
      const values = sides[k % sides.length].dials.map(({ variable }) => ({
        ...variable,
        value: variable.low + (variable.high - variable.low) * random() ** 3,
      }));
      const load = fromPlane('gamma', polar(Math.sqrt(random()), 7 * random()));
      const { vswr } = analyse({ ...withVariables(side, values), load: ohmsOf(load, 50) }).match;
      expect(vswr < 1.5 && !contains(load)).toBe(false);
    }
    const middles = edge
      .map((arc) => mixture(...arc, 0.5))
      .filter((point) => abs(toPlane('gamma', point) ?? polar(9, 0)) < 0.98);
    for (const point of middles) expect(leastVswr(point)).toBeCloseTo(1.5, 1);
  },
);

test.each(cases.filter(({ verb }) => verb === 'tune'))(
  'the table’s setting for $name',
  ({ link, lossDb }) => {
    const design = designOf(link);
    const { best } = tunedAt(design, design.frequency, {
      vswr: design.goals[0]?.limit ?? 2,
      duty: 100,
    });
    expect(Math.abs(best.lossDb - lossDb)).toBeLessThan(0.02);
  },
);

test('a T tuner has a setting that also shows VSWR 1, and burns the power', () => {
  const { best, wasteful } = tunedAt(withTuner('T tuner', 'f=3.6M&load=12'), 3.6e6, {
    vswr: 1.5,
    duty: 100,
  });
  expect(wasteful.vswr).toBeLessThan(1.05);
  expect(wasteful.lossDb).toBeGreaterThan(best.lossDb + 1);
  expect(-10 * Math.log10(1 - wasteful.burnt)).toBeCloseTo(wasteful.lossDb, 1);
});

test('Optimise throws the relay for a low load, and keeps to the steps', () => {
  const { design, isThrown, after } = proposalFor(
    '#f=7.1M&load=12&e=series-l:l=0,min=0,max=6.35u,step=0.05u&e=shunt-c:c=100p,min=10p,max=1270p,step=10p,relay=yes',
  );
  // An L section from 12 to 50 Ω: 479 nH and 798 pF.
  expect(design.elements.map(({ values }) => values.c ?? values.l)).toEqual([
    expect.closeTo(8e-10, 10),
    5e-7,
  ]);
  expect([isThrown, after.worst.vswr.value < 1.1]).toEqual([true, true]);
});

test('the shade of least loss ends where the least loss has that level', () => {
  const design = withTuner('T tuner', 'f=3.6M');
  const { shades } = coverageOf([tunerOf(design)], 1.5, 'loss', [0.5]);
  const ring = shades[0].rings[0].filter(
    (gamma) => abs(gamma) < 0.8 && abs(sub(gamma, polar(1, 0))) > 1,
  );
  expect(ring.length).toBeGreaterThan(5);
  for (const gamma of range(0, ring.length, 6).map((k) => ring[k]))
    expect(
      tunedAt({ ...design, load: ohmsOf(fromPlane('gamma', gamma), 50) }, 3.6e6, {
        vswr: 1.5,
        duty: 100,
      }).best.lossDb,
    ).toBeCloseTo(0.5, 1);
});

test('the feeder’s lengths that suit are half waves apart', () => {
  const design = designOf('#f=15M&load=50&e=series-c:c=1n,min=900p,max=1n&e=line:len=15,z0=400');
  const { runs } = suitedLengths(design, [{ start: 15e6, stop: 15e6 }], { vswr: 2, duty: 100 });
  expect(runs.map(({ best }) => Math.round(best))).toEqual([10, 20, 30]);
});

const RATED =
  '#f=3.6M&power=100&e=series-c:c=150p,q=1k,min=20p,max=250p,vmax=VOLTS&e=shunt-l:l=5u,q=200,min=100n,max=28u&e=series-c:c=150p,q=1k,min=20p,max=250p&load=25-600j';
const WITHIN_2 = { vswr: 2, duty: 100 };

test('a setting keeps to the ratings where one can, and is flagged where none can', () => {
  const bestFor = (volts) => {
    const design = designOf(RATED.replace('VOLTS', volts));
    const { best } = tunedAt(design, 3.6e6, WITHIN_2);
    return { ...best, peak: Math.SQRT2 * flowOf(withSetting(design, best)).parts[0].volts };
  };
  const free = bestFor('10k');
  const held = bestFor(String(Math.round(0.97 * free.peak)));
  expect(held.peak).toBeLessThan(0.971 * free.peak);
  expect([held.overload, held.vswr <= 2.001]).toEqual([undefined, true]);
  expect(faultsText({ best: bestFor('100') }, 2)).toEqual([
    expect.stringMatching(/^overloaded: .* C1’s limit of 100 V/),
  ]);
});

test('the most volts include those of a fixed coil, in the table and in the shade', () => {
  const design = designOf(
    '#f=3.6M&power=100&load=25-600j&e=shunt-c:c=800p,min=100p,max=2n&e=series-l:l=1u,min=0,max=5u&e=series-l:l=26u',
  );
  const { best } = tunedAt(design, 3.6e6, WITHIN_2);
  // 100 W in 25 Ω are 2 A.
  expect(best.volts).toBeCloseTo(2 * 2 * Math.PI * 3.6e6 * 26e-6, 0);
  const tuner = tunerOf(design);
  const places = tuner.dials.map((dial, k) => placeOn(dial, best.values[k].value));
  expect(
    Math.sqrt(100 * 50 * mostSquareVolts(tuner, places, loadPoint(design.load, design))),
  ).toBeCloseTo(best.volts, 3);
});

test('a band without data leaves the feeder’s advice for the others', () => {
  const design = designWith(
    dataFrom(onePortText(() => [100, 50], 3e6, 8e6, 11)),
    `${RATED.replace(',vmax=VOLTS', '').replace('25-600j', 'file:FILE')}&e=line:len=10`,
  );
  const bands = [3.6e6, 7.1e6, 14e6].map((start) => ({ start, stop: 1.01 * start }));
  expect(feederAdvice(design, suitedLengths(design, bands, WITHIN_2)).text).toMatch(
    /^The data does not cover 14–14.14 MHz. Every feeder .* suits all the other bands/,
  );
});

const RATED_C = '&e=series-c:c=150p,q=1k,min=20p,max=250p,vmax=1k';
const RATED_T = `${RATED_C}&e=shunt-l:l=5u,q=200,min=100n,max=28u${RATED_C}`;

test('a band’s row tells of an overload at one of its ends', () => {
  const design = designOf(
    `#f=3.75M&power=100&load=circuit:a&e.a=series-rlc:form=series,r=12,l=120u,c=15p${RATED_T}`,
  );
  const row = tunedIn(design, { start: 3.5e6, stop: 4e6 }, WITHIN_2);
  expect(row.best.overload).toBeUndefined();
  expect(faultsText(row, 2)[0]).toMatch(/^at 3.5 MHz, overloaded/);
});

test('a feeder that the table can tune within the ratings is among those that suit', () => {
  const design = designOf(
    `#f=4M&power=400&load=circuit:d&e.d=line:len=15,z0=900,vf=0.96,loss=0.07,at=14M&end.d=open${RATED_T}&e=line:len=10,z0=400,vf=0.9`,
  );
  expect(faultsText(tunedAt(design, 4e6, WITHIN_2), 2)).toEqual([]);
  const { runs } = suitedLengths(design, [{ start: 4e6, stop: 4e6 }], WITHIN_2);
  expect(runs.some(({ from, to }) => from <= 10 && to >= 10)).toBe(true);
});

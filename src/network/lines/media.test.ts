import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { validityWarnings } from '../../text/line-text';
import { reasonText } from '../../text/reasons';
import { readLink } from '../../link/link';
import { complex } from '../../math/complex';
import { between } from '../../testing/arbitraries';
import cases from '../../testing/fixtures/lines.json';
import { designOf, expectClose, resultsFor } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import { matchFamilies } from '../matching/solutions';
import { cableWaves } from './cable';
import { listedAs, searchCables } from './cables';
import { coplanarAtRest } from './coplanar';
import { lossesFrom, matchedDbPerMetre } from './data-sheet';
import { printedFault } from './faults';
import { lineAt } from './line';
import { microstripAtRest } from './microstrip';
import { SUBSTRATES } from './substrates';
import {
  effectivePermittivity,
  idealised,
  madeOf,
  ohmsAt,
  stripOf,
} from '../circuit/line-synthesis';

const within = (actual, expected, share) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
const cable = (name) => listedAs(name).cable;

test.each(cases)('$name', ({ link, expected, tolerance }) => {
  expectClose(resultsFor(link), expected, tolerance);
});

describe('cables', () => {
  test('RG-174 at 1 MHz is far from real', () => {
    const { ohms, nepers, radians } = cableWaves(cable('RG-174'))(1e6);
    expectClose([ohms.re, ohms.im], [53.06, -12.132], 1e-5);
    expectClose([nepers, radians], [0.0077747, 0.033683], 1e-6);
  });

  test.each([
    ['RG-213', [10, 400, 1000], [0.55, 4.1, 8], 0.065],
    ['RG-174', [1, 10, 1000], [1.9, 3.3, 34], 0.1],
    ['LMR-400', [150, 900, 2500], [1.5, 3.9, 6.8], 0.04],
    ['Heliax ½″', [10, 100, 1000], [0.205, 0.661, 2.22], 0.005],
  ])(
    '%s loses what its maker says, from the table and from those figures',
    (name, megahertz, losses, share) => {
      const figures = megahertz.map((f, k) => ({
        frequency: f * 1e6,
        dbPerMetre: losses[k] / 30.48,
      }));
      const own = { ...cable(name), ...lossesFrom(figures.slice(1), cable(name)) };
      for (const [k, { frequency, dbPerMetre }] of figures.entries()) {
        within(matchedDbPerMetre(cable(name), frequency), dbPerMetre, share);
        if (k > 0) within(matchedDbPerMetre(own, frequency), dbPerMetre, 0.005);
      }
    },
  );

  test('one figure is met exactly, and no figures give a negative loss', () => {
    const at = (megahertz, db) => ({ frequency: megahertz * 1e6, dbPerMetre: db / 30.48 });
    const coax = { medium: 'cable', z0: 50, vf: 0.66 };
    within(
      matchedDbPerMetre({ ...coax, ...lossesFrom([at(1, 1.9)], coax) }, 1e6),
      1.9 / 30.48,
      1e-4,
    );
    expect(lossesFrom([at(1, 3), at(100, 10)], coax).k2).toBe(0);
    expect(lossesFrom([at(1, 0.01), at(100, 10)], coax).k1).toBe(0);
    expect(lossesFrom([at(100, 2)], coax, 1 / 30.48).k0).toBeCloseTo(4.343 / 50, 5);
  });

  test('without loss it is the ideal line', () => {
    const gamma = (keys) =>
      resultsFor(`#f=14M&load=9+70j&e=line:len=7,z0=75,vf=0.8${keys}`).input.gamma;
    expectClose(gamma(',medium=cable,k0=0,k1=0,k2=0'), gamma(''), 1e-13);
  });

  test.each([
    ['rg58', 'RG-58'],
    ['RG 58 C/U', 'RG-58'],
    ['RG-8', 'RG-8'],
    ['mini 8', 'RG-8X'],
    ['lmr400', 'LMR-400'],
    ['ladder line', '450 Ω window'],
    ['450 ohm', '450 Ω window'],
    ['twin lead', '300 Ω twin'],
    ['LDF4', 'Heliax ½″'],
    ['belden 8267', 'RG-213'],
    ['RG-214', undefined],
  ])('“%s” finds %s', (typed, name) => expect(searchCables(typed)[0]?.cable.name).toBe(name));
});

describe('printed lines', () => {
  const line = (w, gap, h, er, t = 0.035) => ({
    medium: gap ? 'cpwg' : 'microstrip',
    w: w / 1e3,
    gap: gap / 1e3,
    h: h / 1e3,
    t: t / 1e3,
    er,
    tand: 0,
  });

  // A finite-difference solution of the static field, made apart from this code.
  test.each([
    [3, 0, 1.6, 4.4, 50.13, 3.303],
    [0.34, 0, 0.2, 4.1, 52.57, 2.987],
    [1, 0.2, 1.6, 4.4, 50.77, 2.602],
    [1.5, 0.3, 1.6, 4.4, 49.45, 2.705],
    [0.8, 0.15, 0.8, 4.4, 46.59, 2.633],
    [0.34, 0.3, 0.2, 4.1, 50.89, 2.864],
  ])('%d mm with gaps of %d on %d agrees with the field', (w, gap, h, er, ohms, effective) => {
    within(ohmsAt(line(w, gap, h, er), 1e7), ohms, 0.003);
    within(effectivePermittivity(line(w, gap, h, er), 1e7), effective, 0.003);
  });

  test('far grounds leave a microstrip, and nearer ones only lower the impedance', () => {
    fc.assert(
      fc.property(between(-1, 1.3), between(1, 12), (power, er) => {
        const all = [300, 3, 1, 0.3].map(
          (gap) => coplanarAtRest(line(10 ** power, gap, 1, er, 0.01)).ohms,
        );
        within(all[0], microstripAtRest(line(10 ** power, 0, 1, er, 0.01)).ohms, 0.006);
        expect(all).toEqual(all.toSorted((a, b) => b - a));
      }),
      { numRuns: 30 },
    );
  });

  test('on a deep substrate, thin copper with k = 1/√2 has η/(4√ε_eff)', () => {
    const { ohms, effective } = coplanarAtRest(line(1, (Math.SQRT2 - 1) / 2, 500, 9, 0));
    within(effective, 5, 0.001);
    within(ohms, 376.7303 / 4 / Math.sqrt(5), 0.003);
  });

  test('synthesis and analysis are inverses', () => {
    const stack = fc
      .tuple(
        fc.constantFrom(...SUBSTRATES),
        fc.constantFrom('microstrip', 'cpwg'),
        between(2e-4, 1e-3),
      )
      .map(([[, board], medium, gap]) => ({ ...board, medium, gap }));
    fc.assert(
      fc.property(
        stack,
        between(42, 75),
        between(1, 400),
        between(1e8, 1e10),
        (own, z0, deg, at) => {
          const made = madeOf(own, { medium: 'ideal', z0, deg, at, vf: 1, loss: 0 }, at);
          expect(printedFault(made)).toBeNull();
          const back = idealised(made, at);
          within(back.z0, z0, 2e-5);
          within(back.deg, deg, 2e-5);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('an impedance out of reach gets the range', () => {
    expect(reasonText(stripOf({ medium: 'microstrip', ...SUBSTRATES[0][1] }, 400, 1e9))).toMatch(
      /400 Ω is out of reach.* to 2\d\d Ω/,
    );
  });

  test('it says where its model ends', () => {
    expect(validityWarnings(line(3, 0, 1.6, 4.4), 1e9)).toEqual([]);
    expect(validityWarnings(line(0.34, 0.3, 0.2, 4.1), 2.4e9)).toEqual([]);
    expect(validityWarnings(line(3, 0, 1.6, 4.4), 3e10)).toEqual([
      expect.stringMatching(/too high/),
    ]);
    expect(validityWarnings(line(3, 0, 1.6, 4.4), 1e7)).toEqual([
      expect.stringMatching(/skin depths/),
    ]);
    expect(validityWarnings(line(200, 0, 1, 4.4), 1e9)).toEqual([
      expect.stringMatching(/0.01 to 100/),
    ]);
    expect(validityWarnings(line(1, 0.12, 1.6, 4.4), 1e8)).toEqual([
      expect.stringMatching(/gap is narrow/),
    ]);
  });

  test.each(['microstrip', 'cpwg,gap=1e-3'])(
    '%s in air, without thickness, is as fast as light',
    (medium) => {
      const [{ values }] = designOf(`#e=line:len=1,medium=${medium},w=1e-3,h=1e-3,er=1`).elements;
      within(lineAt(values, 299_792_458).degrees, 360, 1e-6);
      expect(lineAt(values, 1e9).nepers).toBeLessThan(0.1);
    },
  );
});

test.each([
  ['len=1,medium=cpwg,w=1e-3,gap=30u,h=1e-3,t=35u,er=4', /gap is too narrow/],
  ['len=1,medium=microstrip,w=0,h=1e-3,er=4', /needs w.*greater than 0/],
  ['len=1,medium=microstrip,w=1e-3,h=1e-3,er=0.5', /less than 1/],
  ['len=1,medium=microstrip,w=3,h=1e-3,er=4', /within a factor/],
  ['deg=9,medium=cable', /needs len.*only with medium ideal/],
  ['len=1,medium=cable,name=RG-58', /needs its numbers/],
  ['len=1,k1=0.2', /k1.*only with medium cable/],
])('a link with %s says why not', (keys, reason) => {
  expect(readLink(`#e=line:${keys}`).problems).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['a cable', cable('RG-213'), 14e6],
  ['window line', cable('450 Ω window'), 14e6],
  ['microstrip', { medium: 'microstrip', ...SUBSTRATES[0][1] }, 2.4e9],
])('Match’s stubs, made of %s, match with their loss', (_, material, frequency) => {
  const design = designOf(`#f=${frequency}&load=30-280j`);
  const choices = {
    q: 5,
    stubDegreesApart: 45,
    sectionOhms: 75,
    coilQ: 100,
    capacitorQ: 1000,
    material,
  };
  const { solutions } = matchFamilies(analyse(design).input, complex(50), design, choices).find(
    ({ name }) => name === 'Single stub',
  );
  expect(solutions).toHaveLength(material.medium === 'cable' ? 8 : 4);
  for (const elements of solutions) {
    expect(elements.map(({ values }) => values.medium)).toEqual([material.medium, material.medium]);
    expect(analyse({ ...design, elements }).match.vswr).toBeCloseTo(1, 6);
  }
});

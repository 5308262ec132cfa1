import { expect, test } from 'vitest';
import { complex } from '../../math/complex';
import { EMPTY_DESIGN } from '../circuit/design';
import { areAllMet } from '../problem/limits';
import { createGoalJudge } from '../problem/verdicts';
import { QUANTITIES, valueAt } from '../sweep/quantities';
import { designFilter, FILTER_TYPES } from './filter';
import { armsOf, MAX_ORDER, RESPONSES } from './prototype';

// Matthaei, Young and Jones, tables 4.05-1 and 4.05-2. Each list runs to the middle of the ladder.
test.each([
  ['butterworth', 3.0103, 4, [0.7654, 1.8478]],
  ['butterworth', 3.0103, 7, [0.445, 1.247, 1.8019, 2]],
  ['chebyshev', 0.1, 5, [1.1468, 1.3712, 1.975]],
  ['chebyshev', 0.5, 3, [1.5963, 1.0967]],
  ['chebyshev', 0.5, 7, [1.7372, 1.2583, 2.6381, 1.3444]],
  ['chebyshev', 0.5, 9, [1.7504, 1.269, 2.6678, 1.3673, 2.7239]],
  ['chebyshev', 3, 5, [3.4817, 0.7618, 4.5381]],
])('%s, %f dB, order %d has the published g values', (response, rippleDb, order, half) => {
  const arms = armsOf({ response, rippleDb, order });
  expect(arms).toHaveLength(order);
  arms.forEach(({ g }, k) =>
    expect(Math.abs(g / half[Math.min(k, order - 1 - k)] - 1)).toBeLessThan(3e-4),
  );
});

test('an elliptic filter has the rejection of the degree equation', () => {
  const { stopDb } = designFilter({
    ...IDEAL,
    response: 'elliptic',
    rippleDb: 0.17729,
    order: 5,
    stopEdge: 20e6,
  });
  // With the nome q of k = 1/2, k₁ ≈ 4·q^(n/2), and the loss is 10 log(1 + ε²/k₁²).
  expect(stopDb).toBeCloseTo(10 * Math.log10(1 + 0.04 / 0.96 / (16 * 0.0179724 ** 5)), 2);
});

const IDEAL = {
  type: 'low-pass',
  edges: [10e6],
  stopDb: 40,
  first: 'shunt',
  ohms: 75,
  coilQ: Infinity,
  capacitorQ: Infinity,
};

const BANDS = {
  'low-pass': { edges: [10e6], stopEdge: 15e6 },
  'high-pass': { edges: [10e6], stopEdge: 6e6 },
  'band-pass': { edges: [10e6, 12e6], stopEdge: 13e6 },
  'band-stop': { edges: [10e6, 14e6], stopEdge: 11e6 },
};

const between = ({ elements, goals }) => ({
  ...EMPTY_DESIGN,
  z0: 75,
  load: complex(75),
  elements,
  goals,
});

test.each(RESPONSES.flatMap((response) => FILTER_TYPES.map((type) => [response, type])))(
  'every %s %s keeps its ripple up to its edges, and gains rejection with each order',
  (response, type) => {
    let rejection = 0;
    for (let order = 1; order <= MAX_ORDER; order++) {
      const spec = {
        ...IDEAL,
        ...BANDS[type],
        response,
        type,
        order,
        rippleDb: 0.25,
        first: order % 3 ? 'shunt' : 'series',
      };
      const filter = designFilter(spec);
      for (const edge of spec.edges)
        expect(valueAt(QUANTITIES.lossDb, between(filter), edge)).toBeCloseTo(0.25, 2);
      expect(filter.passDb).toBeCloseTo(0.25, 2);
      expect(filter.stopDb).toBeGreaterThan(rejection);
      expect(filter.elements[0].kind).toMatch(spec.first);
      expect(areAllMet(createGoalJudge()(between(filter)))).toBe(filter.isEnough);
      rejection = filter.stopDb;
    }
  },
);

test('the least order is that of the textbook, and heeds the goals of the design', () => {
  // Pozar, example 8.3: 15 dB at 1.5 times the cutoff takes five parts.
  const spec = {
    ...IDEAL,
    response: 'butterworth',
    rippleDb: 3.0103,
    order: null,
    stopEdge: 15e6,
    stopDb: 15,
  };
  expect(designFilter(spec).order).toBe(5);
  // 20·n·log 3 passes 60 dB at n = 7.
  expect(
    designFilter(spec, {
      goals: [{ quantity: 'loss', sense: 'min', limit: 60, start: 30e6, stop: 40e6 }],
      bands: [],
    }).order,
  ).toBe(7);
  expect(designFilter({ ...spec, stopDb: 200 })).toBe('order');
  expect(designFilter({ ...spec, stopEdge: 9e6 })).toBe('stop-edge');
  expect(
    designFilter({ ...spec, response: 'elliptic', order: 7, rippleDb: 0.01, stopEdge: 10.05e6 }),
  ).toBe('negative');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { match, readLink, yieldOf as yieldOfHandle } from '../../library';
import { designOf, expectClose, proposalFor } from '../../testing/helpers';
import { ChainTerms } from '../problem/chain-terms';
import { POINT } from '../problem/compile';
import { elementsOf, valueOf } from './ladders/parts';
import { ladderProblemOf } from './ladders/problem';
import { Response } from './ladders/response';
import { shapesOf } from './ladders/shapes';
import { placesOf } from '../circuit/tree';
import { yieldOf } from './monte-carlo';
import { withProposal } from './proposal';

const lowPass = (keys) =>
  `#f=7.1M&band=7M:7.3M&${['shunt-c:c=820p', 'series-l:l=1.5u', 'shunt-c:c=1.2n', 'series-l:l=1.5u', 'shunt-c:c=820p'].map((part) => `e=${part},q=150${keys}`).join('&')}`;
const REJECTION = '&goal=loss:min:43:14M:14.6M';

test.each([
  ['Optimise', false],
  ['Snap', true],
])('%s keeps a rejection for the parts as they may be delivered', (_, isSnap) => {
  const exact = proposalFor(lowPass('') + REJECTION, isSnap);
  const { design, after, yields } = proposalFor(lowPass(',tol=5') + REJECTION, isSnap);
  expect(exact.yields).toBeUndefined();
  expect(after.verdicts[0].worst.value).toBeGreaterThan(45);
  expect(yields.after).toBeGreaterThan(0.995);
  expect(yields.after).toBe(yieldOf(design));
  // The same values as for exact parts would fail.
  expect(yieldOf(withProposal(design, exact))).toBeLessThan(0.9);
});

test('the search keeps its goals for a family’s parts as they may be delivered', async () => {
  const link =
    '#f=900M&load=20-10j&band=880M:920M&goal=loss:min:25:1760M:1840M&coils=wire0402&capacitors=c0402';
  const networks = await match(readLink(link));
  expect(networks.length).toBeGreaterThan(1);
  expect(networks[0].meetsGoals).toBe(true);
  expect(yieldOfHandle(networks[0].design)).toBeGreaterThan(0.995);
});

const OUT_OF_REACH = '&goal=loss:min:90:7.5M:8M';

test('a goal that is out of reach leaves the band as good as it can be, beside the nearest', () => {
  const free = proposalFor(lowPass(''));
  const { after, without } = proposalFor(lowPass('') + '&goal=loss:min:300:7.5M:8M');
  expect(without.goals).toEqual([0]);
  expect(after.worst.loss.value).toBeCloseTo(free.after.worst.loss.value, 2);
  const nearest = without.nearest.after;
  expect(nearest.verdicts[0].worst.value).toBeGreaterThan(after.verdicts[0].worst.value + 10);
});

test('the search lists the best without a goal that no network meets', async () => {
  const job = '#f=7.1M&band=7M:7.3M&load=12&most=2&lmin=50n&lmax=5u&cmin=10p&cmax=2n';
  const [free] = await match(readLink(job));
  const [first] = await match(readLink(job + OUT_OF_REACH));
  expect(String(first)).toContain('without the goal');
  expect(first.lossDb).toBeCloseTo(free.lossDb, 2);
});

test('the fast path has the general one’s values, slopes and curvatures', () => {
  const design = designOf(
    '#f=1G&band=0.9G:1.1G&load=20-30j&state=load=80&match=1&e=line:len=0.1,loss=2&e=series-r:r=3&goal=vswr:max:2:0.95G:1G&goal=loss:min:20:2G:2.2G',
  );
  const problem = ladderProblemOf(design);
  const points = Int32Array.from({ length: 30 }, (_, k) =>
    Math.floor((k * problem.points.length) / POINT / 30),
  );
  const shapes = [1, 3, 5].flatMap((size) => shapesOf(size, true));
  for (const [shape, drawn] of fc.sample(
    fc.tuple(
      fc.constantFrom(...shapes),
      fc.array(fc.integer({ min: -15, max: 15 }), { minLength: 5 }),
    ),
    40,
  )) {
    const sizes = Float64Array.from(shape, (_, k) => drawn[k] / 10 + k / 77);
    const chain = elementsOf({ shape, optima: [sizes] }, problem);
    const leaves = chain.flatMap((top) =>
      placesOf([top])
        .map(({ element }) => element)
        .filter(({ values }) => !values.of)
        .toSorted((a, b) => ('c' in a.values) - ('c' in b.values)),
    );
    const coordinates = shape.map((rung, k) => ({
      id: leaves[k].id,
      key: rung.kind,
      valueAt: (size) => valueOf(rung, size, problem),
    }));
    const fast = new Response(problem);
    fast.turnTo(shape);
    const [one, other] = [fast, new ChainTerms(problem, design, chain, coordinates)].map(
      (terms) => {
        terms.choose(points);
        terms.fill(sizes);
        return Array.from(points, (_, j) => {
          terms.differentiate(j);
          return [
            terms.values[j],
            ...[terms.slope, terms.curvatureRe, terms.curvatureIm].flatMap((own) => [
              ...own.subarray(0, shape.length),
            ]),
          ];
        });
      },
    );
    expectClose(other, one, 1e-3);
  }
});

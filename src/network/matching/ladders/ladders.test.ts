import { randomLcg } from 'd3-random';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resultsOf } from '../../../files/writers/results';
import { TRANSISTOR } from '../../../link/examples';
import { readLink, writeBareLink } from '../../../link/link';
import cases from '../../../testing/fixtures/ladders.json';
import { dataFrom, expectClose } from '../../../testing/helpers';
import { NO_REAL_FILES, onePortText, REAL, seriesRlc } from '../../../testing/samples';
import { analyse } from '../../analysis/analysis';
import { ladderQuestion } from '../../../library/questions';
import { POINT } from '../../problem/compile';
import { pointsInBands } from '../../sweep/points';
import { fanoEstimate } from '../fano';
import { withSolution } from '../node';
import { Response } from './response';
import { findingsOf } from './rows';
import { laddersOf } from './find';
import { shapesOf, keyOf } from './shapes';

function search(snapshot) {
  const question = ladderQuestion(snapshot.design);
  if (typeof question === 'string') return question;
  const ladders = laddersOf(question.problem);
  const flat = (row) => ({ ...row, lossDb: row.worst.loss.value, vswr: row.worst.vswr.value });
  const { bare, rows } = findingsOf(question, ladders);
  return { bare: flat(bare), rows: rows.map(flat), problem: question.problem, ladders };
}

const kindsOf = ({ parts }) => parts.map(({ kind }) => kind);

test.for(cases)(
  'the best known network is found: $name',
  ({ link, file, lossDb, unmatchedDb }, { skip }) => {
    skip(Boolean(file && NO_REAL_FILES), NO_REAL_FILES);
    const given = readLink(link);
    const load = file
      ? { file: dataFrom(readFileSync(new URL('dipole-v2.s1p', REAL))), port: 0 }
      : given.design.load;
    const { bare, rows } = search({ ...given, design: { ...given.design, load } });
    expect(bare.lossDb).toBeCloseTo(unmatchedDb, 2);
    expect(rows[0].lossDb).toBeLessThan(lossDb + 0.005);
    for (const [k, row] of rows.slice(1).entries())
      expect(row.lossDb).toBeGreaterThan(rows[k].lossDb - 0.0051);
    const best = rows.filter((row) => row.isBestOfSize).map(({ parts }) => parts.length);
    expect(best.toSorted((a, b) => a - b)).toEqual(
      [...new Set(rows.map(({ parts }) => parts.length))].sort((a, b) => a - b),
    );
  },
);

test('there are 4, 10, 24 and 58 different ladders of one to four parts', () => {
  expect([1, 2, 3, 4].map((size) => new Set(shapesOf(size).map(keyOf)).size)).toEqual([
    4, 10, 24, 58,
  ]);
});

test.each([
  // Bode and Fano's own forms: exp(−π/(R·C·Δω)), and exp(−π/(Q·b)).
  [
    'f=50M&load=200&e=shunt-c:c=30p&band=1M:100M',
    Math.exp(-Math.PI / (200 * 30e-12 * 2 * Math.PI * 99e6)),
  ],
  [
    'f=10M&load=10&e=series-rlc:form=series,l=4u,c=63.326p&band=9.5125M:10.5125M',
    Math.exp(-Math.PI / (25.1327 * 0.1)),
  ],
])('no lossless ladder beats the bound: %s', (keys, reflection) => {
  const given = readLink(`#${keys}&ql=inf&qc=inf`);
  const { ladders, problem, rows, bare } = search(given);
  const bound = -10 * Math.log10(1 - reflection ** 2);
  expect(fanoEstimate(problem, given.design.bands).lossDb).toBeCloseTo(bound, 3);
  for (const { cost } of ladders) expect(cost).toBeGreaterThan(bound);
  expect(rows[0].lossDb).toBeLessThan(bare.lossDb / 2);
});

test('a load behind a long cable, or a typed one, has no estimate', () => {
  for (const keys of ['load=9&e=line:len=40', 'load=9-30j']) {
    const given = readLink(`#f=10M&${keys}&band=9M:11M&most=1`);
    expect(fanoEstimate(search(given).problem, given.design.bands)).toBeNull();
  }
});

test.each([0, 1, 2])(
  'applied at node %d, each row gives its figures at every measured point',
  (node) => {
    const random = randomLcg(3);
    const noisy = (f) => seriesRlc(20, 4e-6, 31.4e-12)(f).map((part) => part + random() - 0.5);
    const file = dataFrom(onePortText(noisy, 13e6, 15e6, 157));
    const link = `#f=14M&source=40+9j&load=file:${file.id}&e=series-l:l=99n,q=40&e=line:len=3,loss=0.1,at=9M&band=13.7M:14M,14.4M:14.6M&most=3&match=${node}`;
    const shelf = new Map([[file.id, file]]);
    const { design, view } = readLink(link, shelf);
    const { rows, ladders } = search({ design, view });
    expect(rows.length).toBeGreaterThan(2);
    // The search's own arithmetic agrees too.
    const least = Math.min(...ladders.map(({ cost }) => cost));
    expect(Math.abs(rows[0].lossDb - least)).toBeLessThan(0.0051);
    for (const { parts, lossDb, vswr } of rows) {
      const applied = readLink(
        writeBareLink({ design: { ...design, elements: withSolution(design, parts, node) }, view }),
        shelf,
      ).design;
      const all = [...pointsInBands(design, design.bands).frequencies].map((frequency) =>
        resultsOf(analyse({ ...applied, frequency })),
      );
      expectClose(
        [
          Math.max(...all.map((one) => -Number(one.transducerGainDb))),
          Math.max(...all.map((one) => one.match.vswr)),
        ],
        [lossDb, vswr],
      );
    }
  },
);

test('the same question gets the same answer', () => {
  const ask = () => search(readLink('#f=7M&load=9-80j&band=6M:8M&most=3')).rows;
  expect(ask()).toEqual(ask());
});

test('a part that does nothing is dropped, and where nothing helps there is no list', () => {
  const { rows } = search(readLink('#f=7M&load=50-80j&band=7M:7M&ql=inf&qc=inf'));
  expect(kindsOf(rows[0])).toEqual(['series-l']);
  expect(Math.max(...rows.map(({ parts }) => parts.length))).toBeLessThan(4);
  expect(search(readLink('#f=7M&load=51&band=7M:8M&most=3')).rows).toEqual([]);
});

test('it keeps to the values and the kinds that are asked for', () => {
  const link = '#f=14M&load=12-30j&band=13M:15M&most=3';
  const ranged = search(readLink(`${link}&lmin=200n&lmax=400n&cmax=300p`));
  for (const { values } of ranged.rows.flatMap(({ parts }) => parts))
    expect(values.l ? values.l >= 200e-9 && values.l <= 400e-9 : values.c <= 300e-12).toBe(true);
  const kinds = (needs) =>
    search(readLink(`${link}&needs=${needs}`)).rows.map((row) => kindsOf(row).join());
  for (const own of kinds('low-pass')) expect(own).not.toMatch(/series-c|shunt-l/);
  const both = kinds('dc-block,dc-ground');
  expect(both.length).toBeGreaterThan(0);
  for (const own of both) expect(own).toMatch(/series-c.*shunt-l(?!.*series-c)/);
});

test('a DC block that nothing else needs has a value that can be bought', () => {
  const [{ parts }] = search(readLink('#f=14M&band=13M:15M&most=2&needs=dc-block')).rows;
  expect(parts.map(({ values }) => values.c < 1e-7)).toEqual([true]);
});

test.each([
  ['load=-20', /negative resistance/],
  ['load=30j', /purely reactive/],
  ['load=open&e=line:deg=20', /purely reactive/],
  ['source=9j', /positive resistance/],
  ['state=load=-20;name=hot', /with “hot”, .*negative/],
  ['goal=loss:max:1:1M:5M&goal=gain:max:-3:4M:9M', /contradict/],
  ['pads=shunt,shunt&needs=dc-block', /These pads cannot do it/],
  ['e=series-r:r=inf&e=shunt-r:r=9&match=2', /nothing gets through/],
  ['aim=noise&e=s:s11=0,s21=9,s12=0,s22=0', /no source of the least noise/],
])('%s is refused', (keys, cause) => {
  expect(search(readLink(`#band=900M:1G&${keys}`))).toMatch(cause);
});

test('aimed at noise, it comes near NFmin over the band', () => {
  const { rows, bare } = search(
    readLink(`#f=4G&${TRANSISTOR}&band=3.9G:4.1G&aim=noise&most=2&ql=inf&qc=inf`),
  );
  expect(bare.worst.nf.value).toBeGreaterThan(2.9);
  expect(rows[0].worst.nf.value).toBeCloseTo(1.6, 1);
});

test('the slopes of every shape, traps included, are those of its values', () => {
  const link =
    '#f=9M&source=30+9j&load=20-30j&e=attenuator:db=1&match=1&band=8M:9M&goal=vswr:max:2:8M:9M&goal=loss:min:9:20M:20M';
  const { problem } = ladderQuestion(readLink(link).design);
  const response = new Response(problem);
  response.chosen = Int32Array.of(0, problem.objectives, problem.points.length / POINT - 1);
  const random = randomLcg(7);
  for (const shape of shapesOf(4, true)) {
    response.turnTo(shape);
    const sizes = Float64Array.from(shape, () => 2 * random() - 1);
    const at = (own) => (response.fill(own), response.values.slice(0, 3));
    const moved = Array.from(sizes, (size, k) =>
      [1e-5, -1e-5].map((nudge) => at(sizes.with(k, size + nudge))),
    );
    at(sizes).forEach((_, term) => {
      response.differentiate(term);
      expectClose(
        [...response.slope.subarray(0, 4)],
        moved.map(([up, down]) => (up[term] - down[term]) / 2e-5),
        1e-4,
      );
    });
  }
});

test('a goal on noise is met, though the search’s own arithmetic has no noise', () => {
  const link = `#f=4G&${TRANSISTOR}&band=3.9G:4.1G&most=2`;
  const [free] = search(readLink(link)).rows;
  const [bound] = search(readLink(`${link}&goal=nf:max:1.9:3.9G:4.1G`)).rows;
  expect(free.worst.nf.value).toBeGreaterThan(2);
  expect(bound.worst.nf.value).toBeCloseTo(1.9, 2);
  expect(bound.verdicts[0].status).toBe('met');
});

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
import { filesInUse } from '../../data/measured';
import { fanoEstimate } from '../fano';
import { bandPoints, joined } from '../goal';
import { withSolution } from '../node';
import { problemOf } from './problem';
import { findingsOf } from './rows';
import { searchLadders } from './search';
import { shapesOf } from './shapes';
import { tuneLadder } from './tune';

async function search({ design, view }, demands = {}) {
  const bands = view.bands.map((band) => bandPoints(band, filesInUse(design)));
  const constraints = { ...view, ...demands };
  const problem = problemOf(design, view, bands, constraints);
  if ('cause' in problem) return problem;
  const ladders = await searchLadders(constraints, async (shape, grown) =>
    tuneLadder(shape, grown, problem),
  );
  return { ...findingsOf(design, view, bands, problem, ladders), problem, ladders, bands };
}

const kindsOf = ({ parts }) => parts.map(({ kind }) => kind);

test.for(cases)(
  'the best known network is found: $name',
  async ({ link, file, lossDb, unmatchedDb }, { skip }) => {
    skip(Boolean(file && NO_REAL_FILES), NO_REAL_FILES);
    const given = readLink(link);
    const load = file
      ? { file: dataFrom(readFileSync(new URL('dipole-v2.s1p', REAL))), port: 0 }
      : given.design.load;
    const { bare, rows } = await search({ ...given, design: { ...given.design, load } });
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
  expect([1, 2, 3, 4].map((size) => new Set(shapesOf(size).map(String)).size)).toEqual([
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
])('no lossless ladder beats the bound: %s', async (keys, reflection) => {
  const given = readLink(`#${keys}&ql=inf&qc=inf`);
  const { ladders, problem, rows, bare } = await search(given);
  const bound = -10 * Math.log10(1 - reflection ** 2);
  expect(fanoEstimate(problem, given.view.bands).lossDb).toBeCloseTo(bound, 3);
  for (const { lossDb } of ladders) expect(lossDb).toBeGreaterThan(bound);
  expect(rows[0].lossDb).toBeLessThan(bare.lossDb / 2);
});

test('a load behind a long cable, or a typed one, has no estimate', async () => {
  for (const keys of ['load=9&e=line:len=40', 'load=9-30j']) {
    const given = readLink(`#f=10M&${keys}&band=9M:11M&most=1`);
    expect(fanoEstimate((await search(given)).problem, given.view.bands)).toBeNull();
  }
});

test.each([0, 1, 2])(
  'applied at node %d, each row gives its figures at every measured point',
  async (node) => {
    const random = randomLcg(3);
    const noisy = (f) => seriesRlc(20, 4e-6, 31.4e-12)(f).map((part) => part + random() - 0.5);
    const file = dataFrom(onePortText(noisy, 13e6, 15e6, 157));
    const link = `#f=14M&source=40+9j&load=file:${file.id}&e=series-l:l=99n,q=40&e=line:len=3,loss=0.1,at=9M&band=13.7M:14M,14.4M:14.6M&most=3&match=${node}`;
    const shelf = new Map([[file.id, file]]);
    const { design, view } = readLink(link, shelf);
    const { rows, bands, ladders } = await search({ design, view });
    expect(rows.length).toBeGreaterThan(2);
    // The search's own arithmetic agrees too.
    const least = Math.min(...ladders.map(({ lossDb }) => lossDb));
    expect(Math.abs(rows[0].lossDb - least)).toBeLessThan(0.0051);
    for (const { parts, lossDb, vswr } of rows) {
      const applied = readLink(
        writeBareLink({ design: { ...design, elements: withSolution(design, parts, node) }, view }),
        shelf,
      ).design;
      const all = [...joined(bands)].map((frequency) =>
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

test('the same question gets the same answer', async () => {
  const ask = async () => (await search(readLink('#f=7M&load=9-80j&band=6M:8M&most=3'))).rows;
  expect(await ask()).toEqual(await ask());
});

test('a part that does nothing is dropped, and where nothing helps there is no list', async () => {
  const { rows } = await search(readLink('#f=7M&load=50-80j&band=7M:7M&ql=inf&qc=inf'));
  expect(kindsOf(rows[0])).toEqual(['series-l']);
  expect(Math.max(...rows.map(({ parts }) => parts.length))).toBeLessThan(4);
  expect((await search(readLink('#f=7M&load=51&band=7M:8M&most=3'))).rows).toEqual([]);
});

test('it keeps to the values and the kinds that are asked for', async () => {
  const link = '#f=14M&load=12-30j&band=13M:15M&most=3';
  const ranged = await search(readLink(`${link}&lmin=200n&lmax=400n&cmax=300p`));
  for (const { values } of ranged.rows.flatMap(({ parts }) => parts))
    expect(values.l ? values.l >= 200e-9 && values.l <= 400e-9 : values.c <= 300e-12).toBe(true);
  const kinds = async (demands) =>
    (await search(readLink(link), demands)).rows.map((row) => kindsOf(row).join());
  for (const own of await kinds({ isLowPass: true })) expect(own).not.toMatch(/series-c|shunt-l/);
  const both = await kinds({ blocksDc: true, drainsDc: true });
  expect(both.length).toBeGreaterThan(0);
  for (const own of both) expect(own).toMatch(/series-c.*shunt-l(?!.*series-c)/);
});

test('a DC block that nothing else needs has a value that can be bought', async () => {
  const [{ parts }] = (await search(readLink('#f=14M&band=13M:15M&most=2'), { blocksDc: true }))
    .rows;
  expect(parts.map(({ values }) => values.c < 1e-7)).toEqual([true]);
});

test.each([
  ['load=-20', 'active'],
  ['load=30j', 'reactive'],
  ['load=open&e=line:deg=20', 'reactive'],
  ['source=9j', 'source'],
  ['e=series-r:r=inf&e=shunt-r:r=9&match=2', 'blocked'],
  ['aim=noise&e=s:s11=0,s21=9,s12=0,s22=0', 'noise'],
])('%s is refused', async (keys, cause) => {
  expect(await search(readLink(`#band=900M:1G&${keys}`))).toMatchObject({ cause });
});

test('aimed at noise, it comes near NFmin over the band', async () => {
  const { rows, bare } = await search(
    readLink(`#f=4G&${TRANSISTOR}&band=3.9G:4.1G&aim=noise&most=2&ql=inf&qc=inf`),
  );
  expect(bare.noiseDb).toBeGreaterThan(2.9);
  expect(rows[0].noiseDb).toBeCloseTo(1.6, 1);
});

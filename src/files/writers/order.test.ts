import { csvParse } from 'd3-dsv';
import { expect, test } from 'vitest';
import { readLink } from '../../link/link';
import { knownPackage, lackOfNumber } from '../../network/parts/packages';
import { dataFrom, designOf, designWith } from '../../testing/helpers';
import { orderCsv, orderNotes } from './order';
import { partsList } from './parts-list';

function orderOf(link) {
  const { design } = readLink(link);
  return csvParse(orderCsv(design));
}

test('the order has a line for each different part, and a user’s text is no formula', () => {
  const design = designOf(
    '#f=7M&repeat=2&e=shunt-c:c=147p,stock=drawer,first=100p,second=47p&e=series-c:c=100p,stock=drawer&e=series-l:l=1u,stock=k,part=%3D1%222,tol=5,package=%2B1&e=series-coil:core=T50-6,turns=14,stack=2',
  );
  expect(orderCsv(design).split('\r\n')).toEqual([
    'Quantity,Manufacturer Part Number,Customer Reference,Description,Value,Tolerance,Alternative Part Number,Comment,Designator,Footprint,Note',
    '4,,C1A C1A_2 C2 C2_2,Capacitor: My drawer,100 pF,,,100pF,"C1A,C1A_2,C2,C2_2",,',
    '2,,C1B C1B_2,Capacitor: My drawer,47 pF,,,47pF,"C1B,C1B_2",,',
    `2,"'=1""2",L3 L3_2,Inductor,1 µH,5%,,"1uH 5% =1""2","L3,L3_2",'+1,`,
    expect.stringMatching(
      /^4,T50-6,L4 L4_2,Wound coil,"14 turns on 2 × T50-6; 1.568 µH, Q \d+ at 7 MHz; 40 cm of wire",,,"14 turns on 2 x T50-6, 1.568uH","L4,L4_2",T50 toroid,$/,
    ),
    '',
  ]);
  expect(orderNotes(design)).toEqual([expect.stringContaining('a package for C1, C2.')]);
});

test('an empty series pad gets a link of its neighbours’ size, and an empty shunt pad nothing', () => {
  const link =
    '#pads=series,shunt,series,shunt&e=shunt-c:c=1p,stock=c0402&e=series-l:l=10n,stock=wire0402';
  expect(orderOf(link).map((row) => [row.Designator, row.Comment, row.Footprint])).toEqual([
    ['C1', '1pF', '0402'],
    ['L2', '10nH', '0402'],
    ['RP1', '0R', '0402'],
  ]);
  const { design } = readLink(link);
  expect(partsList(design)).toContain('\nRP1\tLink on pad 1\t0 Ω (0402)\t');
  expect(orderOf(link.replace('pads=series,', 'pads='))).toHaveLength(2);
});

test('a line beside the pads keeps their link, and what does not suit them is told', () => {
  const link =
    '#pads=shunt,series,shunt&e=shunt-c:c=1p,stock=c0201&e=shunt-l:l=3.3n,stock=wire0402';
  expect(orderOf(`${link}&e=line:deg=20`).at(-1).Designator).toBe('RP2');
  expect(orderNotes(designOf(link))).toEqual([expect.stringContaining('0201 and 0402')]);
  expect(orderNotes(designOf(link.replace('series,shunt', 'series')))[0]).toContain('do not fit');
});

test('an RLC is ordered as its parts', () =>
  expect(
    orderOf('#e=shunt-rlc:form=parallel,l=1u,c=100p&e=line:deg=9')
      .slice(0, 2)
      .map((row) => [row.Designator, row.Comment]),
  ).toEqual([
    ['Z1L', '1uH'],
    ['Z1C', '100pF'],
  ]));

test('coupled inductors have their values', () =>
  expect(orderOf('#e=coupled:l1=1u,l2=4u,k=0.8,q=50')[0]).toMatchObject({
    Value: 'L₁ 1 µH, L₂ 4 µH, k 0.8, Q 50',
    Comment: 'L1 1uH, L2 4uH, k 0.8',
  }));

test('no line has more than 200 designators', () => {
  const rows = orderOf(`#repeat=90${'&e=series-c:c=1p'.repeat(3)}`);
  expect(rows.map((row) => [row.Quantity, row.Designator.split(',').length])).toEqual([
    ['200', 200],
    ['70', 70],
  ]);
});

test.each([
  ['LQP15MN10NG02', '0402', 'packaging'],
  ['LQW18AN10NG00D', '0603', null],
  ['GJM0335C1E1R0BB01', '0201', 'packaging'],
  ['04CS10N', '0402', 'tolerance and packaging'],
  ['0603HP-10NXGLW', '0603', null],
  ['L-07C10N', '0402', 'tolerance and packaging'],
  ['L-07C10NJV6T', '0402', null],
  ['R05L1R0', '0201', 'tolerance and packaging'],
  ['500R07S1R0BV4T', '0402', null],
  ['MLG0603P10NHT000', '0201', null],
  ['C0603C0G1E100D030BA', '0201', null],
  ['C0603C100J5GACTU', '0603', null],
  ['744765110A', undefined, null],
  ['my coil', undefined, 'tolerance and packaging'],
])('%s has the package %s, and lacks %s', (part, size, lack) => {
  expect(knownPackage({ kind: 'series-l', values: { part } })).toBe(size);
  expect(lackOfNumber(part)).toBe(lack);
});

test('the order says where a number is only a file’s name', () => {
  const data = dataFrom('# GHz S RI\n1 0 0.9\n2 0.5 0.8');
  const design = designWith(data, '#e=series-l:l=10n,stock=k,part=04CS10N,data=FILE');
  const [{ Note, Footprint }] = csvParse(orderCsv(design));
  expect([Note, Footprint]).toEqual([expect.stringMatching(/^04CS10N is its file’s name/), '0402']);
  expect(orderNotes(design)).toEqual([
    expect.stringContaining('numbers of L1 are their files’ names'),
  ]);
});

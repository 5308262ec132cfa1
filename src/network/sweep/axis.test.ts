import { describe, expect, test } from 'vitest';
import { sweepCsv } from '../../files/writers/sweep';
import { readLink, writeLink } from '../../link/link';
import { designOf } from '../../testing/helpers';
import { accessTo } from '../circuit/variation';
import { readingsOver } from '../power/flow';
import { slotOf } from '../power/meter';
import { comparable } from '../queries/pin-queries';
import { sweptOver, valueAxisOf } from './axis';
import { bestValue } from './bandwidth';
import { classesOf, classRuns, fixedPointTracks } from './classes';
import { QUANTITIES, seriesOf } from './quantities';

const W = 2 * Math.PI * 1e7;

/** Holds a quantity to a formula of the swept value, at every point. */
function expectAlong(link, name, formula) {
  const swept = sweptOver(designOf(link));
  const series = seriesOf(QUANTITIES[name], swept);
  expect(swept.varied.values.length).toBeGreaterThan(4);
  swept.varied.values.forEach((value, k) => expect(series(k) / formula(value)).toBeCloseTo(1, 5));
}

describe('a sweep of a value', () => {
  test.each([
    ['e=series-r:r=5&e=series-c:c=1n&vary=2.c:1p:1n:9:log', 'reactance', (c) => -1 / (W * c)],
    ['load=20+5j&vary=load.x:1:90:7', 'reactance', (x) => x],
    ['load=20&e=series-r:r=7&vary=load.r:1:90:7', 'resistance', (r) => r + 7],
    ['load=100&e=line:deg=90&vary=1.z0:20:120:6', 'resistance', (z) => (z * z) / 100],
    ['load=1&e=series-z:z=3+4j&vary=1.z.im:1:9:5', 'reactance', (x) => x],
    ['load=1&e=series-z:z=3+4j&vary=1.z.mag:1:9:5', 'reactance', (size) => 0.8 * size],
    ['load=1&e=series-r:r=2&vary=repeat:1:9:201', 'resistance', (n) => 1 + 2 * n],
    ['load=1&e=series-branch:of=a&e.a=series-l:l=1u&vary=1A.l:1u:2u:5', 'reactance', (l) => W * l],
    ['load=circuit:a&e.a=series-r:r=1&vary=L.1.r:1:5:5', 'resistance', (r) => r],
    ['e=line:len=1&vary=1.len:1:9:5', 's21Delay', (metres) => metres / 299792458],
    ['e=attenuator:db=3&vary=1.db:1:9:5', 'noiseFigureDb', (db) => db],
  ])('%s', (link, name, formula) => expectAlong(`#f=10M&${link}`, name, formula));

  test('coupled coils, each with its own Q, have the efficiency of the textbook', () => {
    const l = 2e-6;
    const load = 10;
    const [r1, r2] = [150, 80].map((q) => (W * l) / q);
    expectAlong(
      `#f=10M&load=${load}&e=coupled:l1=2u,l2=2u,k=0.1,q1=150,q2=80&e=series-c:c=${1 / (W * W * l)}&vary=1.k:0.01:0.9:9`,
      'efficiencyPercent',
      (k) =>
        (100 * load * (k * W * l) ** 2) / ((r2 + load) * (r1 * (r2 + load) + (k * W * l) ** 2)),
    );
  });

  test('a part’s heat is that of Ohm’s law', () => {
    const swept = sweptOver(designOf('#e=series-r:r=1&vary=1.r:10:100:4'));
    const [heat] = readingsOver(swept, [slotOf(0, 'heat')]);
    [10, 40, 70, 100].forEach((r, k) => expect(heat[k]).toBeCloseTo((200 * r) / (100 + r) ** 2));
  });

  test('an L-section goes through the paper’s classes, and its fixed points are those of Eq. C-1', () => {
    const swept = sweptOver(designOf('#e=l-section:r1=80,r2=30&vary=1.r2:-160:160:321'));
    expect(classRuns(classesOf(swept)).map((run) => run.class)).toEqual([
      'elliptic',
      'parabolic',
      'hyperbolic',
      'degenerate',
      'hyperbolic',
    ]);
    // At R₂ = 160 they are 40 ± 120 Ω.
    const ends = fixedPointTracks(swept).map((track) => track.at(-2));
    expect(ends.sort((a, b) => a - b)).toEqual([expect.closeTo(11 / 21), expect.closeTo(13 / 3)]);
  });

  test('the best value is found between the points', () =>
    expect(bestValue(designOf('#load=200&e=line:deg=90&vary=1.z0:30:190:4'))).toBeCloseTo(100, 0));

  test('values that the element cannot take are left out', () => {
    const points = (link) => [...valueAxisOf(designOf(link)).points];
    expect(points('#e=transformer:n=2&vary=1.n:-1:1:3')).toEqual([-1, 1]);
    expect(points('#f=7M&e=series-coil:core=T50-6,turns=9&vary=1.turns:8:11:50')).toEqual([
      8, 9, 10, 11,
    ]);
  });

  test('a pin varies a like element in the same place, and otherwise stays as it is', () => {
    const design = designOf('#load=1&e=series-r:r=1&vary=1.r:1:2:2');
    const ohms = (link) =>
      [0, 1].map(seriesOf(QUANTITIES.resistance, sweptOver(comparable(designOf(link), design))));
    expect(ohms('#load=5&e=series-r:r=9')).toEqual([expect.closeTo(6), expect.closeTo(7)]);
    expect(ohms('#load=5&e=series-l:l=1n')).toEqual([expect.closeTo(5), expect.closeTo(5)]);
  });

  test('the table starts with the value', () => {
    const design = designOf('#f=1M&e=series-r:r=1&e=shunt-c:c=1p&vary=2.c:1p:2p:2');
    expect(sweepCsv(sweptOver(design))).toMatch(
      /^2\.c \(F\),Frequency \(Hz\),.*\r\n1e-12,1000000,/,
    );
  });
});

describe('in a link', () => {
  test('it keeps to its element when that moves, and goes with it', () => {
    const link = readLink('#e=series-r:r=1&e=shunt-c:c=1p&vary=2.c:1p:10p:5:log');
    const written = (elements) => writeLink({ ...link, design: { ...link.design, elements } });
    expect(written(link.design.elements.toReversed())).toContain('&vary=1.c:1p:10p:5:log');
    expect(written(link.design.elements.slice(0, 1))).not.toContain('vary');
    expect(accessTo(link.design, link.design.vary).value).toBe(1e-12);
  });

  test.each([
    ['3.c:1:2:5', 'no element 3'],
    ['1.l:1:2:5', 'no value “l”'],
    ['1.constructor:1:2:5', 'no value'],
    ['2.len:1:2:5', 'no value “len”'],
    ['c:1:2:5', 'load.r or load.x'],
    ['1.c:-1:2:5', 'cannot be negative'],
    ['1.c:2:1:5', 'stop above its start'],
    ['load.x:-5:5:5:log', 'cannot start below 0'],
    ['1.c:1:2', 'start:stop:points'],
    ['1.c:1:2:1e9', 'cannot be more'],
  ])('vary=%s is refused', (text, cause) => {
    const { design, problems } = readLink(`#e=shunt-c:c=1p&e=line:deg=9&vary=${text}`);
    expect(problems).toEqual([expect.stringContaining(cause)]);
    expect(design.vary).toBeNull();
  });
});

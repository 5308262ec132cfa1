import { max, range } from 'd3-array';
import { expect, test } from 'vitest';
import { sensitivityText } from '../../text/ladder-text';
import { readLink } from '../../link/link';
import { ladderQuestion } from '../../library/questions';
import { runCommand } from '../../testing/command';
import { designOf, expectClose, proposalFor } from '../../testing/helpers';
import { onePortText } from '../../testing/samples';
import { laddersOf } from '../matching/ladders/find';
import { findingsOf } from '../matching/ladders/rows';
import { yieldOf } from '../matching/monte-carlo';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { sweptOf } from '../sweep/sweeper';
import { createGoalJudge } from './verdicts';

const TUNER =
  '#f=3.6M&load=25-600j&power=100&e=series-c:c=200p,q=1k,vmax=500&e=shunt-l:l=10u,q=200&e=series-c:c=250p,q=1k,vmax=500&band=3.58M:3.62M';

const resultsOn = async (link) => (await runCommand(['results', link])).json();

test('Optimise keeps each part within its rating', async () => {
  const tuned = await runCommand(['tune', TUNER, '--json']);
  expect(tuned.status).toBe(0);
  const before = await resultsOn(TUNER);
  expect(tuned.json().lossDb).toBeLessThan(before.bands[0].lossDb - 1);
  for (const f of ['3.58M', '3.6M', '3.62M']) {
    const { elements } = (await resultsOn(tuned.json().link.replace('f=3.6M', `f=${f}`))).power;
    for (const { volts } of [elements[0], elements[2]])
      expect(Math.SQRT2 * volts).toBeLessThan(500);
  }
});

// 100 W in 50 Ω are 2 A at the peak, and the coil cancels the capacitor's 1000 Ω.
const RESONANT =
  '#f=1M&power=100&goal=vswr:max:2:1M:1M&e=series-l:l=159.154943u&e=series-c:c=159.154943p';

test('a part over its rating fails the design, though its goal is met', async () => {
  const { status, stderr, json } = await runCommand(['results', `${RESONANT},vmax=1k`]);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^A part is overloaded; C2’s limit of 1.00 kV peak: exceeded, with 2.00 kV peak/,
  );
  expectClose(json().ratings[0], { limit: 1000, worst: 2000, met: false, part: 'C2' }, 1e-6);
  expect((await runCommand(['results', `${RESONANT},vmax=2.1k`])).status).toBe(0);
});

test('check holds each unit to the ratings', async () => {
  const files = { unit: onePortText(() => [50, 0], 0.5e6, 2e6, 4) };
  const { status, stdout } = await runCommand(['check', `${RESONANT},vmax=1k`, 'unit'], files);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/unit +FAIL/)]);
});

test('a core that overheats is no pass', async () => {
  const link = (watts) =>
    `#f=3.6M&power=${watts}&goal=vswr:max:2:3.5M:3.7M&e=shunt-coil:core=FT82-43,turns=4`;
  expect((await runCommand(['results', link(1)])).status).toBe(0);
  const { status, stderr } = await runCommand(['results', link(100)]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('L1’s limit of 100 °C: exceeded')]);
});

test('the yield counts a build that exceeds a rating as failed', () => {
  // The volts are those of the reactance, which is over its value for half of the builds.
  const { design } = readLink(`${RESONANT},vmax=2k,tol=0.1`);
  expect(yieldOf(design)).toBeCloseTo(0.5, 1);
});

test.each([-120, -150, 150])(
  'Optimise gives an amplifier with S₁₁ at %d° no reflection above 1 outside its band',
  (degrees) => {
    const stage = `e=s:s11=0.7@${degrees},s21=3@100,s12=0.12@40,s22=0.7@-40`;
    const link = `#f=1G&band=950M:1050M&merit=gain&level=15&e=shunt-c:c=1p,q=500&e=series-l:l=3n,q=60&${stage}`;
    const worstOutput = (design) => {
      const swept = sweptOf({
        ...design,
        sweep: { start: 1e8, stop: 1e10, points: 2001, isLog: true },
      });
      return max(range(2001), seriesOf(QUANTITIES.s22Db, swept));
    };
    expect(worstOutput(designOf(link))).toBeLessThan(0);
    const { design, before, after } = proposalFor(link);
    expect(after.worst.gain.value).toBeGreaterThan(before.worst.gain.value + 1);
    expect(worstOutput(design)).toBeLessThan(1e-3);
  },
);

test('a row says which goal its parts’ tolerance would cost', () => {
  const snapshot = readLink(
    '#f=7.15M&band=7M:7.3M&source=12&goal=loss:min:35:14M:14.6M&ql=150&most=4',
  );
  const question = ladderQuestion(snapshot.design);
  const [row] = findingsOf(question, laddersOf(question.problem)).rows;
  const { goal, worst } = row.sensitivity.missed;
  // The goal binds, so the same network with every part 5% smaller, and its notch 5% higher, misses it.
  expect(goal.limit).toBe(35);
  const shifted = {
    ...snapshot.design,
    elements: row.parts,
    goals: [{ ...goal, start: 0.95 * 14e6, stop: 0.95 * 14.6e6 }],
  };
  expect(worst.value).toBeLessThan(createGoalJudge()(shifted)[0].worst.value + 0.2);
  expect(sensitivityText(snapshot.design, row.sensitivity)).toMatch(
    /worse, and loss ≥ 35 dB .* is missed by \d/,
  );
});

test('a part of the load is held to its rating', async () => {
  // 100 W in 50 Ω are 2 A at their peak, which put 200 V across 100 Ω.
  const { ratings } = await resultsOn(
    '#f=1M&power=100&e=series-l:l=15.9155u&load=circuit:a&e.a=series-c:c=1.59155n,vmax=150&end.a=50',
  );
  expect(ratings).toMatchObject([{ part: 'L.1', met: false, worst: expect.closeTo(200, 1) }]);
});

test.each([200, 1000, 1500])('at %d W, Optimise ends on the safe side of 100 °C', async (watts) => {
  const link = `#f=7.1M&load=12&power=${watts}&band=7M:7.3M&e=shunt-c:c=700p&e=series-coil:core=T50-6,turns=11`;
  const { ratings } = (await runCommand(['tune', link, '--json'])).json();
  expect(ratings).toMatchObject([{ met: true }]);
  expect(ratings[0].worst).toBeGreaterThan(98);
});

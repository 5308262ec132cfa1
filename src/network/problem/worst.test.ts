import { max, min, range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../testing/arbitraries';
import { runCommand } from '../../testing/command';
import { designOf, proposalFor } from '../../testing/helpers';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { sweptOf } from '../sweep/sweeper';
import { createGoalJudge } from './verdicts';

const verdictOn = (link) => createGoalJudge()(designOf(link))[0];

/** Every value of a quantity on a sweep far finer than any peak. */
function denseValues(link, quantity, sweep) {
  const swept = sweptOf(designOf(`${link}&sweep=${sweep}`));
  return range(swept.frequencies.length).map(seriesOf(QUANTITIES[quantity], swept));
}

const TRAP = 'e=shunt-rlc:form=series,r=2,l=100u,c=1.2p';
const RESONANCE = 1 / (2 * Math.PI * Math.sqrt(100e-6 * 1.2e-12));

test('a trap between the even points fails the goal, by its true VSWR', async () => {
  const { status, json } = await runCommand(['results', `#f=14M&${TRAP}&goal=vswr:max:2:1.8M:30M`]);
  const [{ worst, frequency, met }] = json().goals;
  // 2 Ω across 50 Ω.
  expect([status, met]).toEqual([1, false]);
  expect(worst).toBeCloseTo(26, 3);
  expect(frequency / RESONANCE).toBeCloseTo(1, 5);
});

const CRYSTAL = 'e.x=series-l:l=12m&e.x=series-c:c=10f&e.x=series-r:r=5';

test.each([
  ['two like traps', `${TRAP}&${TRAP}`, 51],
  ['a repeated trap', `${TRAP}&repeat=4`, 101],
  ['a capacitor with a long lead', 'e=shunt-c:c=1.2p,esl=100u,esr=2', 26],
  ['a crystal in a branch', `e=shunt-branch:of=x&${CRYSTAL}`, 11],
  ['a crystal in the load', `load=circuit:a&e.a=shunt-branch:of=x&end.a=50&${CRYSTAL}`, 11],
  ['a crystal in a state', `state=load=circuit:a&e.a=shunt-branch:of=x&end.a=50&${CRYSTAL}`, 11],
  ['a crystal in a ground lead', `e=group:of=a,common=x&e.a=shunt-r:r=5&${CRYSTAL}`, 6],
  ['a parallel trap in series', 'e=series-rlc:form=parallel,r=1k,l=100p,c=1u', 21],
])('%s is found', (_, parts, vswr) => {
  const { worst } = verdictOn(`#f=14M&${parts}&goal=vswr:max:2:1.8M:30M`);
  expect(worst.value / vswr).toBeCloseTo(1, 3);
});

test('a long line is followed through every turn, also where the even points all see the same', () => {
  // At each even point it is whole half waves, and between them it turns 50 Ω into 100²/50.
  const { worst } = verdictOn('#f=1M&e=line:z0=100,deg=720&goal=vswr:max:2:100M:200M');
  expect(worst.value).toBeCloseTo(4, 4);
});

test('a range with too many resonances is not judged', () => {
  const verdict = verdictOn('#f=1M&e=line:deg=36000&goal=vswr:max:2:1G:9G');
  expect(verdict).toMatchObject({ status: 'unjudged', doubt: 'too many resonances' });
});

test('the least rejection of a low-pass with real parts is never overstated', () => {
  const section = fc.tuple(between(0.5, 2), between(0.5, 2), between(0.3, 3), between(2, 20));
  fc.assert(
    fc.property(fc.array(section, { minLength: 1, maxLength: 4 }), (sections) => {
      const parts = sections.map(
        ([l, c, cp, esl]) =>
          `&e=series-l:l=${l}u,q=200,cp=${cp}p&e=shunt-c:c=${c / 2}n,q=1k,esl=${esl}n`,
      );
      const link = `#f=7M${parts.join('')}&goal=loss:min:30:14M:900M`;
      const dense = min(denseValues(link, 'lossDb', '14M:900M:20001:log'));
      const { value, frequency } = verdictOn(link).worst;
      expect(value).toBeLessThan(dense + 1e-4);
      expect(value).toBeCloseTo(denseValues(link, 'lossDb', `${frequency}:1G:2`)[0], 6);
    }),
    { numRuns: 25 },
  );
});

test('Optimise keeps a goal between the even points too', () => {
  const filter =
    '#f=7M&e=shunt-c:c=400p&e=series-rlc:form=parallel,l=1.1u,c=95p,lock=no&e=shunt-c:c=700p&e=series-l:l=1.2u,q=150&e=shunt-c:c=400p';
  const { design, after } = proposalFor(`${filter}&band=7M:7.3M&goal=loss:min:40:14M:400M`);
  const swept = sweptOf({
    ...design,
    sweep: { start: 14e6, stop: 400e6, points: 50_001, isLog: true },
  });
  expect(after.verdicts[0].status).toBe('met');
  expect(max(range(50_001), seriesOf(QUANTITIES.gainDb, swept))).toBeLessThan(-40);
});

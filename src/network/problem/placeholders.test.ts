import { expect, test } from 'vitest';
import { runCommand } from '../../testing/command';
import { dataFrom, designWith } from '../../testing/helpers';
import { verdictFile } from '../../testing/samples';
import { createGoalJudge } from './verdicts';

const GOALS = ['vswr:max:3', 'loss:max:10', 's22:max:-10', 'mu:min:1']
  .map((goal) => `&goal=${goal}:100M:200M`)
  .join('');

const statusesOf = (text, link) =>
  createGoalJudge()(designWith(dataFrom(text), `#f=150M&${link}${GOALS}`)).map(
    ({ status }) => status,
  );

const twoPort = (row) => `# MHz S RI R 50\n100 ${row}\n200 ${row}\n`;
const ONE_WAY = twoPort('0.2 0 0.7 0 0 0 0 0');

test('a reflection that was not measured passes nothing', async () => {
  const files = { unit: verdictFile('s11-unmeasured.s2p') };
  const link = '#f=150M&band=100M:200M&goal=vswr:max:2:100M:200M';
  const { status, json } = await runCommand(['check', link, 'unit', '--json'], files);
  expect(status).toBe(1);
  expect(json().files[0]).toMatchObject({
    met: false,
    bands: [{ vswr: null, isCovered: false }],
    goals: [{ worst: null, met: null }],
  });
  expect(await runCommand(['match', link, '--load', 'unit'], files)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only placeholders for S₁₁, S₁₂ and S₂₂'),
  });
});

test.each([
  [
    'S₂₁ alone',
    verdictFile('s11-unmeasured.s2p'),
    'e=file:data=FILE',
    ['unjudged', 'met', 'unjudged', 'unjudged'],
  ],
  [
    'one way, between matched ends',
    ONE_WAY,
    'e=file:data=FILE',
    ['met', 'met', 'unjudged', 'unjudged'],
  ],
  [
    'one way, with another load',
    ONE_WAY,
    'load=20&e=file:data=FILE',
    ['unjudged', 'unjudged', 'unjudged', 'unjudged'],
  ],
  [
    'one way, taken as symmetric',
    ONE_WAY,
    'load=40&e=file:data=FILE,reverse=symmetric',
    ['met', 'met', 'met', 'met'],
  ],
  [
    'an ideal attenuator',
    twoPort('0 0 0.5 0 0.5 0 0 0'),
    'load=40&e=file:data=FILE',
    ['met', 'met', 'met', 'met'],
  ],
])('%s: only what the measured terms tell is judged', (_, text, link, statuses) =>
  expect(statusesOf(text, link)).toEqual(statuses),
);

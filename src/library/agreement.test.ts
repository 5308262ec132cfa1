import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAmplifier } from '../network/amplifier/active';
import { createKitReader } from '../files/kits/read-kit';
import { specResults } from '../files/writers/results';
import { DEFAULT_VIEW } from '../link/default-view';
import { writeLink } from '../link/link';
import { withNetwork } from '../network/matching/node';
import { propose, withProposal } from '../network/matching/proposal';
import { variedIn } from '../network/problem/bounds';
import { findingsOf } from '../network/matching/ladders/rows';
import { laddersOf } from '../network/matching/ladders/find';
import { between } from '../testing/arbitraries';
import { runCommand } from '../testing/command';
import { designOf, expectClose } from '../testing/helpers';
import { madeUpKit } from '../testing/kits';
import { soundLink } from './opening';
import { ladderQuestion, tuningOf } from './questions';

const reader = createKitReader('kit');
for (const [name, text] of Object.entries(madeUpKit())) reader.add(name, Buffer.from(text));
const kit = reader.finish();

const ohms = fc
  .tuple(between(8, 120), between(-60, 60))
  .map(([r, x]) => `${r.toFixed(1)}${x < 0 ? '' : '+'}${x.toFixed(1)}j`);
const perhaps = (keys) =>
  fc.oneof(fc.constant(''), typeof keys === 'string' ? fc.constant(keys) : keys);

const ELEMENTS = [
  'series-l:l=3n,q=50,tol=5',
  'shunt-c:c=1.2p,q=300',
  'series-c:c=4p,lock=yes',
  'line:deg=30',
  'line:len=0.2,loss=1',
  'series-r:r=6',
  's:s11=0.4@-150,s21=4@92,s12=0.02@48,s22=0.3@-52,nfmin=0.9,gopt=0.25@112,rn=6',
];

const anyLink = fc
  .tuple(
    fc.oneof(
      ohms.map((z) => `load=${z}`),
      ohms.map((z) => `load=${z}&state=load=30-20j`),
      fc.constant('load=short'),
    ),
    fc
      .array(fc.constantFrom(...ELEMENTS), { maxLength: 4 })
      .map((all) => all.map((one) => `e=${one}`).join('&')),
    perhaps(
      fc
        .tuple(ohms, fc.constantFrom('input', 'output'))
        .map(([z, aim]) => `target=${z}&aim=${aim}`),
    ),
    fc.constantFrom('', '', 'match=1', 'match=2', 'repeat=2'),
    perhaps(
      fc.constantFrom(
        'goal=vswr:max:1.5:1.95G:2.05G',
        'goal=loss:min:12:4G:4.1G',
        'goal=gain:min:-1:2G:2G',
      ),
    ),
    perhaps(
      fc.constantFrom(`coils=${kit.id}&capacitors=${kit.id}`, 'coils=wire0402&capacitors=c0402'),
    ),
  )
  .map((keys) => `#f=2G&band=1.95G:2.05G&most=2&${keys.filter(Boolean).join('&')}`);

function expectVerdictOfLink(design, { worst, verdicts }) {
  const { bands, goals } = specResults(
    soundLink(
      writeLink({ design, view: DEFAULT_VIEW }),
      new Map(kit.parts.map(({ data }) => [data.id, data])),
    ).design,
  );
  const finite = (value) => (Number.isFinite(value) ? value : null);
  expectClose(
    {
      lossDb: finite(worst.loss.value),
      vswr: finite(worst.vswr.value),
      met: verdicts.map(({ status }) => status === 'met'),
    },
    {
      lossDb: finite(bands[0].lossDb),
      vswr: finite(bands[0].vswr),
      met: goals.map(({ met }) => met),
    },
    1e-6,
  );
}

test('what the search, Optimise and Snap say of a design is what the verdict says of its link', () => {
  const counts = { rows: 0, proposals: 0 };
  for (const link of fc.sample(anyLink, 120)) {
    let design = designOf(link);
    const question = ladderQuestion(design, [kit]);
    const ladders = typeof question === 'string' ? [] : laddersOf(question.problem);
    for (const row of ladders.length > 0 ? findingsOf(question, ladders).rows.toReversed() : []) {
      design = withNetwork(question.design, row.parts);
      expectVerdictOfLink(design, row);
      counts.rows++;
      // The search's own arithmetic has the same planes, or it would have tuned for another job.
      const own = ladders.find(({ shape }) => shape === row.shape);
      if (own && !isAmplifier(design) && design.goals.length === 0 && !own.picks)
        expect(Math.abs(own.cost - row.worst.loss.value), link).toBeLessThan(2e-3);
    }
    for (const isSnap of [false, true]) {
      const tuning = tuningOf(design, isSnap, [kit]);
      if (typeof tuning === 'string' || (!isSnap && variedIn(design).length === 0)) continue;
      const proposal = propose(tuning);
      expectVerdictOfLink(design, proposal.before);
      expectVerdictOfLink(withProposal(design, proposal), proposal.after);
      counts.proposals++;
    }
  }
  expect(Math.min(counts.rows, counts.proposals)).toBeGreaterThan(100);
}, 120_000);

test('an output’s target behind a line is met at the plane that the link states', async () => {
  const link =
    '#f=100M&load=10-15j&band=99M:101M&most=2&goal=vswr:max:1.3:99M:101M&target=20+5j&aim=output&e=line:deg=30';
  for (const plane of ['', '&behind=1']) {
    const [network] = (await runCommand(['match', link + plane, '--json'])).json().networks;
    const { bands, goals } = (await runCommand(['results', network.link])).json();
    expect(network.link).toContain(`behind=${plane ? 1 : 0}`);
    expect([network.meetsGoals, goals[0].met]).toEqual([true, true]);
    expectClose(bands[0].vswr, network.vswr);
  }
});

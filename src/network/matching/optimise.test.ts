import { expect, test } from 'vitest';
import { TRANSISTOR } from '../../link/examples';
import { readLink } from '../../link/link';
import { designOf, expectClose, proposalFor } from '../../testing/helpers';
import { cautionText } from '../../text/proposal-text';
import { ohmsAt } from '../circuit/line-synthesis';
import { inputSpread, yieldOf } from './monte-carlo';

const LOW_PASS =
  '#f=7.1M&band=7M:7.2M&e=shunt-c:c=470p,q=1k&e=series-l:l=1.4u,q=150&e=shunt-c:c=820p,q=1k&e=series-l:l=1.4u,q=150&e=shunt-c:c=470p,q=1k';

test('over a band it beats the match at the centre, but not Bode and Fano, and alike each time', () => {
  const link =
    '#f=14.2M&load=short&e=shunt-c:c=274.5p&e=series-l:l=275n&e=series-rlc:form=series,r=20,l=4u,c=31.4p&band=13.6M:14.8M';
  const { before, after, variables } = proposalFor(link);
  const fano = Math.exp((-Math.PI * 20) / (4e-6 * 2 * Math.PI * 1.2e6));
  expect(after.worst.vswr.value).toBeLessThan(0.95 * before.worst.vswr.value);
  expect(after.worst.vswr.value).toBeGreaterThan((1 + fano) / (1 - fano));
  expect(variables.map(({ index }) => index)).toEqual([0, 1]);
  expect(proposalFor(link).variables).toEqual(variables);
});

test('every band counts, however narrow, and so does every state', () => {
  // A coil before 50 − j100 Ω. The worst of two cases is least where X is as far off in each.
  const coil = '#f=10M&load=50-100j&e=series-l:l=1u';
  expectClose(
    proposalFor(`${coil}&band=8M:9M,12M:12.001M`).values[0] * 1e6,
    100e6 / (Math.PI * (8e6 + 12.001e6)),
    1e-4,
  );
  expectClose(proposalFor(`${coil}&state=load=50-40j`).values[0] * 1e6, 70 / (20 * Math.PI), 1e-4);
});

test.each([
  ['e=series-l:l=1u,max=1.2u', 1.2e-6, 'greatest'],
  ['e=series-l:l=1u&lmax=1.3u', 1.3e-6, 'greatest'],
  ['e=series-l:l=1u,min=2u', 2e-6, 'least'],
  ['e=series-l:l=1u,min=0.2u,max=3u,step=0.25u', 1.7e-6, undefined],
])('%s keeps to its range, and a bound is named', (keys, value, bound) => {
  // It would take 1.59 µH.
  expect(proposalFor(`#f=10M&load=50-100j&${keys}`).variables).toEqual([
    { index: 0, key: 'l', value, bound },
  ]);
});

test('what is best already is left alone', () => {
  expect(proposalFor('#f=10M&load=50-100j&e=series-l:l=1.59155u').variables).toEqual([]);
});

test('it finds a quarter wave’s impedance, or its width', () => {
  expect(
    proposalFor('#load=200&e=line:deg=90,z0=60,zmin=30,zmax=150').design.elements[0].values.z0,
  ).toBeCloseTo(100, 1);
  const { design } = proposalFor(
    '#load=100&e=line:len=0.04,medium=microstrip,w=3e-3,h=1.6e-3,er=4.4,wmin=1e-3',
  );
  expect(ohmsAt(design.elements[0].values, 1e9)).toBeCloseTo(70.7, 0);
});

test('only when aimed at the VSWR does it match by burning power', () => {
  const link = '#load=200&e=shunt-r:r=300,lock=no';
  expect(proposalFor(`${link}&merit=vswr`).values[0]).toBeCloseTo(200 / 3, 2);
  expect(proposalFor(link).values).toEqual([3000]);
});

test('it reaches a wanted gain, and the least noise without giving the output match away', () => {
  const link = `#f=4G&e=shunt-c:c=0.7p&e=series-l:l=2n&${TRANSISTOR}&e=shunt-l:l=1.5n,q=60&e=series-c:c=1p,q=300`;
  const { worst } = proposalFor(`${link}&merit=noise`).after;
  expect(worst.nf.value).toBeLessThan(1.63);
  expect(worst.s22.value).toBeLessThan(-15);
  expect(proposalFor(`${link}&merit=gain&level=4`).after.worst.gain.value).toBeCloseTo(4, 3);
});

test('a low-pass keeps its goal, and without one the loss of its rejection is told', () => {
  const kept = proposalFor(`${LOW_PASS}&goal=loss:min:25:14M:14.4M`);
  expect(kept.after.verdicts[0].status).toBe('met');
  expect(kept.after.worst.loss.value).toBeLessThan(kept.before.worst.loss.value);
  const wire = proposalFor(LOW_PASS);
  expect(wire.harmonics[0].after).toBeLessThan(wire.harmonics[0].before - 10);
  expect(cautionText(designOf(LOW_PASS), wire)).toMatch(/rejects the harmonics less/);
});

test('a goal that is met is not given up for one that cannot be', () => {
  const link =
    '#f=10M&load=50-100j&e=series-l:l=1.59u&goal=vswr:max:1.5:10M:10M&goal=loss:min:20:20M:20M';
  const proposal = proposalFor(link);
  expect(proposal.after.verdicts.map(({ status }) => status)).toEqual(['met', 'missed']);
  expect(cautionText(designOf(link), proposal)).toMatch(/In the way is loss ≥ 20 dB at 20 MHz/);
});

test('a 20% resistor stays within a VSWR of 1.1 in (1.1 − 1/1.1)/0.4 of builds', () => {
  const yieldFor = (keys) => {
    const { design } = readLink(`#load=1e-9&e=series-r:r=50,tol=20&${keys}`);
    return yieldOf(design);
  };
  for (const keys of ['vswr=1.1', 'goal=vswr:max:1.1:1G:2G'])
    expect(Math.abs(yieldFor(keys) - (1.1 - 1 / 1.1) / 0.4)).toBeLessThan(0.04);
  // With 5 Ω more in one state, only 45.45 to 50 Ω will do.
  expect(Math.abs(yieldFor('vswr=1.1&state=load=5') - (1 - 1 / 1.1) / 0.4)).toBeLessThan(0.04);
  const spread = inputSpread(designOf('#load=short&e=series-r:r=50,tol=20')).filter(
    (_, k) => k % 2 === 0,
  );
  expectClose([Math.min(...spread), Math.max(...spread)], [-10 / 90, 10 / 110], 0.005);
});

test('two shorted stubs, which may each have no length, reach the load’s own least loss', () => {
  const { after } = proposalFor(
    '#f=100M&load=25&e=shunt-stub:deg=55,end=short&e=shunt-stub:deg=23,end=short',
  );
  expect(after.worst.loss.value).toBeCloseTo(10 * Math.log10(9 / 8), 4);
});

test('a goal that cannot be met takes nothing from one that was', () => {
  const { before, after, broken } = proposalFor(
    '#f=7M&load=50&e=shunt-c:c=300p&e=series-l:l=1u,q=100&e=shunt-c:c=300p&goal=loss:max:0.5:6M:7M&goal=loss:min:60:14M:14M',
  );
  expect(broken).toEqual([]);
  expect(after.verdicts.map(({ status }) => status)).toEqual(['met', 'missed']);
  expect(after.verdicts[1].worst.value).toBeGreaterThan(before.verdicts[1].worst.value + 1);
});

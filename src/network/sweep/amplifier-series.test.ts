import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDecibels } from '../../math/decibels';
import { designOf } from '../../testing/helpers';
import { stabilityOf, transducerGain } from '../analysis/gain';
import { excessNoise, noiseOf, noiseParameters } from '../noise/noise';
import { analyse } from '../analysis/analysis';
import { sourcePoint } from '../circuit/source';
import { isReason } from '../reason';
import { QUANTITIES, seriesOf, valueAt } from './quantities';
import { sweptOf } from './sweeper';

const PARTS = [
  'series-l:l=4n',
  'series-l:l=4n,q=30,temp=77',
  'shunt-c:c=2p,q=80',
  'shunt-l:l=9n,q=50,once=1',
  'series-r:r=12',
  'series-r:r=-12',
  'shunt-r:r=300,temp=400',
  'line:deg=40,z0=70',
  'line:len=0.3,loss=2',
  'shunt-stub:deg=20,end=open',
  'attenuator:db=2',
  'transformer:n=1.4',
  'coupled:l1=20n,l2=30n,k=0.8',
  's:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60,nfmin=1.6,gopt=0.62@100,rn=20',
];

test('gain, noise and μ over a sweep are those at each frequency on its own', () => {
  const chain = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 5 });
  const ends = fc.constantFrom('', '&source=30+20j&load=80-45j', '&load=20j', '&source=short');
  fc.assert(
    fc.property(chain, ends, fc.constantFrom(1, 1, 2, 7), (parts, terminations, repeat) => {
      const design = designOf(
        `#sweep=0.5G:2G:3&repeat=${repeat}${terminations}&e=${parts.join('&e=')}`,
      );
      const swept = sweptOf(design);
      swept.frequencies.forEach((frequency, point) => {
        const there = { ...design, frequency };
        const { port, load } = analyse(there);
        const source = sourcePoint(design);
        const noise = noiseOf(there);
        const vector = isReason(noise) ? null : noise.vector;
        const { mu, muSource } = stabilityOf(port);
        const expected = {
          gainDb: toDecibels(transducerGain(port, source, load) ?? NaN),
          noiseFigureDb: toDecibels(1 + ((vector && excessNoise(vector, source)) ?? NaN)),
          leastNoiseFigureDb: vector ? toDecibels(noiseParameters(vector, 1).leastFactor) : NaN,
          mu,
          muSource,
        };
        for (const [name, value] of Object.entries(expected)) {
          const found = seriesOf(QUANTITIES[name], swept)(point);
          if (Number.isFinite(value))
            expect(Math.abs(found - value), name).toBeLessThan(1e-4 * (1 + Math.abs(value)));
          else expect(found, name).toBe(value ?? NaN);
        }
      });
    }),
    { numRuns: 400 },
  );
});

test('a hundred matched pads of 0.1 dB have a noise figure of 10 dB', () => {
  const design = designOf('#repeat=100&e=attenuator:db=0.1');
  expect(valueAt(QUANTITIES.noiseFigureDb, design, 1e9)).toBeCloseTo(10, 9);
  expect(valueAt(QUANTITIES.gainDb, design, 1e9)).toBeCloseTo(-10, 9);
});

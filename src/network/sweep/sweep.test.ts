import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSphere } from '../../math/point';
import { analyse } from '../analysis/analysis';
import { anyDesign } from '../../testing/arbitraries';
import { designOf, expectClose } from '../../testing/helpers';
import { sphereOfReflection } from './reflections';
import { bandwidthOf, bestFrequency } from './bandwidth';
import { classesOf, classRuns as runsOf } from './classes';
import { transmissionAt } from './series';
import { createSweeper, sweptAt, sweptOf } from './sweeper';

const classRuns = (swept) => runsOf(classesOf(swept));

test('every point agrees with the analysis at that frequency, whichever element changed last', () => {
  const sweep = createSweeper();
  const frequencies = Float64Array.of(0.7e9, 1e9, 1.9e9);
  fc.assert(
    fc.property(
      anyDesign(),
      fc.integer({ min: 1, max: 5 }),
      fc.array(fc.nat(4), { maxLength: 3 }),
      (first, repeat, edits) => {
        let design = { ...first, repeat };
        for (const at of [-1, ...edits]) {
          design = {
            ...design,
            elements: design.elements.map((e, k) =>
              k === at ? { ...first.elements[0], isOnce: at % 2 === 1 } : e,
            ),
          };
          const swept = sweep(design, frequencies);
          frequencies.forEach((frequency, point) => {
            const { input, s } = analyse({ ...design, frequency });
            expectClose(sphereOfReflection(swept.input, point), toSphere(input), 1e-5);
            if (s)
              expectClose(Object.values(transmissionAt(swept, point)), Object.values(s.s21), 1e-6);
          });
        }
      },
    ),
  );
});

test('zeros, poles and overflow leave no NaN', () => {
  fc.assert(
    fc.property(anyDesign({ extreme: true }), (design) => {
      expect(
        createSweeper()(design, Float64Array.of(design.frequency, 1e9)).input.every(
          Number.isFinite,
        ),
      ).toBe(true);
    }),
  );
});

test('an LC ladder passes below 1/(π√LC) and stops above it', () => {
  const swept = sweptOf(designOf('#e=series-l:l=80n&e=shunt-c:c=32p&sweep=1M:400M:400'));
  const [pass, stop, ...more] = classRuns(swept);
  expect([pass.class, stop.class, more]).toEqual(['elliptic', 'hyperbolic', []]);
  expect(swept.frequencies[stop.first]).toBe(
    1e6 * Math.ceil(1e-6 / (Math.PI * Math.sqrt(80e-9 * 32e-12))),
  );
  const lossy = classRuns(
    sweptOf(designOf('#e=series-l:l=80n,q=100&e=shunt-c:c=32p&sweep=1M:400M:400')),
  );
  expect(lossy.map((run) => run.class)).toEqual([
    'nearly elliptic',
    'loxodromic',
    'nearly hyperbolic',
  ]);
});

test('a matched series resonator: its best match and its 2:1 bandwidth, R/(2√2·πL)', () => {
  const design = designOf('#e=series-rlc:form=series,l=1u,c=100p&sweep=5M:30M:501');
  const { start, stop, isOpen } = bandwidthOf(sweptOf(design), 2, 1e9);
  expectClose([stop - start], [50 / (2 * Math.SQRT2 * Math.PI * 1e-6)], 1e-4);
  expect(isOpen).toBe(false);
  expectClose(bestFrequency(design, sweptOf(design)), 1e8 / (2 * Math.PI), 1e-5);
});

test('a sweep stays as it was when another is made', () => {
  for (const sweep of [sweptOf, (design) => sweptAt(design, 1e9)]) {
    const first = sweep(designOf('#load=150&source=20'));
    const before = structuredClone(first);
    sweep(designOf('#load=10&source=30&e=series-l:l=1n'));
    expect(first).toEqual(before);
  }
});

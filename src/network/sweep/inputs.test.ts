import fc from 'fast-check';
import { test } from 'vitest';
import { toSphere } from '../../math/point';
import { anyDesign, anyTree } from '../../testing/arbitraries';
import { designOf, expectClose } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import { inputsOver } from './inputs';
import { sphereOfReflection } from './reflections';

test('the input alone is that of the analysis, over more than one block of close points', () => {
  const chosen = [
    '#e=series-c:c=0&e=series-c:c=0',
    '#load=short&e=shunt-l:l=0',
    '#repeat=100&e=line:deg=70,z0=60&e=shunt-c:c=1p',
  ];
  for (const design of [
    ...chosen.map(designOf),
    ...fc.sample(fc.oneof(anyDesign(), anyTree()), 200),
  ]) {
    const frequencies = Float64Array.from(
      { length: 600 },
      (_, k) => design.frequency * (1 + k / 1e5),
    );
    const gamma = inputsOver(design, frequencies);
    for (const point of [31, 599])
      expectClose(
        sphereOfReflection(gamma, point),
        toSphere(analyse({ ...design, frequency: frequencies[point] }).input),
        1e-7,
      );
  }
});

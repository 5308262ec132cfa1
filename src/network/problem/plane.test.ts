import { expect, test } from 'vitest';
import { readLink } from '../../link/link';
import { analyse } from '../analysis/analysis';
import { judgedOf } from './judged';

// A quarter wave of 100 Ω turns 400 Ω into 25 Ω, and the source's 50 Ω into 200 Ω.
test.each([
  '#load=400&e=line:deg=90,z0=100&target=25',
  '#load=400&e=series-r:r=7&e=line:deg=90,z0=100&target=25&match=1',
  '#load=9&e=line:deg=90,z0=100&e=line:len=30&target=200&aim=output',
])('%s meets its target exactly', (link) => {
  const snapshot = readLink(link);
  expect(analyse(snapshot.design).match.vswr).toBeGreaterThan(1.5);
  expect(analyse(judgedOf(snapshot.design)).match.vswr).toBeCloseTo(1, 9);
});

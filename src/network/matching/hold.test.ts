import { describe, expect, test } from 'vitest';
import { JOBS } from '../../link/examples';
import { designOf } from '../../testing/helpers';
import { withVariables } from '../circuit/variables';
import { variedIn } from '../problem/bounds';
import { verdictsOn } from '../problem/verdicts';
import { heldValues, movesBetween } from './hold';

/** The followers' values after a change of the link. */
function held(link, old, text, moved = [], dropped = []) {
  const after = designOf(link.replace(old, text));
  const followers = variedIn(after).filter(({ index }) => !moved.includes(index));
  const before = designOf(link);
  const { frequency, load, elements } = before;
  const moves = movesBetween({ ...after, frequency, load, elements }, after);
  return { after, values: heldValues(after, { moves, followers, dropped }) };
}

const W = 2 * Math.PI * 1e8;
const L_MATCH = '#f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';

describe('holding the match', () => {
  test.each([
    ['load=10-15j', 'load=25-60j', 25, -60, W],
    ['load=10-15j', 'load=2+3j', 2, 3, W],
    ['f=100M', 'f=300M', 10, -15, 3 * W],
  ])('an L network follows %s → %s by the textbook’s formula', (old, text, r, x, w) => {
    const q = Math.sqrt(50 / r - 1);
    const [c, l] = held(L_MATCH, old, text).values;
    expect((c.value * 50 * w) / q).toBeCloseTo(1, 2);
    expect((l.value * w) / (q * r - x)).toBeCloseTo(1, 2);
  });

  test('it keeps to its solution where another is as good', () => {
    // A stub matches at two lengths of the line: t = tan θ = ±√(R/Z₀) for a real load.
    for (const [line, stub, sign] of [
      [54.7, 54.7, 1],
      [125.3, 125.3, -1],
    ]) {
      const link = `#load=100&e=shunt-stub:deg=${stub},end=short&e=line:deg=${line}`;
      const [, { value }] = held(link, 'load=100', 'load=800').values;
      expect(Math.tan((value * Math.PI) / 180)).toBeCloseTo(4 * sign, 1);
    }
  });

  test('a part stops at its limit, and says so', () => {
    const [c] = held(L_MATCH.replace('63.7p', '63.7p,max=70p'), 'load=10', 'load=2').values;
    expect(c).toMatchObject({ value: 70e-12, bound: 'greatest' });
  });

  test('a goal that is met stays so', () => {
    const link =
      '#f=7.1M&band=7M:7.2M&e=shunt-c:c=700p&e=series-l:l=1.3u,q=100&e=shunt-c:c=700p&goal=loss:min:14:14M:14.4M';
    expect(verdictsOn(designOf(link))[0].status).toBe('met');
    const { after, values } = held(link, 'l=1.3u', 'l=0.8u', [1]);
    expect(verdictsOn(after)[0].status).toBe('missed');
    expect(verdictsOn(withVariables(after, values))[0].status).toBe('met');
  });

  test.each([
    ['Doublet and T tuner', 'load=25-', 'load=26-'],
    ['Amplifier stage', 'load=50', 'load=51'],
    ['Transmitter output', 'load=50', 'load=51', [0, 1]],
  ])('a small change moves the parts of “%s” by little', (name, old, text, dropped) => {
    const { link } = JOBS.find((job) => job.name === name);
    const { after, values } = held(link, old, text, [], dropped);
    const shares = variedIn(after).map(({ value }, k) =>
      Math.abs(Math.log(values[k].value / value)),
    );
    expect(Math.max(...shares)).toBeGreaterThan(0);
    expect(Math.max(...shares)).toBeLessThan(0.13);
  });

  test('a change of the circuit or the job is no move', () => {
    const design = designOf(L_MATCH);
    expect(movesBetween(design, { ...design, elements: design.elements.toReversed() })).toBeNull();
    expect(movesBetween(design, { ...design, most: 2 })).toBeNull();
    expect(movesBetween(design, design)).toEqual([]);
  });
});

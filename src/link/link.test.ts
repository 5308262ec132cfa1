import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapChains } from '../network/circuit/tree';
import { analyse } from '../network/analysis/analysis';
import { anyDesign } from '../testing/arbitraries';
import { analysisOf, designOf } from '../testing/helpers';
import { EXAMPLES, JOBS } from './examples';
import { DEFAULT_VIEW } from './default-view';
import { readLink, STARTING_LINK, writeLink } from './link';
import { readReal, writeReal } from './numbers';

const rewritten = (link) => writeLink(readLink(link));

test('no fragment opens the starting example, which is written as it was read', () => {
  expect(rewritten('')).toBe(STARTING_LINK);
  expect(rewritten('#')).toBe(STARTING_LINK);
});

test('every number survives exactly', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), fc.constantFrom('', 'm'), (value, unit) => {
      expect(readReal(writeReal(value, unit), unit)).toBe(value + 0);
    }),
    { numRuns: 3000 },
  );
});

test('a design survives its link exactly', () => {
  fc.assert(
    fc.property(anyDesign({ extreme: true }), (design) => {
      const link = writeLink({ design, view: DEFAULT_VIEW });
      expect(link).toMatch(/^#[\w=&:,.+@%-]*[a-zA-Z\d]$/);
      expect(designOf(link)).toEqual(design);
    }),
  );
});

test.each([
  ['#z0=75&f=2G&e=line:deg=90', '#v=1&z0=75&f=2G&load=75&e=line:deg=90,z0=75,at=2G'],
  ['#load=25%2B30j', '#v=1&f=1G&load=25+30j'],
  ['#load=1k-2.2kj', '#v=1&f=1G&load=1k-2.2kj'],
  ['#load=0.6@-60', '#v=1&f=1G&load=0.6@-60'],
  ['#e=line:len=3e-3,off=1', '#v=1&f=1G&load=50&e=line:len=0.003,z0=50,at=1G,off=1'],
])('%s is written as %s', (link, written) => {
  expect(rewritten(link)).toBe(written);
});

test.each([
  ['#e=flux:c=1p&e=series-r:r=5', /Element 1.*“flux” is not a kind/, '#e=series-r:r=5'],
  ['#colour=red&f=2G', /“colour” is not a key/, '#f=2G'],
  ['#constructor=1&e=series-r:r=5,__proto__=1', /is not a key|has no key/, '#e=series-r:r=5'],
  ['#f=2G&f=3G', /“f=3G”.*twice/, '#f=2G'],
  ['#e=series-r:r=5,r=6', /“r=6”.*twice/, '#e=series-r:r=5'],
  ['#e=line:deg=90,len=1', /“len=1”.*cannot both/, '#e=line:deg=90'],
  ['#e=series-l:l=5x', /needs l.*“5x” is not a number/, '#v=1'],
  ['#e=series-l:l=5n,q=0', /“q=0”.*greater than 0/, '#e=series-l:l=5n'],
  ['#z0=0', /“z0=0”.*greater than 0/, '#v=1'],
  ['#f=100m', /ambiguous.*100M/, '#v=1'],
  ['#e=line:len=30m', /ambiguous.*30 for metres/, '#v=1'],
  ['#e=abcd:a=0,b=0,c=0,d=0', /all-zero/, '#v=1'],
  ['#e=series-rlc:form=series', /one of r, l and c/, '#v=1'],
  ['#repeat=101', /more than 100/, '#v=1'],
  ['#load=1e999', /too large/, '#v=1'],
  ['#load=%E0&f=2G', /percent-encoding/, '#f=2G'],
  ['#v=2&f=2G', /newer version/, '#f=2G'],
  [`#${'e=series-r:r=1&'.repeat(70)}`, /number 65 on.*64/, `#${'e=series-r:r=1&'.repeat(64)}`],
])('damaged link %#: what is sound loads, and the rest is named', (link, problem, sound) => {
  const { design, problems } = readLink(link);
  expect(problems.length).toBeGreaterThan(0);
  for (const sentence of problems) expect(sentence).toMatch(problem);
  expect(design).toEqual(designOf(sound));
});

test('a mutated link gives a design whose own link is sound', () => {
  const link = fc.constantFrom(...EXAMPLES.map((example) => example.link));
  fc.assert(
    fc.property(link, fc.nat(150), fc.nat(4), fc.string({ maxLength: 3 }), (text, at, cut, put) => {
      const snapshot = readLink(text.slice(0, at) + put + text.slice(at + cut));
      expect(analyse(snapshot.design).input.v.re).not.toBeNaN();
      // An element that was left out has used up an identity.
      const anonymous = (design) =>
        mapChains(design, (chain) => chain.map((element) => ({ ...element, id: 0 })));
      expect(anonymous(designOf(writeLink(snapshot)))).toEqual(anonymous(snapshot.design));
    }),
    { numRuns: 1000 },
  );
});

test.each(EXAMPLES)('the example $name has the class that it claims', ({ link, shows }) => {
  expect(analysisOf(link).geometry.class).toBe(/^\w+/.exec(shows)[0]);
});

test.each(JOBS)('the job $name opens whole on the Bench', ({ link }) => {
  expect(readLink(link)).toMatchObject({ problems: [], view: { space: 'bench' } });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gatherData } from '../state/files/link-data';
import { anyDesign } from '../testing/arbitraries';
import { dataFrom, designOf, designWith } from '../testing/helpers';
import { onePortText, seriesRlc } from '../testing/samples';
import { readDesignFile, writeDesignFile } from './design-file';
import { fitData, readLink, writeLink } from './link';
import { tidyName } from './names';
import { thinnedLink } from './thinning';
import { DEFAULT_VIEW } from './default-view';
import { inSpace } from './workspaces';

const BARE = '#v=1&f=1G&load=50';

test.each([
  'space=bench',
  'space=bench&layers=circles,no-limit&units=normalised&geometry.frame=0:0:3',
  'plane=z&bench.layers=admittance&bench.lead=sphere',
  'plots=gain,s22,k&axes=vswr:1:3,loss:auto:2&show=7M:7.1M&band=7M:7.2M,14M:14.35M',
])('%s is written as it was read', (keys) => {
  const link = readLink(`${BARE}&${keys}`);
  expect(link.problems).toEqual([]);
  expect(writeLink(link)).toBe(`${BARE}&${keys}`);
});

test('each workspace keeps its layers and its frame, and they share the rest', () => {
  const { view } = readLink('#layers=q&frame=1:0:3&markers=2G');
  const bench = inSpace(view, 'bench');
  expect(bench).toMatchObject({
    layers: { q: false, circles: false },
    gammaFrame: { x: 0 },
    markers: [2e9],
  });
  expect(inSpace(bench, 'geometry')).toEqual(view);
});

test('any pin survives a link, whatever its name', () => {
  const name = fc
    .oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a;name=b&f=1%', 'Mk 2 (new).'))
    .map(tidyName)
    .filter((text) => text && text === text.trim());
  fc.assert(
    fc.property(fc.array(fc.record({ name, design: anyDesign() }), { maxLength: 4 }), (pins) => {
      const link = writeLink({ design: designOf(BARE), view: { ...DEFAULT_VIEW, pins } });
      expect(link).toMatch(/^#[\w=&:,;%.+@-]*[a-zA-Z\d]$/);
      expect(readLink(link).view.pins).toEqual(pins);
    }),
  );
});

const withPinnedFile = (points) => {
  const file = dataFrom(onePortText(seriesRlc(20, 2e-6, 63e-12), 13e6, 15e6, points));
  const pins = [
    { name: 'measured', isFile: true, design: designWith(file, '#f=14M&load=file:FILE') },
  ];
  return { design: designOf(BARE), view: { ...DEFAULT_VIEW, pins } };
};

test('a pinned file travels in the link, in a design file and in a thinned link', async () => {
  const small = withPinnedFile(21);
  expect(readLink(writeLink(small), await gatherData(writeLink(small))).view).toEqual(small.view);

  const large = withPinnedFile(10_001);
  const { link, files } = readDesignFile(writeDesignFile(large));
  expect(readLink(link, new Map([[files[0].id, files[0]]])).view).toEqual(large.view);
  expect(fitData(large).leftOut).toHaveLength(1);
  expect(thinnedLink(large).link.view.pins[0].design.load.file.thinnedFrom).toBe(10_001);
});

test.each([
  ['pin=e=flux:c=1;name=a', /^Pin 1 was left out.*not a kind/],
  ['pin=load=file:abc', /^Pin 1 was left out.*not in the link/],
  ['pin=colour=red', /“colour” is not a key of a design/],
  ['axes=vswr:3:1', /must end above/],
  ['plots=vswr,loss,q,k,mu', /at most 4/],
  ['space=desk', /not one of geometry, bench/],
])('%s is left out, with the reason', (keys, reason) => {
  const { view, problems } = readLink(`${BARE}&${keys}`);
  expect(problems).toEqual([expect.stringMatching(reason)]);
  expect(view).toEqual(DEFAULT_VIEW);
});

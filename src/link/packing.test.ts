import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { fromRecord, toRecord } from './data-record';
import { fitData, readLink, writeLink } from './link';
import { DEFAULT_VIEW } from './default-view';
import { gatherData } from '../state/files/link-data';
import { dataFrom, designWith } from '../testing/helpers';
import { onePortText, seriesRlc } from '../testing/samples';
import { readDesignFile, writeDesignFile } from './design-file';
import { unpack } from './packing';
import { readFile } from '../files/read-file';
import { thinnedLink } from './thinning';

const antenna = (points) =>
  dataFrom(onePortText(seriesRlc(30, 1e-6, 100e-12), 10e6, 20e6, points), 'a & b%.s1p');
const linkOf = (file) => ({
  design: designWith(file, '#f=15M&load=file:FILE'),
  view: DEFAULT_VIEW,
});

test('a 401-point one-port at full precision travels exactly', async () => {
  const link = linkOf(antenna(401));
  const text = writeLink(link);
  expect(text).toMatch(/^#[\w=&:,.+@-]{5000,31000}[a-z\d]$/);
  expect(readLink(text, await gatherData(text))).toMatchObject({
    design: link.design,
    problems: [],
  });
});

test('a link that is cut or changed anywhere in its data says so', async () => {
  const text = writeLink(linkOf(antenna(21)));
  const places = fc.integer({ min: text.indexOf('data=') + 5, max: text.lastIndexOf(':') - 3 });
  await fc.assert(
    fc.asyncProperty(places, fc.boolean(), async (at, isCut) => {
      const damaged =
        text.slice(0, at) + (isCut ? '' : (text[at] === 'A' ? 'z' : 'A') + text.slice(at + 1));
      expect(readLink(damaged, await gatherData(damaged)).problems.join()).toMatch(
        /its data cannot be used/,
      );
    }),
  );
});

test('a short link that unpacks to far more than any measurement is refused on the way', async () => {
  const bomb = Buffer.from(
    deflateSync(Buffer.from(`[${'[],'.repeat(7.7e6)}0]`), { level: 1 }),
  ).toString('base64url');
  expect(() => unpack(bomb.slice(0, 30_000), 'x')).toThrow(/more than 2 MB/);
  const link = `#load=file:x&data=${bomb}:x`;
  expect(readLink(link, await gatherData(link)).problems.join()).toMatch(/unpacks to more than/);
});

test('the data that packs best of all still travels', () => {
  const file = dataFrom(
    `# Hz S RI\n${Array.from({ length: 8000 }, (_, k) => `${k + 1} 0 0`).join('\n')}`,
  );
  expect(unpack(file.packed, file.id)).toEqual(file);
});

test('long data is named as left out; thinned it fits, is marked, and keeps a one-point resonance', () => {
  const notch = (f) => [f === 12_345_000 ? 50 : 1, Math.sin(f / 1e6)];
  const link = linkOf(dataFrom(onePortText(notch, 10e6, 20e6, 10_001)));
  expect(fitData(link).leftOut).toEqual([link.design.load.file]);
  const { link: thinned } = thinnedLink(link);
  expect(fitData(thinned).leftOut).toEqual([]);
  expect(thinned.design.load.file.thinnedFrom).toBe(10_001);
  expect([...thinned.design.load.file.frequencies]).toContain(12_345_000);
});

test('a design file holds data of any length', () => {
  const link = linkOf(antenna(10_001));
  const saved = readFile('x', Buffer.from(writeDesignFile(link)));
  expect(readLink(saved.link, new Map(saved.files.map((file) => [file.id, file]))).design).toEqual(
    link.design,
  );
  expect(() => readDesignFile(writeDesignFile(link).replace('"version":1', '"version":2'))).toThrow(
    /newer/,
  );
});

test('a sweep stays uncalibrated through a record, also one that has only its name to say so', () => {
  const data = dataFrom('# MHz S RI R 50\n1 0.1 0', 'raw');
  const through = (own) => fromRecord(toRecord(own)).isUncalibrated;
  expect(through(data)).toBeUndefined();
  expect(through({ ...data, isUncalibrated: true })).toBe(true);
  expect(through({ ...data, name: 'NanoVNA-H, uncalibrated' })).toBe(true);
});

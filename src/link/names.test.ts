import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile } from '../files/read-file';
import { gatherData } from '../state/files/link-data';
import { fileStem } from '../text/file-name';
import { readLink, writeLink } from './link';
import { substanceOf, withDataOf, withName } from './link-text';
import { tidyWords } from './names';
import { titleOf } from './title';

const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'&=%#.:;,+ \n\r\0\ud800'.split('')),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 30,
});

const { file } = readFile('dipole.s1p', Buffer.from('# MHz S RI R 50\n6 0.1 0\n8 0.2 0.1'));
const shelf = new Map([[file.id, file]]);
const MEASURED = writeLink(readLink(`#f=7.1M&load=file:${file.id}&e=series-l:l=1u`, shelf));

test('any name and notes survive a link, which still ends in a letter or a digit', () => {
  fc.assert(
    fc.property(anyText, anyText, (typedName, typedNotes) => {
      const words = { name: tidyWords('name', typedName), notes: tidyWords('notes', typedNotes) };
      const { design, view } = readLink('');
      const link = writeLink({ design, view: { ...view, ...words } });
      expect(link).toMatch(/^#[\w=&:,.+@%-]*[a-zA-Z\d]$/);
      expect(readLink(link)).toMatchObject({ problems: [], view: words });
      expect(fileStem(words.name)).toMatch(/^[^\s/\\:*?"<>|.\p{Cc}][^\s/\\:*?"<>|\p{Cc}]*$/u);
    }),
  );
});

test('a name past the limit is left out, with the limit', () => {
  expect(readLink(`#name=${'x'.repeat(81)}`).problems).toEqual([
    expect.stringContaining('80 characters'),
  ]);
});

test.each([
  ['', '10 − j15 Ω at 100 MHz', '10-j15-ohm-at-100-MHz'],
  [MEASURED, 'dipole.s1p at 7.1 MHz', 'dipole-at-7.1-MHz'],
  ['#name=40%20m%20%2F%20Süd&load=open', '40 m / Süd', '40-m-Süd'],
  ['#load=open', 'Open circuit at 1 GHz', 'Open-circuit-at-1-GHz'],
])('design %# has its title', (link, title, stem) => {
  expect(titleOf(readLink(link, shelf))).toBe(title);
  expect(fileStem(title)).toBe(stem);
});

test.each(['#v=1&f=7M&load=50', '#v=1&lesson=noise&lesson.f=7M&lesson.load=50'])(
  'naming %s as text gives the link that the app would write',
  (link) => {
    const named = withName(withName(link, 'old'), 'A & B');
    expect(titleOf(readLink(named))).toBe('A & B');
    expect(writeLink(readLink(named))).toBe(named);
  },
);

test('bands, markers and pins are work on a design; the camera and the workspace are not', () => {
  const isWork = (keys) => substanceOf(`#v=1&f=7M&${keys}`) !== substanceOf('#v=1&f=7M');
  for (const keys of ['band=7M:8M', 'markers=7M', 'pin=f=1G;name=a', 'ql=50', 'notes=a'])
    expect(isWork(keys), keys).toBe(true);
  for (const keys of ['cam=xy', 'space=bench', 'bench.plane=z', 'plots=vswr'])
    expect(isWork(keys), keys).toBe(false);
});

test('edits made without a link’s data are joined to it', () => {
  const opened = writeLink(readLink(MEASURED));
  expect(withDataOf(MEASURED, opened, opened.replace('l=1u', 'l=2u'))).toBe(
    MEASURED.replace('l=1u', 'l=2u'),
  );
  expect(withDataOf(MEASURED, opened, opened.replace('load=50', 'load=20'))).toContain('load=20');
  const whole = '#e=series-r:r=1&e=file:data=abc&e=series-r:r=2';
  expect(withDataOf(whole, '#', '#v=1&e=series-r:r=1&e=series-r:r=3')).toBe(
    '#v=1&e=series-r:r=1&e=file:data=abc&e=series-r:r=3',
  );
});

test('a link that is cut within its data is told from data that storage has lost', async () => {
  const problemOf = async (link) => readLink(link, await gatherData(link)).problems.join();
  expect(await problemOf(MEASURED.slice(0, -20))).toMatch(/cut short/);
  expect(await problemOf(MEASURED.split('&data=')[0])).toMatch(/storage does not have it(?!.*cut)/);
});

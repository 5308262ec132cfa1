import fc from 'fast-check';
import { range } from 'd3-array';
import { afterEach, expect, test, vi } from 'vitest';
import { readDesignFile } from '../../link/design-file';
import { readFile } from '../../files/read-file';
import { readLink } from '../../link/link';
import { openPage } from '../../testing/page';

const linksIn = (local) => [...local.values()].map((text) => JSON.parse(text).link);
const measurement = (name, gamma) =>
  readFile(name, Buffer.from(`# MHz S RI R 50\n6 ${gamma} 0\n8 ${gamma} 0.1`));

afterEach(() => vi.unstubAllGlobals());

test('a design that is only looked at is not kept, nor one whose changes are undone', async () => {
  const local = new Map();
  const { setView, setDesign, undo } = await openPage('#f=7M', { local });
  setView({ plane: 'z', camera: 'xy' });
  expect(local.size).toBe(0);
  setDesign({ frequency: 8e6 });
  expect(local.size).toBe(1);
  undo();
  expect(local.size).toBe(0);
});

test('one piece of work is one entry, through a reload, an example and Back', async () => {
  const local = new Map();
  const first = await openPage('#f=7M', { local });
  first.setDesign({ frequency: 8e6 });
  first.setDesign({ bands: [{ start: 7e6, stop: 9e6 }] });
  const { page, setDesign, showLink, undo } = await openPage(first.location.hash, { local });
  setDesign({ z0: 75 });
  expect(page.earlier).toEqual([]);
  showLink('#f=2G');
  page.history.back();
  setDesign({ repeat: 2 });
  showLink('#f=3G');
  undo();
  setDesign({ repeat: 3 });
  expect(linksIn(local)).toEqual(['#v=1&z0=75&f=8M&load=50&repeat=3&band=7M:9M']);
});

test('two tabs that go on from one entry each keep their work', async () => {
  const local = new Map([['smith-sphere/design/a', '{"version":1,"link":"#v=1&f=7M&load=50"}']]);
  const one = await openPage('#f=7M', { local });
  const other = await openPage('#f=7M', { local });
  one.setView({ plane: 'z' });
  other.setDesign({ frequency: 8e6 });
  one.setDesign({ frequency: 9e6 });
  other.setDesign({ z0: 75 });
  expect(linksIn(local)).toEqual(['#v=1&z0=75&f=8M&load=50', '#v=1&f=9M&load=50&plane=z']);
});

test('another measurement is another design, whatever its name, but another reading of it is not', async () => {
  const local = new Map();
  const { page, setDesign, keptDesigns } = await openPage('#f=7M', { local });
  const { placeData } = await import('../files/place-data');
  setDesign({ z0: 75 });
  for (const [name, gamma] of [
    ['a.s1p', 0.1],
    ['b.s1p', 0.2],
    ['b.s1p', 0.3],
  ])
    placeData([measurement(name, gamma)]);
  placeData([measurement('b.s1p', 0.4)], measurement('b.s1p', 0.3).file);
  const titles = keptDesigns().map(({ title }) => title);
  expect(titles.sort()).toEqual([
    '50 Ω at 7 MHz',
    'a.s1p at 7 MHz',
    'b.s1p at 7 MHz',
    'b.s1p at 7 MHz',
  ]);
  expect(page.earlier).toHaveLength(3);
});

test('storage that was full is told of once, and tried again at the next change', async () => {
  const local = Object.assign(new Map(), { isFull: true });
  const { setDesign, showLink, useNotices } = await openPage('#f=7M', { local });
  setDesign({ frequency: 8e6 });
  showLink('#f=2G');
  expect(useNotices.getState()).toMatchObject([
    { role: 'alert', title: expect.stringMatching(/full or blocked/) },
  ]);
  local.isFull = false;
  setDesign({ frequency: 3e9 });
  expect(linksIn(local)).toEqual(['#v=1&f=8M&load=50', '#v=1&f=3G&load=50']);
  expect(useNotices.getState()).toEqual([]);
});

test('the work in a lesson is in the link, beside the design to return to, and is one entry', async () => {
  const local = new Map();
  const { page, location, openLesson, stageLesson, setDesign } = await openPage('#f=7M', { local });
  for (const step of [0, 1]) {
    openLesson({ name: 'noise', page: step });
    stageLesson(readLink('#f=1G'), { edits: [] });
    expect(location.hash).not.toContain('lesson.');
    setDesign({ frequency: 2e9 });
  }
  const lesson = 'lesson=noise&page=2&lesson.f=2G&lesson.load=50';
  expect(location.hash).toBe(`#v=1&f=7M&load=50&${lesson}`);
  expect(page.earlier).toEqual(['#v=1&f=7M&load=50']);
  expect(linksIn(local)).toEqual([`#v=1&${lesson}`]);
});

test('a lesson’s step keeps its work when the reader comes back, and one with a name keeps its entry', async () => {
  const { openLesson, stageLesson, setDesign, setView, useStore, keptDesigns } =
    await openPage('#f=7M');
  const goTo = (page) => {
    openLesson({ name: 'noise', page });
    stageLesson(readLink('#f=1G'), { edits: [] });
  };
  goTo(0);
  setView({ camera: 'xy' });
  expect(keptDesigns()).toEqual([]);
  setView({ name: 'Homework' });
  goTo(1);
  setDesign({ frequency: 2e9 });
  goTo(2);
  goTo(1);
  expect(useStore.getState().design.frequency).toBe(2e9);
  expect(
    keptDesigns()
      .map(({ title }) => title)
      .sort(),
  ).toEqual(['Homework', expect.stringMatching(/^Lesson/)]);
});

/** Tabs over one storage, each of which hears what the others write. */
function createBrowser() {
  const local = new Map();
  const tabs = [];
  const events = [];
  function deliver() {
    for (const [from, change] of events.splice(0))
      for (const tab of tabs.filter((other) => other !== from.tab)) {
        tab.bringToFront();
        tab.page.dispatchEvent(Object.assign(new Event('storage'), change));
      }
    if (events.length > 0) deliver();
  }
  return {
    tabs,
    kept: () => linksIn(local),
    open: async (hash, place = tabs.length) => {
      const from = {};
      tabs[place] = from.tab = await openPage(hash, {
        local,
        onLocalChange: (change) => events.push([from, change]),
      });
      return from.tab;
    },
    act: (tab, change) => {
      tab.bringToFront();
      change(tab);
      deliver();
    },
  };
}

const linkAt = (megahertz, more = '') => `#v=1&f=${megahertz}M&load=50${more}`;
const tuneTo = (megahertz) => (tab) => tab.setDesign({ frequency: 1e6 * megahertz });

test('an edit that passes through another design’s value leaves that design', async () => {
  const { open, act, kept } = createBrowser();
  const tab = await open('#f=1M');
  act(tab, tuneTo(2));
  act(tab, () => tab.showLink('#f=5M'));
  for (const megahertz of [4, 2, 3]) act(tab, tuneTo(megahertz));
  expect(kept()).toEqual([linkAt(2), linkAt(3)]);
});

test('a tab that has only been reloaded keeps its version when another edits it', async () => {
  const { open, act, kept } = createBrowser();
  const first = await open('#f=1M');
  act(first, () => first.setView({ name: 'Mine' }));
  const { hash } = first.location;
  await open(hash, 0);
  act(await open(hash), tuneTo(2));
  expect(new Set(kept())).toEqual(new Set([hash, hash.replace('f=1M', 'f=2M')]));
});

test('a typed load in the place of a measured one is another design, and Undo returns to the first', async () => {
  const { open, act, kept } = createBrowser();
  const tab = await open('#f=7M');
  const { placeData } = await import('../files/place-data');
  act(tab, () => placeData([measurement('a.s1p', 0.1)]));
  const [measured] = kept();
  act(tab, () => tab.setDesign({ load: { re: 20, im: 0 } }));
  expect(kept()).toEqual([measured, '#v=1&f=7M&load=20']);
  act(tab, tab.undo);
  act(tab, tuneTo(8));
  expect(kept()).toEqual([measured.replace('f=7M', 'f=8M'), '#v=1&f=7M&load=20']);
});

test('whatever is edited, reloaded or opened in whichever tab, only the design that is being edited changes', async () => {
  const step = fc.record({
    tab: fc.nat(2),
    deed: fc.constantFrom(
      'edit',
      'edit',
      'edit',
      'edit',
      'undo',
      'redo',
      'name',
      'reload',
      'link',
      'kept',
    ),
    value: fc.integer({ min: 1, max: 4 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 24 }), async (steps) => {
      const { tabs, open, act, kept } = createBrowser();
      const shownIn = (tab) => tab.location.hash;
      await open('#f=1M');
      for (const { tab: place, deed, value } of steps) {
        const tab = tabs[place] ?? (await open(shownIn(tabs[0])));
        const before = kept();
        const edited = shownIn(tab);
        const isEdit = ['edit', 'undo', 'redo', 'name'].includes(deed);
        const elsewhere = tabs.filter((other) => other !== tab).map(shownIn);
        if (deed === 'reload') await open(edited, tabs.indexOf(tab));
        else
          act(
            tab,
            {
              edit: tuneTo(value),
              undo: tab.undo,
              redo: tab.redo,
              name: () => tab.setView({ name: `n${value}` }),
              link: () => tab.showLink(linkAt(value)),
              kept: () => tab.showLink(before[value % before.length] ?? linkAt(value)),
            }[deed],
          );
        // A new name is taken over by the other tabs.
        const mayGo = (link) =>
          isEdit && link === edited && (deed === 'name' || !elsewhere.includes(link));
        expect(kept()).toEqual(expect.arrayContaining(before.filter((link) => !mayGo(link))));
        if (deed !== 'undo' && deed !== 'redo')
          expect(kept().length).toBeGreaterThanOrEqual(before.length);
      }
    }),
    { numRuns: 40 },
  );
}, 120_000);

test('as many designs as are saved can be restored', async () => {
  const entry = (k) => [
    `smith-sphere/design/${k}`,
    JSON.stringify({ version: 1, link: linkAt(k), title: 'a', changedAt: k }),
  ];
  await openPage('#f=7M', { local: new Map(range(1, 2002).map(entry)) });
  const { texts } = await (await import('./archive')).archiveAll();
  const { keptDesigns } = await openPage('#f=7M');
  await (await import('./archive')).restoreAll(readDesignFile(texts[0]));
  expect(keptDesigns()).toHaveLength(2001);
});

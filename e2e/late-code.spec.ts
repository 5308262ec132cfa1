import { readFile } from '../src/files/read-file';
import { readLink, writeLink } from '../src/link/link';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { simulatorScript } from '../src/testing/simulators';
import { App, expect, test, withoutWebGl } from './app';
import { LATE_SCRIPTS, scriptsFor } from './chunks';

const NETWORK = '#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';
const TOUCHSTONE = onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, 21);
const { file } = readFile('a.s1p', Buffer.from(TOUCHSTONE));
const MEASURED = writeLink(
  readLink(NETWORK.replace('10-15j', `file:${file.id}`), new Map([[file.id, file]])),
);

const click = (name) => (app) => app.button(name).click();
const choose = (menu, item) => (app) => app.choose(menu, item);
const pick = (name, text) => (app) =>
  app.page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const TRANSISTOR =
  '&e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60,nfmin=1.6,gopt=0.62@100,rn=20';

/** Ways to want scripts. Each is listed after those whose scripts it needs on the way. */
const WANTS = [
  {
    names: [
      'SweepView',
      'SphereFigure',
      'Zoom',
      'Summary',
      'Legend',
      'PointerReadout',
      'Splitter',
      'MatrixView',
      'Schematic',
    ],
    shows: '.sweep-plot > svg',
  },
  { names: ['GlSurface'], shows: '.sphere canvas', hasWebGl: true },
  { names: ['MenuPopup', 'export-menu'], act: click('Export'), shows: '[role=menu]' },
  { names: ['example-menu'], act: click('Examples'), shows: '[role=menu]' },
  { names: ['copy-entries'], act: click('Copy'), shows: '[role=menu]' },
  { names: ['layer-entries'], act: click('Layers'), shows: '[role=menu]' },
  { names: ['menus'], act: click('Add element'), shows: '[role=menu]' },
  {
    names: ['InnerCards', 'small-nesting'],
    keys: '&e=group:of=a&e.a=series-r:r=1',
    shows: '.inner-chain',
  },
  { names: ['Bench', 'bands', 'ask'], keys: '&space=bench', shows: '.headline' },
  {
    names: ['link-data', 'browser-store', 'DataDetails', 'loci'],
    link: MEASURED,
    shows: '[data-mark=input-locus]',
  },
  { names: ['guides'], keys: '&layers=q', shows: 'text=Q 0.5' },
  { names: ['exports'], act: choose('Export', 'Results (JSON)'), isDownload: true },
  { names: ['draw-figure'], act: choose('Export', 'Plane (SVG)'), isDownload: true },
  { names: ['print'], act: choose('Export', 'Print…'), shows: 'body[data-printed]' },
  { names: ['open-any'], act: pick('a.s1p', TOUCHSTONE), shows: '.headline', isEdit: true },
  { names: ['ColumnsDialog'], act: pick('a.txt', '1 2 3\n2 3 4\n3 4 5\n'), shows: 'dialog[open]' },
  {
    names: ['too-long'],
    act: async (app) => {
      await app.openFile(
        'long.s1p',
        onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, 10_001),
      );
      await app.button('Copy link').click();
    },
    shows: 'text=too long for a link',
    isEdit: true,
    endsInAlert: true,
  },
  { names: ['DesignsDialog', 'dialog-code'], act: click('Designs'), shows: 'dialog[open]' },
  {
    names: ['PartDialog'],
    act: choose('Actions for Series inductor', 'across it'),
    shows: 'dialog[open]',
  },
  { names: ['ReportDialog'], act: click('Report…'), shows: 'dialog[open]' },
  { names: ['WorkedSolution'], act: choose('Lessons', 'Worked solution'), shows: '.working' },
  { names: ['HelpDialog'], act: click('Help'), shows: 'dialog[open]' },
  { names: ['MatchDialog'], act: click('Match…'), shows: 'dialog[open]' },
  {
    names: ['preview'],
    act: async (app) => {
      await app.button('Match…').click();
      await app.button('Apply').first().focus();
    },
    shows: '[data-mark^=preview]',
  },
  {
    names: ['WindDialog'],
    act: choose('Actions for Series inductor', 'Wind it…'),
    shows: 'dialog[open]',
  },
  { names: ['RealPart'], keys: '&e=series-l:l=9n,cp=1p', shows: 'text=self-resonance' },
  { names: ['WoundPart'], keys: '&e=series-coil:core=T50-6,turns=9', shows: 'text=cm of wire' },
  { names: ['FilterDialog'], act: choose('Add element', 'Filter…'), shows: 'dialog[open]' },
  { names: ['EmbedDialog'], act: choose('Export', 'Choose what'), shows: 'dialog[open]' },
  {
    names: ['FixtureDialog'],
    act: choose('Add element', 'three measurements'),
    shows: 'dialog[open]',
  },
  {
    names: ['RemoveLineDialog'],
    link: MEASURED,
    act: click('Remove a line…'),
    shows: 'dialog[open]',
  },
  { names: ['LineLength'], keys: '&e=line:deg=9,z0=50,at=1G', shows: '.line-length' },
  {
    names: ['MediumDialog'],
    keys: '&e=line:deg=9,z0=50,at=1G',
    act: click('Make it real…'),
    shows: 'dialog[open]',
  },
  {
    names: ['RealLine'],
    keys: '&e=line:len=1,medium=cable,z0=50,vf=0.66,k1=0.1',
    shows: '.line-length',
  },
  {
    names: ['Ratings', 'ToleranceControl', 'PartRange'],
    act: (app) => app.page.getByRole('button', { name: /^More.*inductor/ }).click(),
    shows: '[aria-label*=olerance]',
  },
  {
    names: ['ExplainPopup'],
    act: (app) => app.matrix.locator('.explain').first().click(),
    shows: '[role=dialog]',
  },
  {
    names: ['CardPopup'],
    keys: '&space=bench',
    act: click('Select Series inductor'),
    shows: '.card-popup',
  },
  { names: ['AlongView', 'along'], keys: '&panel=along', shows: '.panel-along .pane-body > *' },
  {
    names: ['AmplifierView', 'amplifier', 'NoiseFacts', 'DcWarnings'],
    keys: `${TRANSISTOR}&panel=noise`,
    shows: '.amplifier',
  },
  {
    names: ['ConstructionView', 'overlay'],
    keys: '&panel=construction&construct=method',
    shows: '.construction',
  },
  {
    names: ['TimeView'],
    link: `${MEASURED.replace('&data', '&panel=time&data')}`,
    shows: '.panel-time .pane-body > *',
  },
  {
    names: ['TunerView', 'answers'],
    keys: '&panel=tuner',
    shows: '.panel-tuner .answer',
  },
  { names: ['BoardView'], keys: '&panel=board', shows: '.panel-board .answer' },
  { names: ['FitDialog'], link: MEASURED, act: click('Fit a circuit…'), shows: 'dialog[open]' },
  {
    names: ['Meaning'],
    act: (app) => app.matrix.locator('[data-entry]').first().focus(),
    shows: '.matrix-table',
  },
  { names: ['LoadMapBar', 'load-map'], keys: '&within=2', shows: '.load-map' },
  { names: ['pins'], keys: '&layers=pins&pin=f=100M;load=20;name=a', shows: '[data-mark^=pin]' },
  { names: ['spread'], keys: ',tol=5', shows: '[data-mark^=spread]' },
  {
    names: ['handles'],
    link: MEASURED,
    act: (app) => app.mark(app.plane, 'load').press('ArrowUp'),
    shows: '.plane',
    isEdit: true,
  },
  { names: ['LessonView'], keys: '&lesson=noise', shows: '.lesson' },
  { names: ['Embed'], keys: '&embed=plane,1', shows: '.embed-row' },
  {
    names: ['SweepPane'],
    act: (app) => app.tab('Sweep').click(),
    shows: '.sweep-pane',
    isNarrow: true,
  },
  { names: ['AnalyserPanel'], act: click('Analyser…'), shows: '.analyser' },
  {
    names: ['LiveStrip'],
    act: async (app) => {
      await app.button('Analyser…').click();
      await app.button('Connect').click();
    },
    shows: '.live-strip',
    isEdit: true,
  },
];

/** Nobody waits for these, so their failure is not told. */
const UNASKED = scriptsFor(['prepare-opening', 'offline', 'persistence']);

const claimed = new Set();
const unclaimed = (scripts) =>
  scripts.filter((script) => !claimed.has(script) && claimed.add(script));

/** It returns the way to let the request through again. */
async function block(page, pattern) {
  let isBlocked = true;
  await page.route(pattern, (route) => (isBlocked ? route.abort() : route.continue()));
  return () => (isBlocked = false);
}

const failure = (app) => app.alert.getByText('Part of the app could not be fetched.');

for (const want of WANTS)
  for (const script of unclaimed(scriptsFor(want.names)))
    test(`without ${script}, the page says so, keeps the design and recovers`, async ({ page }) => {
      const app = new App(page);
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      if (!want.hasWebGl) await withoutWebGl(page);
      if (want.isNarrow) await page.setViewportSize({ width: 390, height: 844 });
      await page.addInitScript(simulatorScript('shell'));
      await page.addInitScript(() => (window.print = () => (document.body.dataset.printed = '')));
      const allow = await block(page, `**/${script}`);
      await page.goto(`./${want.link ?? NETWORK + (want.keys ?? '')}`);
      await want.act?.(app);
      await expect(failure(app)).toBeVisible();
      await expect(page.getByText('Part of this link')).toHaveCount(0);
      const download = want.isDownload && page.waitForEvent('download');
      allow();
      await app.button('Try again').click();
      await (download || expect(page.locator(want.shows).first()).toBeAttached());
      await expect(want.endsInAlert ? failure(app) : app.alert).toHaveCount(0);
      if (!want.isEdit) expect(await app.hash()).toContain('e=shunt-c:c=63.7p&e=series-l:l=55.7n');
      expect(errors).toEqual([]);
    });

for (const script of unclaimed(UNASKED))
  test(`without ${script}, work goes on`, async ({ page }) => {
    const app = new App(page);
    await block(page, `**/${script}`);
    const failed = page.waitForEvent('requestfailed');
    await app.open();
    await app.type('Load resistance', '11');
    await failed;
    expect((await app.results()).input.z[0]).not.toBeCloseTo(50, 0);
    await expect(app.alert).toHaveCount(0);
  });

test('every late script of the build is failed by one of those tests', () => {
  expect(LATE_SCRIPTS.filter((script) => !claimed.has(script))).toEqual([]);
});

test('a style sheet that failed is fetched again', async ({ page }) => {
  const app = new App(page);
  const allow = await block(page, '**/DesignsDialog-*.css');
  await app.open();
  await app.button('Designs').click();
  await expect(failure(app)).toBeVisible();
  allow();
  await app.button('Designs').click();
  await expect(page.getByRole('dialog')).toHaveCSS('width', '540px');
  await expect(failure(app)).toHaveCount(0);
});

test('a link keeps its data through an edit made while that cannot be unpacked', async ({
  page,
}) => {
  const app = new App(page);
  const allow = await block(page, '**/link-data-*.js');
  await app.open(MEASURED);
  await app.type('Series inductor inductance', '60n');
  expect(await app.hash()).toBe(MEASURED.replace('55.7n', '60n'));
  await app.button('Try again').click();
  await expect(app.button('Reload the page')).toBeVisible();
  allow();
  await app.button('Try again').click();
  await expect(page.getByRole('group', { name: 'Load' })).toContainText('a.s1p');
  await expect(app.field('Series inductor inductance')).toHaveValue('60 nH');
  await expect(app.alert).toHaveCount(0);
});

import { readFile } from '../src/files/read-file';
import { readLink, writeLink } from '../src/link/link';
import { onePortText, seriesRlc } from '../src/testing/samples';

export const NETWORK = '#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';
const TOUCHSTONE = onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, 21);
const { file } = readFile('a.s1p', Buffer.from(TOUCHSTONE));
export const MEASURED = writeLink(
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

/** The way to each screen, and the scripts that it wants. Each is listed after those whose scripts it needs on the way. */
export const SCREENS = [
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
    act: (app) => app.loadTool('Remove a line…'),
    shows: 'dialog[open]',
  },
  { names: ['HoldStatus'], keys: '&hold=1', shows: '.hold p' },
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
  {
    names: ['FitDialog'],
    link: MEASURED,
    act: (app) => app.loadTool('Fit a circuit…'),
    shows: 'dialog[open]',
  },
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

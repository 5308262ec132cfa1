import { strToU8, zipSync } from 'fflate';
import { madeUpKit } from '../src/testing/kits';
import { expect, expectSoundPage, test } from './app';

test.use({ hasWebGl: false });

const JOB = '#v=1&f=2.44G&load=12-35j&band=2.4G:2.48G&pads=shunt,series&space=bench';
const rowsOf = (page) => page.getByRole('list', { name: 'Networks' }).getByRole('listitem');
const asFile = ([name, content]) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const KIT = Object.entries(madeUpKit({ mount: 'shunt' }));
const ZIP = asFile([
  'XL04.zip',
  zipSync(
    Object.fromEntries(
      [...KIT, ['notes.pdf', '%PDF']].map(([name, text]) => [name, strToU8(text)]),
    ),
  ),
]);

test('a zip becomes a kit, its parts a network and an order, and the link needs no kit', async ({
  app,
  page,
  browser,
}) => {
  await app.open(JOB);
  await page.evaluate(
    () => void (navigator.storage.persist = async () => (window.wasAsked = true)),
  );
  await page.locator('input[type=file]').setInputFiles(ZIP);
  await page.waitForFunction(() => window.wasAsked);
  await expect(
    page.getByText('Left out notes.pdf: it is not named as a Touchstone file.'),
  ).toBeVisible();
  await app.button('Show its parts').click();
  await expect(page.getByRole('row', { name: /22 nH XL04-22NJ [\d.]+ 3.79 GHz/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveText(/^Match/);
  await page.reload();
  await app.button('Match…').click();
  await app.button('Find networks').click();
  await expect(rowsOf(page).first()).toContainText(/Pad 1, shunt.*\(X[LC]04-/);
  await app.button('Apply').first().click();
  expect(String(await app.exported('Parts list (CSV)'))).toMatch(/\n1,X[LC]04-\w+,[LC]1,/);

  const name = await page.getByRole('slider', { name: /^Shunt/ }).getAttribute('aria-label');
  const steps = ['1', '1.5', '2.2', '3.3', '4.7', '6.8', '10', '15', '22'];
  const step = async () => steps.indexOf((await app.field(name).inputValue()).split(' ')[0]);
  const before = await step();
  await app.slider(name).press('ArrowRight');
  await expect.poll(step).toBe(before + 1);
  await expectSoundPage(page);

  const { bands } = await app.results();
  const other = new app.constructor(await browser.newPage());
  await other.open(page.url());
  await expect(
    other.page.getByText('the rest of its kit is not in this browser').first(),
  ).toBeVisible();
  expect((await other.results()).bands).toEqual(bands);
  await other.page.close();
});

test('many two-ports at once are a kit, and a damaged zip is refused', async ({ app, page }) => {
  await app.open(JOB);
  await page.locator('input[type=file]').setInputFiles(KIT.map(asFile));
  await expect(page.getByText(/9 capacitors from 1 pF to 22 pF, and 9 coils/)).toBeVisible();
  await page
    .locator('input[type=file]')
    .setInputFiles({ ...ZIP, buffer: ZIP.buffer.subarray(0, 999) });
  await expect(app.alert).toContainText('no zip that can be read');
});

test('the panel suggests families, and a drawer is typed once', async ({ app, page }) => {
  await app.open(JOB);
  await app.button('Match…').click();
  await app.button('Find networks').click();
  await app.button('Use those').click();
  await expect.poll(app.hash).toContain('coils=wire0402&capacitors=c0402');
  await app.question('From what parts?');
  await page.getByLabel('Capacitors to choose from').selectOption('drawer');
  await expect(app.alert).toContainText('The drawer has no capacitors yet');
  await app.type('Capacitors in the drawer', '1 2.2 4p7');
  await expect(app.field('Capacitors in the drawer')).toHaveValue('1 pF, 2.2 pF, 4.7 pF');
  await expect(rowsOf(page).first()).toBeVisible();
  await app.choose('Examples', 'Antenna tuner');
  await page.getByLabel('Capacitors to choose from').selectOption('drawer');
  await expect(app.field('Capacitors in the drawer')).toHaveValue('1 pF, 2.2 pF, 4.7 pF');
});

test('a self-resonance is typed as a data sheet gives it, and flagged', async ({ app, page }) => {
  await app.open('#v=1&f=2.4G&e=series-l:l=27n');
  await page.getByRole('button', { name: /More.*Series inductor/i }).click();
  await app.type('Series inductor self-resonance', '2 GHz');
  await expect(page.getByText(/past its self-resonance at 2\sGHz/)).toBeVisible();
  // 1/(ω²L)
  expect(await app.hash()).toMatch(/cp=234\.5\d*f/);
});

test('an inductor is wound, the rest is tuned round it, and the core’s heat is told', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=7.1M&load=12&power=100&space=bench&e=shunt-c:c=798p&e=series-l:l=479n');
  await app.choose('Actions for Series inductor', 'Wind it…');
  await app.button('Use 11 turns on T50-6').click();
  await expect(page.getByText(/the core takes .* gauss/)).toBeVisible();
  await app.button('Tune the rest round it…').click();
  await app.button('Apply').click();
  expect(await app.hash()).toMatch(/c=(?!798p).*core=T50-6,turns=11,/);
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await app.button('Undo').click();
  await app.type('Series wound coil turns', '11.5');
  await expect(app.alert).toContainText('turns are whole on a toroid');
  await page.getByLabel('Series wound coil core').selectOption('air');
  await expect(app.field('Series wound coil diameter')).toBeVisible();
  await expectSoundPage(page);
});

test('in the end-fed’s example, two turns lose more than three', async ({ app, page }) => {
  await app.open('#v=1&space=bench');
  await app.choose('Examples', 'End-fed’s transformer');
  const own = parseFloat(await page.locator('.headline-value').nth(2).textContent());
  const pinned = await page
    .getByRole('region', { name: 'Pins' })
    .getByRole('cell', { name: /dB/ })
    .textContent();
  expect(parseFloat(pinned)).toBeGreaterThan(own + 0.5);
});

test('the list of windings has the heat that the card then gives, at the worst of the band', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=1&f=3.5M&band=3.5M:3.8M&load=25&power=400&space=bench&e=series-l:l=15u,q=160&e=series-c:c=120p,stock=mica&e=shunt-l:l=20u',
  );
  await app.choose('Actions for Series inductor', 'Wind it…');
  const row = page.getByRole('row', { name: /^T200-2/ });
  const [, heat] = /too hot: (about \d+ °C)/.exec(await row.textContent());
  await row.getByRole('button').click();
  await expect(page.getByText(/the core takes/)).toContainText(heat);
  await expect(page.locator('[data-mark=over-rating]')).toHaveCount(1);
  await app.button('Tune the rest round it…').click();
  await expect(page.getByRole('group', { name: 'Proposed change' })).toContainText(
    'Shunt inductor',
  );
  await app.button('Report…').click();
  await expect(page.getByRole('row', { name: /L1’s limit of 100 °C.*Exceeded/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.tab('Optimise')).toBeVisible();
});

test('a series in one MDIF file is a kit, and its order says what the numbers lack', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=2.44G&load=20-30j&band=2.4G:2.483G&pads=series,shunt,series&space=bench');
  const blocks = Object.entries(madeUpKit()).map(([name, text]) => {
    const rows = text.split('\n').filter((line) => /^\d/.test(line));
    const options = text.split('\n').find((line) => line.startsWith('#'));
    return `VAR part = "${name.replace('.s2p', '')}"\nBEGIN ACDATA\n${options}\n% F n11x n11y n21x n21y n12x n12y n22x n22y\n${rows.join('\n')}\nEND\n`;
  });
  await app.openFile('series.mdf', Buffer.from(blocks.join('')));
  await expect(app.button('Show its parts')).toBeVisible();
  await app.button('Match…').click();
  await app.button('Find networks').click();
  await app.button('Apply').first().click();
  const order = String(await app.exported('Parts list (CSV)'));
  expect(order).toMatch(/XL04-\w+ is its file’s name/);
  await expect(page.getByText(/An assembler needs a package/)).toBeVisible();
});

import { readFileSync } from 'node:fs';
import { differences } from '../src/testing/compare';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, expectSoundPage, fixture, referenceCases, test } from './app';

test.use({ hasWebGl: false });

const sample = (name) => readFileSync(fixture(`exports/${name}`));
const pick = (page, name, buffer = sample(name)) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(buffer) });

test('files of several programs go in, and a true match comes out', async ({ app, page }) => {
  const chosen = /^(citi|keysight|ltspice|antscope-a.asd)/;
  for (const { name, link, asks, expected } of referenceCases('exports/expected.json').filter(
    (one) => chosen.test(one.name),
  )) {
    await app.open(link);
    await pick(page, name);
    if (asks) await app.button('Use these columns').click();
    await expect(page.getByText(`Opened ${name} as the load`)).toBeVisible();
    expect(differences(await app.results(), expected, 1e-4)).toEqual([]);
    await app.button('Match…').click();
    await app.button('Apply').first().click();
    await expect(app.fact(app.readouts, 'Z')).toHaveText('50.00 + j0.00 Ω');
  }
});

test('a table with no headings is asked about, and can be read again after a reload', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=3.6M');
  const link = await app.hash();
  await pick(page, 'rigexpert-tool.csv');
  await app.button('Cancel').click();
  expect(await app.hash()).toBe(link);

  await pick(page, 'rigexpert-tool.csv');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(/-40\.20.*A load, 3\.5 MHz to 3\.8 MHz/);
  await expect(dialog.locator('[data-mark=preview]')).toBeVisible();
  await dialog.getByLabel('Column 3', { exact: true }).selectOption({ label: 'not used' });
  await expect(app.button('Use these columns')).toBeDisabled();
  await dialog.getByLabel('Column 3', { exact: true }).selectOption({ label: 'X' });
  await app.button('Use these columns').click();
  await expect(app.fact(app.readouts, 'Z')).toHaveText('31.70 − j17.70 Ω');

  await expect(app.button('Columns…')).toBeVisible();
  await page.reload();
  await app.button('Columns…').click();
  await dialog.getByLabel('Unit of column 1').selectOption('GHz');
  await app.button('Use these columns').click();
  await expect(page.getByRole('group', { name: 'Load' })).toContainText('3.5 GHz to 3.8 GHz');
  await expectSoundPage(page);
});

test('another variation is picked from the notice or the card', async ({ app, page }) => {
  await app.open('#v=1&f=2.4G');
  await pick(page, 'hfss-variations-b.csv');
  await app.button('Use L [mm] = 29').click();
  await expect(app.fact(app.readouts, 'Z')).toHaveText('55.00 + j10.00 Ω');
  await page.getByLabel('Variation of hfss-variations-b.csv').selectOption({ index: 0 });
  await expect(app.fact(app.readouts, 'Z')).toHaveText('41.00 − j8.00 Ω');
});

test('a refused table names its cause, and its columns can still be chosen', async ({
  app,
  page,
}) => {
  await app.open('#v=1');
  await pick(page, 'sizes.csv', 'f (MHz),S11 (dB),S21 (dB),S21 (deg)\n1,-9,-3,40');
  await expect(app.alert).toContainText('magnitude alone');
  await app.button('Choose columns…').click();
  await expect(app.button('Use these columns')).toBeDisabled();
});

test('a file replaces the untouched example, and goes to where it matches', async ({
  app,
  page,
}) => {
  await app.open();
  // Resonant at 1/(2π√LC) = 503.29 MHz.
  await app.openFile('wide.s1p', onePortText(seriesRlc(60, 1e-6, 0.1e-12), 50e6, 900e6, 1701));
  await expect(page.getByText('It reflects nearly everything at 100 MHz')).toBeVisible();
  await expect(app.field('Frequency')).toHaveValue(/^503\.[23]\d* MHz/);
  expect(await app.hash()).not.toContain('&e=');
  await app.button('Undo').click();
  await expect(app.field('Series inductor inductance')).toHaveValue('55.7 nH');
});

test('a long read can be cancelled', async ({ app, page }) => {
  await app.open('#v=1');
  const link = await app.hash();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['1 2 3 4 5\nx\n'.repeat(1e6)], 'slow.txt'));
    window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('Reading slow.txt was cancelled.')).toBeVisible();
  expect(await app.hash()).toBe(link);
});

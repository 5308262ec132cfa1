import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { JOBS } from '../src/link/examples';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, expectSoundPage, test } from './app';

test.use({ hasWebGl: false, deviceScaleFactor: 2 });

const linkOf = (wanted) => JOBS.find(({ name }) => name === wanted).link;
const paperOf = (page) => page.getByRole('article', { name: 'The report' });

async function openReport(app, link) {
  if (link !== undefined) await app.open(link);
  await app.settled();
  await app.button('Report…').click();
  await app.button('Save as HTML').waitFor({ timeout: 60_000 });
  return paperOf(app.page);
}

const pagesIn = async (page, format) =>
  (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;

const rowsOf = (table) =>
  table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

/** 25 Ω and 100 Ω each have a VSWR of 2 and lose 10 log(9/8), and so little of a coil changes neither. */
const JOB =
  '#v=1&f=1M&load=25&state=load=100;name=wet&band=0.9M:1.1M&goal=vswr:max:2.5:0.9M:1.1M&goal=loss:max:0.4:1M:1M&power=9&e=series-l:l=1n,tol=5,imax=0.1&space=bench';

test('an ordinary job fills one page, on A4 and on Letter, and no example more than two', async ({
  app,
  page,
}) => {
  test.slow();
  for (const link of ['', linkOf('Doublet and T tuner'), linkOf('Antenna in the hand')]) {
    await openReport(app, link);
    expect([await pagesIn(page, 'A4'), await pagesIn(page, 'Letter')], link).toEqual([1, 1]);
    await app.button('Close').click();
  }
  for (const { name, link } of JOBS) {
    await openReport(app, link);
    await expectSoundPage(page);
    expect(await pagesIn(page, 'Letter'), name).toBeLessThanOrEqual(2);
    await app.button('Close').click();
  }
});

test('it has the verdict on each goal and state, the stresses and the yield, and sections can go', async ({
  app,
  page,
}) => {
  const paper = await openReport(app, JOB);
  await expect(paper).toContainText('1 of 2 goals is missed');
  expect(await rowsOf(paper.getByRole('table', { name: 'Goals' }))).toEqual([
    ['VSWR ≤ 2.5 at 900 kHz–1.1 MHz', '2.00', expect.stringContaining('Met, with 0.50')],
    ['Loss ≤ 0.4 dB at 1 MHz', '0.51 dB', expect.stringContaining('Missed by 0.11 dB')],
    ['L1’s limit of 0.100 A RMS', '0.566 A RMS', expect.stringContaining('Exceeded')],
  ]);
  expect(await rowsOf(paper.getByRole('table', { name: 'States' }))).toEqual([
    ['25 Ω', '2.00', '0.51 dB'],
    ['wet', '2.00', '0.51 dB'],
  ]);
  // 8 W in 25 Ω.
  await expect(paper.getByRole('table', { name: 'Stresses' })).toContainText('0.566 A');

  await expect(paper).toContainText('0.0% of 1,000 builds meet every goal');
  await expect(paper).toContainText('limit of a goal');
  for (const name of ['Stresses', 'Link']) await page.getByRole('checkbox', { name }).click();
  await expect(paper.getByRole('table', { name: 'Stresses' })).toHaveCount(0);
  await expect(paper.getByRole('link')).toHaveCount(0);
});

test('it says how to wind a coil, and on what data it rests', async ({ app }) => {
  await app.open('#v=1&f=7M&space=bench&e=series-coil:core=T50-6,turns=12,wire=0.0005');
  await app.openFile('long.s1p', onePortText(seriesRlc(25, 5e-6, 100e-12), 6e6, 8e6, 10_001));
  const paper = await openReport(app);
  await expect(paper.getByRole('table', { name: 'Parts' })).toContainText(
    /12 turns on T50-6; 576.3 nH, Q \d+ at 7 MHz; \d+ cm of 0.5 mm/,
  );
  await expect(paper).toContainText('long.s1p: 10,001 points, 6 MHz to 8 MHz');
  await expect(paper).toContainText('The link has no room for long.s1p');
});

test('it has a tuner’s settings, and a board’s fault with its measurement', async ({
  app,
  page,
}) => {
  const paper = await openReport(app, linkOf('What a tuner covers'));
  const rows = await rowsOf(paper.getByRole('table', { name: 'Settings' }));
  expect(rows.map(([frequency]) => frequency)).toEqual([
    '3.65 MHz',
    '7.1 MHz',
    '14.18 MHz',
    '21.23 MHz',
  ]);
  await app.button('Close').click();

  await app.open(
    '#v=1&f=100M&load=25&sweep=80M:120M:41&e=series-c:c=10p&e=series-l:l=500n&space=bench&panel=board',
  );
  const chooser = page.waitForEvent('filechooser');
  await app.button('Open that measurement…').click();
  const built = onePortText(seriesRlc(25, 500e-9, 4.7e-12), 80e6, 120e6, 41);
  await (await chooser).setFiles({ name: 'b.s1p', mimeType: '', buffer: Buffer.from(built) });
  await page.getByRole('table', { name: 'Explanations' }).waitFor();
  await openReport(app);
  for (const words of ['C1 is 4.7 pF, not 10 pF', 'b.s1p: 41 points'])
    await expect(paper).toContainText(words);
  await expect(paper.getByRole('table', { name: 'Pins' })).toContainText('b.s1p');
});

test('its QR code is the link, and a link too long for one has none', async ({ app, page }) => {
  const paper = await openReport(app, JOB);
  const { data, width, height } = PNG.sync.read(
    await paper.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(
    await paper.getByRole('link').textContent(),
  );
  await app.button('Close').click();
  await openReport(app, `${JOB}&notes=${'x'.repeat(1000)}`);
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
});

test('in a PDF, the link is whole and opens the design, which prints such a link again', async ({
  app,
  page,
}) => {
  const linkInPdf = async () => /\/URI \((.*)\)/.exec((await page.pdf()).toString('latin1'))[1];
  const paper = await openReport(app, `${JOB}&notes=${'x'.repeat(1000)}`);
  const hash = await app.hash();
  await expect(paper.getByRole('link')).toContainText('too long to print');
  await openReport(app, await linkInPdf());
  expect(await app.hash()).toBe(hash);
  expect(new URL(await linkInPdf()).hash).toBe(hash);
});

test('the saved file needs nothing else, and keeps text as text', async ({ app, browser }) => {
  const name = '</title><b>50% & $x_1$';
  const notes = '<img src=x onerror=alert(1)></style><script>1</script>';
  await openReport(
    app,
    `#v=1&load=20&e=series-l:l=9n&e=shunt-c:c=2p&name=${encodeURIComponent(name)}&notes=${encodeURIComponent(notes)}`,
  );
  const html = String(await app.download(() => app.button('Save as HTML').click()));
  const saved = await browser.newPage({ offline: true });
  const requests = [];
  saved.on('request', (request) => requests.push(request.url()));
  await saved.setContent(html);
  expect(await saved.title()).toBe(name);
  await expect(saved.getByRole('heading', { level: 1 })).toHaveText(name);
  await expect(saved.getByText(notes, { exact: true })).toBeVisible();
  await expect(saved.locator('script, img, b, link')).toHaveCount(0);
  for (const view of ['Γ-plane at', 'Riemann sphere', '4×4 matrix'])
    await expect(paperOf(saved)).toContainText(view);
  expect([requests, html.match(/var\(--(?!cell)/)]).toEqual([[], null]);
  expect(await pagesIn(saved, 'Letter')).toBe(1);
  await saved.close();
});

test('a step of the worked solution lights up, and it prints and copies with or without its answers', async ({
  app,
  page,
}) => {
  await app.open(linkOf('Stub homework'));
  await app.choose('Lessons', 'Worked solution');
  const working = page.getByRole('region', { name: 'On the Smith chart' });
  await working.getByRole('listitem').nth(1).hover();
  await expect(working.locator('[data-lit]')).toContainText('0.315 λ');
  await expect(working.getByRole('img')).toContainText('wavelengths towards the generator');
  await app.button('Copy as LaTeX').click();
  await expect.poll(app.clipboard).toContain('0.1104\\,\\lambda');
  await page.getByRole('checkbox', { name: 'Answers' }).click();
  await page.emulateMedia({ media: 'print' });
  const sheet = page.locator('.print-sheet');
  await expect(sheet).toContainText('Match a load of 60 − j80 Ω');
  await expect(sheet).not.toContainText('0.1104');
  await expect(sheet.locator('[data-mark]')).toHaveCount(0);
  expect(await pagesIn(page, 'A4')).toBe(2);
});

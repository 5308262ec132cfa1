import { onePortText, seriesRlc } from '../src/testing/samples';
import { App, expect, expectSoundPage, pictureOf, test } from './app';

test.use({ hasWebGl: false });

const ohmsAt = seriesRlc(20, 6e-6, 79e-12);
const antenna = (ohms = ohmsAt) => onePortText(ohms, 6.6e6, 7.7e6, 111);
const TUNER = '#v=1&f=7.15M&load=22&sweep=6M:8M:201&e=shunt-c:c=500p&e=series-l:l=550n&space=bench';

function vswrOf([r, x]) {
  const size = Math.hypot(r - 50, x) / Math.hypot(r + 50, x);
  return ((1 + size) / (1 - size)).toFixed(2);
}

const headline = (app, label) =>
  app
    .fact(app.page.getByRole('region', { name: 'Headline figures' }), label)
    .locator('p')
    .first();

async function chooseFileFor(app, act, name, text) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), act()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('an antenna is dropped, pinned, matched and compared, and its link gives the same picture', async ({
  app,
  page,
  browser,
}) => {
  await app.open();
  await app.drop('vertical.s1p', antenna());
  await expect(app.radio('Bench')).toBeChecked();
  await app.choose('Choose a band', '40 m, region 2');
  await expect(headline(app, 'VSWR')).toHaveText(vswrOf(ohmsAt(7.15e6)));
  await expect(headline(app, 'Worst in the band')).toHaveText(vswrOf(ohmsAt(7e6)));
  await expect(app.plane.locator('.marks .labels')).toContainText(/7\.3 MHz.*7 MHz/);

  await app.button('Pin').click();
  await app.type('Name of pin 1', '<b>bare</b>');
  await app.button('Match…').click();
  await app.button('Apply').first().click();
  await expect(headline(app, 'VSWR')).toHaveText('1.00');
  await expect(page.getByRole('region', { name: 'Pins' })).toContainText(vswrOf(ohmsAt(7e6)));
  for (const id of ['pin-1-locus', 'pin-1 VSWR'])
    await expect(page.locator(`[data-mark="${id}"]`)).toHaveCSS('stroke-dasharray', /\d/);

  await chooseFileFor(
    app,
    () => app.choose('Ways to pin', 'Pin a file'),
    'built.s1p',
    antenna(() => [75, 0]),
  );
  await expect(page.getByRole('row', { name: /built\.s1p/ })).toContainText('1.501.50—');
  await app.button('Copy link').click();
  await page.mouse.move(0, 0);
  const other = new App(await browser.newPage({ viewport: page.viewportSize() }));
  await other.open(await app.clipboard());
  await other.settled();
  const picture = await pictureOf(page);
  expect(picture.marks.length).toBeGreaterThan(25);
  await expect.poll(() => pictureOf(other.page)).toEqual(picture);
  await other.page.close();

  const figure = String(await app.exported('Sweep (SVG)'));
  expect(figure).toMatch(/Total loss.*&lt;b&gt;bare/s);
  await app.button('Go back to <b>bare</b>').click();
  await expect(headline(app, 'VSWR')).toHaveText(vswrOf(ohmsAt(7.15e6)));
  await app.button('Undo').click();
  await expect(headline(app, 'VSWR')).toHaveText('1.00');
});

test('a transistor’s gain, noise figure, S₂₂ and K are seen at once while a part is tuned', async ({
  app,
  page,
}) => {
  const row = '0.6 -60 1.9 81 0.05 26 0.5 -60';
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open();
  await app.openFile(
    'fet.s2p',
    `# GHz S MA R 50\n3 ${row}\n4 ${row}\n5 ${row}\n3 1.6 0.62 100 0.4\n5 1.6 0.62 100 0.4\n`,
  );
  await app.choose('Add plot', '|S₂₂|');
  const plots = ['Transducer gain', 'Noise figure', '|S₂₂|', 'Stability K'].map((name) =>
    page.getByRole('group', { name: `${name} plot` }).locator('p'),
  );
  // 20·log 1.9 and 20·log 0.5; Pozar's example 12.5 gives K for this transistor.
  await expect(headline(app, 'Gain')).toHaveText('5.58 dB');
  await expect(plots[2]).toHaveText('−6.02 dB');
  await expect(headline(app, 'Stability K')).toHaveText('2.78');

  await app.choose('Insert at the input', 'Series resistor');
  const shown = () => Promise.all(plots.map((plot) => plot.textContent()));
  const axes = () => page.locator('.sweep-plot .labels').allTextContents();
  await app.settled();
  const before = await shown();
  const axesBefore = await axes();
  await app.dragSlider('Series resistor resistance', 40, async () => {
    await app.settled();
    (await shown()).forEach((text, k) => expect(text).not.toBe(before[k]));
    expect(await axes()).toEqual(axesBefore);
    for (const part of [...plots, app.slider('Sweep cursor')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
  const { transducerGainDb, noise } = await app.results();
  await expect(headline(app, 'Gain')).toHaveText(
    `${transducerGainDb.toFixed(2).replace('-', '−')} dB`,
  );
  await expect(headline(app, 'Noise figure')).toHaveText(`${noise.nfDb.toFixed(2)} dB`);
});

test('each workspace keeps its own layers and frame, and the chart reads in ohms or normalised', async ({
  app,
  page,
}) => {
  await app.open('#v=1&load=100&e=series-r:r=50&layers=q&frame=0:0:3');
  await app.radio('Bench').click();
  await expect(app.mark(app.plane, 'limit')).toBeAttached();
  await expect(app.mark(app.plane, 'fixed-0')).toHaveCount(0);
  await expect(app.plane.locator('.grid-labels')).toContainText('+j250');
  await expect(app.readouts).toContainText('150.0 + j0.0 Ω');
  const { x, y } = await app.placeOf(app.plane, 'load');
  await page.mouse.move(x, y);
  await expect(app.plane.locator('.pointer-readout')).toContainText(/Z (99|100)\./);
  await app.choose('Layers', 'Normalised');
  await expect(app.readouts).toContainText('3.000 + j0.000');
  await app.button('More readouts').click();
  await expect(app.fact(app.readouts, 'y')).toHaveText('0.3333 + j0.0000');
  await app.radio('Sphere').press('Space');
  await expect(app.sphere.getByRole('radio', { name: 'Sphere' })).toBeFocused();
  await app.radio('Geometry').click();
  expect(await app.hash()).toMatch(
    /&frame=0:0:3&layers=q&bench.units=normalised&bench.lead=sphere$/,
  );
});

test('the schematic selects, reads, inserts, scrolls and exports', async ({ app, page }) => {
  await app.open(TUNER);
  const schematic = page.getByRole('region', { name: 'Schematic' });
  await app.dragSlider('Series inductor inductance', 20, async () =>
    expect(schematic).toContainText(
      `2 · ${await app.field('Series inductor inductance').inputValue()}`,
    ),
  );
  await app.button('Read at the load').click();
  await expect(app.readouts).toContainText('22.00 + j0.00 Ω');
  await app.choose('Insert behind Shunt capacitor', 'Series resistor');
  await app.button('Select Series resistor').click();
  expect(await app.hash()).toMatch(/shunt-c.*series-r.*series-l.*select=2/);
  expect(String(await app.exported('Schematic (SVG)'))).toMatch(/1 · 500 pF.*2 · 50 Ω.*22 Ω/s);

  await app.open(`${TUNER}${'&e=series-r:r=1'.repeat(20)}`);
  await expect(app.button('Select Series resistor 20')).not.toBeInViewport();
  await app.button('Select Series resistor 20').click();
  await expect(app.page.locator('.card-popup').getByRole('slider')).toBeInViewport();
});

test('the plots zoom, pan, take a typed range and a dragged band', async ({ app, page }) => {
  await app.open(TUNER);
  const box = await app.slider('Sweep cursor').boundingBox();
  const at = (share, y) => ({ x: box.x + 52 + share * (box.width - 66), y: box.y + y });
  const megahertz = async (key) =>
    new RegExp(`${key}=([^&]*)`)
      .exec(await app.hash())?.[1]
      .split(/[:,]/)
      .map((text) => parseFloat(text).toFixed(1));

  await app.drag(at(0.25, 10), at(0.4, 10));
  await expect(app.field('Frequency')).toHaveValue(/^6\.6[45]/);
  await app.drag(at(0.75, 10), at(0.6, 10));
  await app.drag(at(0.75, 10), at(0.9, 10));
  await expect.poll(() => megahertz('band')).toEqual(['6.5', '6.8', '7.2', '7.8']);

  await page.mouse.move(at(0.5, 100).x, at(0.5, 100).y);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => megahertz('show')).toEqual(['6.5', '7.5']);
  await app.drag(at(0.5, box.height - 8), at(0.2, box.height - 8));
  await expect.poll(() => megahertz('show')).toEqual(['6.8', '7.8']);
  await app.slider('Sweep cursor').press('Home');
  await app.slider('Sweep cursor').press('PageDown');
  await expect.poll(() => megahertz('show')).toEqual(['6.7', '7.7']);
  await app.slider('Sweep cursor').press('0');
  await expect.poll(() => megahertz('show')).toBeUndefined();

  await app.button('Axis of VSWR').click();
  await expect(app.field('VSWR axis minimum')).toBeFocused();
  await app.type('VSWR axis maximum', '40');
  await expect(page.locator('.sweep-plot .labels').nth(1)).toContainText('40');
  await app.type('VSWR axis minimum', '50');
  await expect(app.alert).toContainText('must end above its start');
  await expectSoundPage(page);
});

test('the source may be a file, and a tolerance absolute', async ({ app, page }) => {
  await app.open('#v=1&f=7M&load=75&e=series-c:c=1&space=bench');
  await page.getByRole('button', { name: /Repeat 1/ }).click();
  await chooseFileFor(
    app,
    () => app.button('Source from a file…').click(),
    'driver.s1p',
    antenna(() => [25, 0]),
  );
  await expect(headline(app, 'VSWR')).toHaveText('3.00');
  await app.button('More settings for Series capacitor').click();
  await app.type('Series capacitor tolerance', '±0.1 pF');
  await expect.poll(app.hash).toMatch(/source=file:.*pm=100f/);
  await app.button('Use Z₀').click();
  await expect(headline(app, 'VSWR')).toHaveText('1.50');
  await app.button('Match…').click();
  await app.tab('Real parts').click();
  await app.type('Tolerance of all unlocked parts', '±5%');
  await expect.poll(app.hash).toContain('c=1,tol=5&');
});

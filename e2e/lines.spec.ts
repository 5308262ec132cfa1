import { onePortText } from '../src/testing/samples';
import { expect, expectSoundPage, test } from './app';

test.use({ hasWebGl: false });

test('a doublet on window line behind a T tuner, at 100 W', async ({ app, page }) => {
  await app.open(
    '#v=1&f=3.6M&load=25-600j&space=bench&band=3.58M:3.62M&e=series-c:c=76.6p,q=1k&e=shunt-l:l=27.27u,q=200&e=series-c:c=250p,q=1k',
  );
  const schematic = page.getByRole('region', { name: 'Schematic' });
  await expect(schematic).not.toContainText('available');

  await app.choose('Add element', 'Cable…');
  await page.getByRole('searchbox').fill('ladder line');
  await expect(page.getByRole('dialog')).toContainText('AC6LA');
  await app.type('Length', '98.425 ft');
  await app.button('Add it').click();
  await expect(app.field('Line length in metres')).toHaveValue('98.425 ft');
  await app.type('Available power', '50 dBm');

  // 100 W into 50 Ω is 1.414 A, and the first capacitor has 577 Ω with a Q of 1000.
  await expect(schematic).toContainText('1.15 W heat816 V · 1.41 A');
  // A screen reader meets them under their part.
  expect(await schematic.ariaSnapshot()).toMatch(/1 · 76.6 pF.*816 V · 1.41 A.*2 · 27.27 µH/s);
  const { power } = await app.results();
  expect(power.load + power.elements.reduce((sum, { watts }) => sum + watts, 0)).toBeCloseTo(
    100,
    2,
  );
  await expect(schematic).toContainText(`${power.load.toFixed(1)} W delivered`);
  await expect(app.fact(page.getByRole('group', { name: 'Line' }), 'Loss as used')).toHaveText(
    `${(10 * Math.log10(1 + power.elements[3].watts / power.load)).toFixed(3)} dB`,
  );

  await app.button('More settings for Series capacitor 1').click();
  await app.type('Series capacitor 1 rated peak voltage', '1 kV');
  const card = page.getByRole('group', { name: 'Series capacitor 1' });
  await expect(card).toContainText(/Over its rating.*1.16 kV peak.*Safe up to 73.\d W/);
  await expect(schematic.locator('[data-mark=over-rating]')).toHaveCount(1);
  await app.type('Available power', '73');
  await expect(schematic.locator('[data-mark=over-rating]')).toHaveCount(0);

  await app.tab('Along the line').click();
  await expect(page.locator('[data-mark=volts-minima]')).toHaveAttribute('d', /^M/);
  await page.getByRole('slider', { name: 'Place along the line' }).press('End');
  await expect(app.field('Distance from the input')).toHaveValue(/^98.4\d ft$/);
  await expect(app.mark(app.plane, 'along')).toBeVisible();
  expect(await app.placeOf(app.plane, 'along')).toEqual(await app.placeOf(app.plane, 'load'));

  await app.choose('Layers', 'Load map');
  await page.getByLabel('Centre of those loads').selectOption('load');
  await app.type('Any load within VSWR', '2');
  await page
    .getByRole('table', { name: 'Worst stress on each part' })
    .getByRole('button', { name: /over/ })
    .click();
  await expect(app.plane).toContainText('rated 707 V');
  await expectSoundPage(page);
});

test('an ideal line becomes a printed one, and a cable comes off a measurement', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=2.4G&load=100&e=line:deg=90,z0=70.711&space=bench');
  await app.button('Make it real…').click();
  await app.button('Use it').click();
  await expect(page.getByRole('img', { name: 'Cross-section of a microstrip' })).toBeVisible();
  await expect(app.field('Line characteristic impedance')).toHaveValue('70.71 Ω');
  await app.type('Line characteristic impedance', '50');
  await expect(app.field('Line width')).toHaveValue(/^3.0\d* mm$/);
  await expect(app.field('Line length in degrees')).toHaveValue('90°');
  await app.type('Line width', '3 m');
  await expect(app.alert).toContainText('width must be within');

  // 100 Ω behind 2.5 ns of matched line, by the line's own equation.
  const seen = (f) => {
    const t = Math.tan(2 * Math.PI * f * 2.5e-9);
    return [(100 * (1 + t * t)) / (1 + 4 * t * t), (-150 * t) / (1 + 4 * t * t)];
  };
  await app.open('#v=1&f=30M&space=bench');
  await app.openFile('antenna.s1p', onePortText(seen, 10e6, 90e6, 81));
  await app.loadTool('Remove a line…');
  await app.type('Length', '300');
  await expect(page.getByRole('dialog')).toContainText('comes out active');
  await app.radio('A port extension').check();
  await app.type('Delay, one way', '2500 ps');
  await app.button('Remove it').click();
  await expect(app.readouts).toContainText('100.0 + j0.0 Ω');
  await expect.poll(app.hash).toContain('through=deg=900');
});

import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, expectNear, test } from './app';

const barOf = (app) => app.page.getByRole('group', { name: 'Load map' });

test('the map of a transformer has the circles, the readings and the cases that it must', async ({
  app,
  page,
}) => {
  // Behind 2:1 turns, 12.5 Ω is matched, and 6.25 Ω to 25 Ω keep under 2:1: Γ from −7/9 to −1/3.
  await app.open('#v=1&load=20&e=transformer:n=2');
  await app.choose('Layers', 'Load map');
  await expect(barOf(app)).toContainText(/This load: 1.60.*within 1.25:1 of the load/);
  const { pixel, scale } = await app.gammaFrame();
  const circle = await app.mark(app.plane, 'map-2').evaluate((shape) => {
    const { x, y, width } = shape.getBBox();
    const { e, f } = shape.getScreenCTM();
    return { x: e + x + width / 2, y: f + y + width / 2, radius: width / 2 };
  });
  expectNear(circle, pixel([-5 / 9, 0]), 0.5);
  expect(circle.radius).toBeCloseTo((2 / 9) * scale, 1);
  await page.mouse.move(pixel([0, 0]).x, pixel([0, 0]).y);
  await expect(barOf(app)).toContainText(/A load here: (3\.9|4\.0)/);

  await app.type('Any load within VSWR', '1.5:1');
  await expect(barOf(app)).toContainText('VSWR 2.67 to 6.00');
  expectNear(
    await app.placeOf(app.plane, 'worst-load'),
    (await app.gammaFrame()).pixel([0.2, 0]),
    0.5,
  );
  expect((await app.results()).anyLoad.vswr[1]).toBeCloseTo(6, 9);
  await page.getByLabel('Centre of those loads').selectOption('load');
  await expect(barOf(app)).toContainText('VSWR 1.07 to 2.40');
  expect(await app.hash()).toContain('layers=load-map&within=1.5&about=load');

  await app.waitForWebGl();
  const z0 = (await app.spherePicture()).pixel(0.999, 0);
  await page.mouse.move(z0.x - 2, z0.y);
  await expect(barOf(app)).toContainText(/A load here: [34]\./);
  await page.getByLabel('Quantity of the load map').selectOption('efficiency');
  await expect(app.plane).toContainText('The network has no loss');
  await app.button('Close the load map').click();
  await expect(app.mark(app.plane, 'any-load')).toHaveCount(0);
});

test('on the Bench a measured load runs through the map, with the ends of its bandwidth named', async ({
  app,
}) => {
  // 50 Ω with 5 µH at 7.118 MHz is within 2:1 where |X| < 35.36 Ω: 6.577 MHz to 7.703 MHz.
  await app.open('#v=1&f=7.1M&space=bench&layers=load-map');
  await app.openFile('dipole.s1p', onePortText(seriesRlc(50, 5e-6, 100e-12), 6e6, 8e6, 401));
  await expect(app.mark(app.plane, 'load-locus')).toBeAttached();
  await expect(app.plane.locator('.marks')).toContainText('6.577 MHz');
  await expect(app.plane.locator('.marks')).toContainText('7.703 MHz');
  await app.radio('Sphere').click();
  await expect(barOf(app)).toBeVisible();
});

test('the Layers menu tells which layers the map has taken over, and gives them back', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=7.1M&space=bench&layers=load-map');
  await app.openFile('dipole.s1p', onePortText(seriesRlc(50, 5e-6, 100e-12), 6e6, 8e6, 401));
  const [locus, limit] = [/^Locus of the load/, /^VSWR limit/].map((name) =>
    page.getByRole('menuitemcheckbox', { name }),
  );
  await app.button('Layers').click();
  await expect(locus).toBeChecked();
  await expect(limit).not.toBeChecked();
  for (const entry of [locus, limit]) await expect(entry).toBeDisabled();
  await page.keyboard.press('Escape');

  await app.button('Close the load map').click();
  await app.button('Layers').click();
  await expect(limit).toBeChecked();
  for (const entry of [locus, limit]) await expect(entry).toBeEnabled();
});

test('on a low laptop the load map leaves the chart 300 pixels', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const keys of ['', '&power=100', '&space=bench', '&space=bench&power=100']) {
    await app.open(`#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n&within=2${keys}`);
    await expect(page.getByRole('group', { name: 'Load map' })).toBeInViewport({ ratio: 1 });
    await app.settled();
    const { width, height } = await app.plane.locator('.figure').boundingBox();
    expect(Math.min(width, height), keys).toBeGreaterThanOrEqual(300);
  }
});

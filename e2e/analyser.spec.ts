import AxeBuilder from '@axe-core/playwright';
import { simulatorScript } from '../src/testing/simulators';
import { expect, expectSoundPage, test } from './app';

test.use({ hasWebGl: false });

const attach = (page, gamma) =>
  page.evaluate((own) => void (window.bench.gamma = () => own), gamma);

test('connect, calibrate, match, trim, pull the cable, and connect again', async ({
  app,
  page,
}) => {
  await page.addInitScript(simulatorScript('binary', { isRaw: true }));
  await app.open('#v=1&f=14M&sweep=13M:15M:101&space=bench');
  const card = page.getByRole('group', { name: 'Load', exact: true });
  const panel = page.getByRole('region', { name: 'Analyser' });
  const vswr = page.locator('.headline-value').first();

  await app.button('Analyser…').click();
  await expect(panel).toContainText('only against simulators');
  expect(await page.evaluate(() => navigator.serial.sent)).toBe(0);
  await app.button('Connect').click();
  await expect(card).toContainText(/Live · NanoVNA V2 Plus.*Uncalibrated/);

  await app.button('Calibrate…').click();
  await attach(page, [1, 0]);
  await app.button('Measure open').click();
  await expect(panel).toContainText('Steady');
  await app.button('Measure short').click();
  await expect(app.alert).toContainText('same as the open');
  for (const { standard, gamma, steady } of [
    { standard: 'short', gamma: [-1, 0], steady: 2 },
    { standard: 'load', gamma: [0, 0], steady: 3 },
  ]) {
    await attach(page, gamma);
    await app.button(`Measure ${standard}`).click();
    await expect(panel.getByText('Steady')).toHaveCount(steady);
  }
  await expect(app.button('Disconnect')).toBeInViewport();
  expect(
    (await new AxeBuilder({ page }).setLegacyMode().include('.editor').analyze()).violations,
  ).toEqual([]);
  await app.type('Name of the calibration', 'Shack <b>');
  await app.button('Use this calibration').click();
  await attach(page, [-0.5, 0]);
  await expect(card).toContainText('our calibration “Shack <b>”');
  await expect(vswr).toHaveText('3.00');
  await app.button('Define the standards').click();
  await panel.getByText('Load', { exact: true }).click();
  await app.type('Resistance of the load', '60');
  await expect(vswr).toHaveText('2.50');
  await app.button('Make it ideal').click();
  await expect(vswr).toHaveText('3.00');
  await expect(app.button('Undo')).toBeDisabled();

  await app.button('Match…').click();
  await app.button('Apply').first().click();
  await expect(vswr).toHaveText('1.00');
  // 25 Ω behind a match for 16.7 Ω.
  await attach(page, [-1 / 3, 0]);
  await expect(vswr).toHaveText(/^1\.(49|50)$/);

  await page.evaluate(() => navigator.serial.breakStream('NetworkError'));
  await expect(app.alert).toContainText('unplugged');
  await expect(vswr).toHaveText(/^1\.(49|50)$/);
  await attach(page, [-0.5, 0]);
  await app.button('Connect').click();
  await expect(vswr).toHaveText('1.00');
  await app.button('Disconnect').click();
  await expect(app.button('Connect')).toBeVisible();
  expect(
    await page.evaluate(() => [
      navigator.serial.isOpen,
      navigator.serial.device.isInUsbMode,
      navigator.serial.device.sins,
    ]),
  ).toEqual([false, false, []]);
  expect(String(await app.download(() => app.button('save the log').click()))).toMatch(
    /> 0d\n.*> 20 26 02\n$/s,
  );

  await page.reload();
  await expect(vswr).toHaveText('1.00');
  await app.button('Analyser…').click();
  await expect(page.getByLabel('Our calibration')).toContainText('Shack <b>, 13 MHz to 15 MHz');
});

test('a fault along a cable is found live, and that much line is removed', async ({
  app,
  page,
}) => {
  await page.addInitScript(simulatorScript('shell', { commas: true }));
  await app.open('#v=1&f=100M&sweep=5M:500M:100&space=bench');
  // 150 Ω behind 3 m with a velocity factor of 0.66.
  await page.evaluate(() => {
    window.bench.gamma = (f) =>
      [Math.cos, Math.sin].map((part) => 0.5 * part((-4 * Math.PI * f * 3) / (0.66 * 299792458)));
  });
  await app.button('Analyser…').click();
  await app.button('Connect').click();
  await app.button('Time domain').click();
  await expect(page.getByRole('tabpanel')).toContainText(
    /Strongest at 3 m, 30.32 ns.*Range 19.79 m, resolution 190 mm/,
  );
  await app.button('Remove that much line').click();
  await expect(app.readouts).toContainText('150.0 + j0.0 Ω');
  await expectSoundPage(page);
});

test('without Web Serial it says what to do instead, and its code comes only when asked for', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => delete Navigator.prototype.serial);
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await app.open();
  await app.settled();
  expect(fetched.join()).not.toMatch(/assets\/analyser-/);
  await app.button('Analyser…').click();
  await expect(page.getByRole('region', { name: 'Analyser' })).toContainText(
    /no Web Serial.*Chrome.*\.s1p/,
  );
  expect(fetched.join()).toMatch(/assets\/analyser-/);
});

test('a search over a band outlasts the sweeps, and Match keeps Disconnect', async ({
  app,
  page,
}) => {
  await page.addInitScript(`${simulatorScript('shell')}
    Object.assign(bench, { noise: 1e-3, gamma: () => [-0.5, 0] });
    navigator.serial.longReplyMilliseconds = 200;`);
  await app.open('#v=1&f=14M&sweep=13M:15M:101&band=14M:14.35M&most=2&space=bench');
  await app.button('Analyser…').click();
  await app.button('Connect').click();
  await expect(page.locator('.headline-value').first()).toHaveText(/^(3\.0|2\.9)/);
  await app.button('Match…').click();
  await app.tab('Over a band').click();
  await app.button('Find networks').click();
  await expect(page.getByRole('list', { name: 'Networks' })).toBeVisible();
  await expect(page.getByRole('dialog').getByRole('button', { name: 'Disconnect' })).toBeAttached();
  await app.button('Apply').first().click();
  await expect(page.locator('.headline-value').first()).toHaveText(/^1\.0/);
});

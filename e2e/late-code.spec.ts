import { readdirSync } from 'node:fs';
import { simulatorScript } from '../src/testing/simulators';
import { App, expect, test, withoutWebGl } from './app';
import { LATE_FILES, scriptsFor } from './chunks';
import { MEASURED, NETWORK, SCREENS } from './screens';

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

for (const want of SCREENS)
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

test('work goes on without the code that nobody waits for', async ({ page }) => {
  const app = new App(page);
  await block(page, '**/keeping-*.js');
  const failed = page.waitForEvent('requestfailed');
  await app.open();
  await app.type('Load resistance', '11');
  await failed;
  await expect(app.fact(app.readouts, 'Z')).not.toContainText('50.0');
  await expect(app.alert).toHaveCount(0);
});

test('every late script of the build is failed by one of those tests', () => {
  expect(LATE_FILES.filter((script) => !claimed.has(script))).toEqual([]);
  expect(
    readdirSync('dist/assets').filter((file) => file.endsWith('.js')).length,
  ).toBeLessThanOrEqual(40);
});

test('a style sheet that failed is fetched again', async ({ page }) => {
  const app = new App(page);
  const allow = await block(page, '**/designs-*.css');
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
  const allow = await block(page, '**/packing-*.js');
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

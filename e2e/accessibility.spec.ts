import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { JOBS, TRANSISTOR } from '../src/link/examples';
import { CONSTRUCTIONS } from '../src/link/view';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, fixture, test } from './app';

test.use({ hasWebGl: false });

const MATCHED =
  '#v=1&f=100M&load=10-15j&e=shunt-c:c=60p,tol=5&e=line:deg=20&e=series-l:l=50n&sweep=50M:150M:101&markers=90M';

const press =
  (...names) =>
  async (app) => {
    for (const name of names) await app.button(name).first().click();
  };
const matchStep = (name) => async (app) => {
  await app.button('Match…').click();
  await app.tab(name).click();
};

const STATES = {
  'the first screen': [''],
  'every setting': [MATCHED, press('Range', 'More settings for Line', 'More settings for Load')],
  'the Bench': [
    `${JOBS[0].link}&markers=7M`,
    async (app) => (await press('More readouts')(app), app.choose('Bands', 'Type the edges')),
  ],
  'an amplifier on the Bench': [`${JOBS[2].link}&lead=plane&select=3`, press('Range', 'Pin')],
  'the load map': [JOBS.at(-1).link],
  'a menu': ['', press('Export')],
  'an explanation': ['', press('fixed point')],
  'an alert': ['#v=1&f=bad&matrix=s'],
  'a data file': [
    '#v=1',
    (app) => app.openFile('nano.s2p', readFileSync(fixture('traits/nanovna-zeros.s2p'))),
  ],
  'a table’s columns': [
    '#v=1',
    async (app) => {
      await app.drop('bare.csv', '1,30,-40\n2,31,-30');
      await expect(app.button('Use these columns')).toBeVisible();
    },
  ],
  'noise and gain': [
    `#v=1&f=4G&e=series-r:r=5&${TRANSISTOR}&panel=noise&layers=noise,stability,available-gain`,
  ],
  'the constructions': ['#v=1&panel=construction'],
  ...Object.fromEntries(
    CONSTRUCTIONS.map((name) => [
      name,
      [
        `#v=1&load=20&e=l-section:r1=50,r2=100&e=line:deg=30,z0=75&panel=construction&construct=${name}`,
      ],
    ]),
  ),
  'a lesson': ['#v=1&lesson=noise'],
  help: ['', press('Help')],
  'the report': [
    '',
    async (app) => (await press('Report…')(app), app.button('Save as HTML').waitFor()),
  ],
  'the worked solution': ['', (app) => app.choose('Lessons', 'Worked solution')],
  'a tuner': [JOBS.find(({ name }) => name === 'What a tuner covers').link],
  solutions: [MATCHED, matchStep('Solutions')],
  'networks over a band': [
    `${MATCHED}&band=90M:110M&most=1&needs=dc-block`,
    async (app) => {
      await matchStep('Over a band')(app);
      await app.button('Find networks').click();
      await expect(app.button('Apply')).toBeVisible();
    },
  ],
  'power, along the line': [
    `${JOBS.find(({ name }) => name === 'Doublet and T tuner').link}&panel=along&within=2&map=volts`,
  ],
  'a line’s medium': [MATCHED, press('Make it real…')],
  'real parts': [MATCHED, matchStep('Real parts')],
  'three measurements': ['', (app) => app.choose('Add element', 'three measurements')],
  'the embed dialog': ['', (app) => app.choose('Export', 'Choose what to embed')],
  'an embed': [`${MATCHED}&embed=plane,sphere,matrix,sweep,schematic,readouts,f,load,1`],
};

for (const [name, [link, act]] of Object.entries(STATES)) {
  test(`axe finds nothing in ${name}, light or dark`, async ({ app, page }) => {
    await app.open(link);
    await act?.(app);
    await app.settled();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
      // Only colours differ in the dark, so the other rules would repeat themselves.
      if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
      const { violations } = await axe.analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${colorScheme} ${id}: ${html.slice(0, 150)}`),
        ),
      ).toEqual([]);
    }
  });
}

test('the keys alone explain a term, match a load and open the help', async ({ app, page }) => {
  await app.open('#v=1&load=20');
  await app.tabTo(app.button('Match…'));
  await page.keyboard.press('Enter');
  await app.tabTo(app.button('Apply').first());
  await page.keyboard.press('Enter');
  await expect(app.fact(app.readouts, 'VSWR')).toHaveText('1.000');
  await expect(app.button('Match…')).toBeFocused();
  await expect(app.plane.locator('svg.marks')).toHaveAccessibleDescription(
    /load at 0\.4286∠180\.0°.*C d: radius/,
  );
  await expect(app.sphere.locator('svg.marks')).toHaveAccessibleDescription(
    /input at x 1\.000, y 0\.000, z 0\.000/,
  );
  await app.tabTo(app.button('fixed point'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('looks the same from the input');
  await page.keyboard.press('Escape');
  await app.tabTo(app.tab('4×4'));
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(app.tab('S')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Keyboard shortcuts');
});

test('the keys alone set a band, pin, insert a part and go back on the Bench', async ({
  app,
  page,
}) => {
  const operate = async (target, ...keys) => {
    await app.tabTo(target);
    for (const key of keys) await page.keyboard.press(key);
  };
  const chooseFirst = async (button) => {
    await operate(app.button(button), 'Enter');
    await expect(page.getByRole('menu')).toBeVisible();
    await page.keyboard.press('Home');
    await expect(page.locator('[role^=menuitem]').first()).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('menu')).toBeHidden();
  };
  await app.open('#v=1&load=20');
  await operate(app.radio('Geometry'), 'ArrowRight');
  await operate(app.button('Pin'), 'Enter');
  await chooseFirst('Choose a band');
  await expect(
    page.getByRole('group', { name: 'Bands' }).getByRole('textbox').first(),
  ).toBeFocused();
  await chooseFirst('Insert at the input');
  await expect.poll(app.hash).toMatch(/e=series-r.*space=bench.*band=980M:1.02G.*pin=/);
  await operate(page.getByRole('button', { name: /^Go back to no parts/ }), 'Enter');
  await expect.poll(app.hash).not.toContain('e=series-r');
});

for (const [name, viewport] of [
  ['a phone', { width: 390, height: 844 }],
  ['200% zoom', { width: 720, height: 450 }],
]) {
  test.describe(name, () => {
    test.use({ viewport, hasTouch: true });
    test('an antenna is matched and tuned with the chart in sight', async ({ app, page }) => {
      await app.open('#v=1');
      await app.openFile('whip.s1p', onePortText(seriesRlc(18, 2e-6, 55e-12), 13e6, 15e6, 101));
      await app.button('Match…').tap();
      await app.button('Apply').first().tap();
      await app.button('Dismiss').tap();
      await expect(app.fact(app.readouts, 'VSWR')).toHaveText('1.000');
      await page.getByRole('slider', { name: /^Series/ }).tap({ position: { x: 30, y: 15 } });
      await expect(app.fact(app.readouts, 'VSWR')).not.toHaveText('1.000');
      await expect(app.mark(app.plane, 'input')).toBeInViewport();
      expect(
        await page.evaluate(() =>
          [document.documentElement, document.querySelector('main')].map(
            (box) => box.scrollWidth - box.clientWidth,
          ),
        ),
      ).toEqual([0, 0]);
    });
  });
}

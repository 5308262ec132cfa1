import { onePortText, seriesRlc } from '../src/testing/samples';
import { simulatorScript } from '../src/testing/simulators';
import { expect, expectSoundPage, test } from './app';

test.use({ hasWebGl: false });

const rowsOf = (page) => page.getByRole('list', { name: 'Networks' }).getByRole('listitem');
const lossOf = async (app, row) => parseFloat(await app.fact(row, 'Worst loss').textContent());

async function find(app) {
  await app.button('Find networks').click();
  await rowsOf(app.page).first().waitFor();
}

test('several measurements become states, and one network on the pads serves them all', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=14.2M&band=14M:14.35M&space=bench');
  await page.locator('input[type=file]').setInputFiles(
    Object.entries({ dry: 18, wet: 30, iced: 40 }).map(([name, ohms]) => ({
      name: `${name}.s1p`,
      mimeType: 'text/plain',
      buffer: Buffer.from(onePortText(seriesRlc(ohms, 2e-6, 55e-12), 13e6, 15e6, 41)),
    })),
  );
  await expect(page.getByRole('region', { name: 'States' }).getByRole('row')).toHaveCount(4);
  await expect(app.mark(app.plane, 'state-2-locus')).toBeAttached();
  await expect(page.locator('[data-mark="state-1 VSWR"]')).toHaveAttribute('d', /^M/);
  await app.button('Match…').click();
  await app.question('From what parts?');
  await page.getByLabel('Pads on the board').selectOption('shunt,series,shunt');
  await find(app);
  await expect(rowsOf(page).first()).toContainText('not fitted');
  const promised = await lossOf(app, rowsOf(page).first());
  await expectSoundPage(page);
  await app.button('Apply').first().click();
  await app.button('Pin').click();
  const worst = await page.locator('.headline-value').nth(1).textContent();
  await expect(page.getByRole('region', { name: 'Pins' }).getByRole('cell').nth(2)).toHaveText(
    worst,
  );
  await page.reload();
  const { states } = await app.results();
  expect(states.map(({ name }) => name)).toEqual(['dry.s1p', 'wet.s1p', 'iced.s1p']);
  expect(Math.max(...states.map(({ lossDb }) => lossDb))).toBeCloseTo(promised, 3);
});

test('a transmitter’s harmonics become goals, which the search meets and a drag moves', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=7.15M&source=12&band=7M:7.3M&space=bench&ql=150&plots=loss');
  await app.button('Match…').click();
  await app.question('What must it do?');
  await app.button('Reject the harmonics').click();
  expect(await app.hash()).toContain('goal=loss:min:30:14M:14.6M&goal=loss:min:30:21M:21.9M');
  const verdict = page.locator('.verdict');
  await expect(verdict).toContainText('Both goals are missed');
  await find(app);
  await app.button('Apply').first().click();
  await expect(verdict).toContainText('Both goals are met');

  const box = await page.locator('[data-mark=goal-1]').boundingBox();
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await app.drag(middle, { x: middle.x, y: middle.y - 25 });
  await expect(verdict).toContainText(/1 of 2 goals is missed.*missed by/);
  await app.button('Undo').click();
  await expect(verdict).toContainText('Both goals are met');

  await app.button('Pin').click();
  await expect(app.field('Name of pin 1')).toHaveValue(/trap.*; 0\.\d\d dB$/);
});

test('the list follows the job with no button, holds still under the pointer, and applies nothing', async ({
  app,
  page,
}) => {
  const link = (keys) =>
    `#v=1&f=14.2M&load=circuit:a&e.a=series-rlc:form=series,r=18,l=2u,c=55p&space=bench&band=14M:14.35M&most=3&${keys}`;
  await app.open(link('ql=2k&qc=20'));
  await app.button('Match…').click();
  await find(app);
  await app.question('From what parts?');
  const shapes = () =>
    rowsOf(page).evaluateAll((rows) =>
      rows.map((row) =>
        row
          .querySelector('dl')
          .innerText.match(/^\d \w+ \w+/gm)
          .join(),
      ),
    );
  const before = await shapes();
  const loss = await lossOf(app, rowsOf(page).first());
  await rowsOf(page).first().hover();
  await app.type('Q of coils', '20');
  await app.type('Q of capacitors', '2000');
  await app.settled();
  expect((await shapes()).slice(0, before.length)).toEqual(before);
  expect(await lossOf(app, rowsOf(page).first())).not.toBe(loss);
  await page.mouse.move(700, 20);
  await expect.poll(async () => (await shapes())[0]).not.toBe(before[0]);
  expect(await app.hash()).not.toMatch(/&e=/);
});

test('a live sweep is captured as a state, and the list follows the antenna', async ({
  app,
  page,
}) => {
  await page.addInitScript(simulatorScript('shell'));
  await app.open('#v=1&f=14.2M&sweep=13M:15M:101&band=14M:14.35M&space=bench&most=2');
  const setAntenna = (re) => page.evaluate((own) => (window.bench.gamma = () => [own, -0.4]), re);
  await setAntenna(0.5);
  await app.button('Analyser…').click();
  await app.button('Connect').click();
  await page.getByText('Corrected by').waitFor();
  await app.button('Match…').click();
  await app.question('What is to be matched?');
  await app.choose('Add a state', 'Capture this sweep');
  await find(app);
  const alone = await lossOf(app, rowsOf(page).first());
  await setAntenna(-0.3);
  await expect.poll(() => lossOf(app, rowsOf(page).first())).toBeGreaterThan(alone + 0.5);
});

test('the aim and a part’s range are in the link, and carry over to no other design', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=10M&load=50-100j&e=series-l:l=1u');
  await app.button('Match…').click();
  await app.question('What must it do?');
  await page.getByLabel('Aim of the tuning').selectOption('vswr');
  await app.tab('Optimise').click();
  await app.type('Series inductor greatest inductance', '1.2');
  expect(await app.hash()).toMatch(/l=1u,max=1.2u.*merit=vswr/);
  await app.button('Optimise').click();
  await expect(page.getByRole('row', { name: /1.2 µH, its greatest/ })).toBeVisible();
  await app.choose('Examples', 'Antenna tuner');
  await expect(page.getByLabel('Aim of the tuning')).toHaveValue('loss');
});

test('a stepped part’s slider takes whole steps', async ({ app }) => {
  await app.open('#v=1&f=10M&e=shunt-c:c=100p,min=10p,max=1270p,step=10p');
  await app.slider('Shunt capacitor capacitance').press('ArrowRight');
  await expect(app.field('Shunt capacitor capacitance')).toHaveValue('110 pF');
  await app.dragSlider('Shunt capacitor capacitance', 37);
  await expect(app.field('Shunt capacitor capacitance')).toHaveValue(/^\d\d0 pF$/);
});

test('a filter comes with its goals, and Snap keeps it a filter', async ({ app, page }) => {
  await app.open('#v=1&f=7.1M&band=7M:7.2M&space=bench&goal=loss:min:40:14M:14.4M');
  await app.choose('Add element', 'Filter…');
  await app.radio('Elliptic').click();
  await app.button('Add the filter').click();
  await expect(page.locator('.verdict')).toContainText('All 3 goals are met');
  await app.button('Match…').click();
  await app.tab('Real parts').click();
  await app.button('Snap to E24').click();
  await app.button('Apply').click();
  await expect(page.getByText('The new values are in place')).toBeVisible();
  await expect(page.locator('.verdict')).toContainText('All 3 goals are met');
});

test('the exact solutions come best first, and can be narrowed to one kind', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=14M&load=10-80j');
  await app.button('Match…').click();
  const cards = page.getByRole('list', { name: 'Solutions' }).getByRole('listitem');
  await expect(cards.first()).toContainText('L section');
  await page.getByLabel('Kind of solution').selectOption('singleStub');
  await expect(cards.filter({ hasNotText: 'Single stub' })).toHaveCount(0);
  await expect(cards.first()).toBeVisible();
});

test('with pads, an exact solution takes the place of the network on them', async ({ app }) => {
  await app.open('#v=1&f=14M&load=10-80j&pads=shunt,series');
  for (let time = 0; time < 2; time++) {
    await app.button('Match…').click();
    await app.button('Apply').first().click();
    expect((await app.hash()).match(/&e=\w+/g)).toEqual(['&e=shunt', '&e=series']);
  }
});

test('without a band, a goal’s pass band is offered as one, and its stop band is not', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=1&f=7.15M&load=20-30j&space=bench&goal=vswr:max:1.5:7M:7.3M&goal=loss:max:1:7M:7.3M&goal=loss:min:30:14M:14.6M',
  );
  await app.button('Match…').click();
  await find(app);
  await app.button('Use 7–7.3 MHz').click();
  await expect.poll(app.hash).toMatch(/band=7M:7.3M(&|$)/);
  await expect(page.getByText('There is no band')).toBeHidden();
});

test('Find networks stays in sight under an open question and a notice', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open('#v=1&f=7.15M&source=12&space=bench&band=7M:7.3M');
  await app.button('Match…').click();
  await app.question('What must it do?');
  await app.button('Reject the harmonics').click();
  await page.getByText('Your changes are kept').waitFor();
  await expect(app.button('Find networks')).toBeInViewport({ ratio: 1 });
});

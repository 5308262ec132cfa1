import { expect, expectNear, test } from './app';

const panel = (app) => app.page.getByRole('region', { name: 'Tools' });

test('the first lesson ends with a match that the reader tunes, and says when it is done', async ({
  app,
  page,
}) => {
  await app.open('#v=1&lesson=smith-chart&page=99');
  const verdict = page.getByRole('region', { name: 'Lesson' }).getByRole('status');
  await expect(verdict).toContainText('more L');
  await app.button('Go to the control').click();
  await expect(app.slider('Series inductor inductance')).toBeFocused();
  await app.type('Series inductor inductance', '55n');
  await expect(verdict).toContainText('more C');
  await app.type('Shunt capacitor capacitance', '39p');
  await expect(verdict).toContainText('Matched');
});

test('leaving a lesson gives back the design, its views and its undo steps, also after a reload', async ({
  app,
  page,
}) => {
  await app.open('#load=20&plane=z');
  await app.type('Load resistance', '21');
  await app.choose('Lessons', 'The 4×4 matrix');
  await app.button('Next').click();
  await app.type('Load resistance', '99');
  await app.button('Leave lesson').click();
  await expect(app.radio('Z-plane')).toBeChecked();
  await app.button('Undo').click();
  await expect(app.field('Load resistance')).toHaveValue('20 Ω');
  await app.choose('Lessons', 'The 4×4 matrix');
  await app.button('Next').click();
  await page.reload();
  await expect(page.getByText('Step 2 of')).toBeVisible();
  await app.button('Leave lesson').click();
  await expect(app.field('Load resistance')).toHaveValue('20 Ω');
});

test('the paper’s cascade reads off the page, by either route', async ({ app }) => {
  await app.open('#v=1&lesson=cascade');
  const figures = {
    'Γ′ by parts': '0.8165∠60.0°',
    'Γ′ at once': '0.8165∠60.0°',
    Od: '1.2247∠60.0°',
    Oi: '1.2247∠60.0°',
    Radius: '0.7071',
  };
  for (const [term, value] of Object.entries(figures))
    await expect(app.fact(panel(app), term)).toHaveText(value);
  await app.radio('6').click();
  expectNear(await app.placeOf(app.plane, 'step-6'), await app.placeOf(app.plane, 'input'), 0.1);
  await app.radio('Through the resultant').click();
  expectNear(await app.placeOf(app.plane, 'step-3'), await app.placeOf(app.plane, 'input'), 0.1);
});

test('the cycle’s R₂ is swept through the classes', async ({ app, page }) => {
  await app.open('#e=l-section:r1=80,r2=40&panel=construction&construct=cycle');
  await app.button('R₂ = −R₁/4').click();
  await expect(app.fact(panel(app), 'Class')).toHaveText('Parabolic');
  await app.button('Sweep R₂').click();
  await expect(page.locator('[data-mark=classes]')).toContainText(/elliptic.*hyperbolic/);
  await expect(app.mark(app.plane, 'fixed-locus-0')).toBeAttached();
});

test('a construction opens with its steps in the frame, and gives the old frame back', async ({
  app,
  page,
}) => {
  await app.open('#e=series-l:l=5n&e=shunt-c:c=1p&load=200&panel=construction');
  await page.getByRole('button', { name: /^Isometric circle method/ }).click();
  const frame = await app.plane.locator('svg.marks').boundingBox();
  for (const id of ['step-1', 'step-2', 'step-3']) {
    const { x, y } = await app.placeOf(app.plane, id);
    expect(
      Math.min(x - frame.x, y - frame.y, frame.x + frame.width - x, frame.y + frame.height - y),
    ).toBeGreaterThan(20);
  }
  expect(await app.hash()).toContain('frame=');
  await page.getByLabel('Construction', { exact: true }).first().selectOption('None');
  await expect.poll(app.hash).not.toContain('frame=');
});

test('an embed of a lesson has its text, its marks and its steps, and none of the author’s design', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=123M&lesson=cycle&page=3');
  await app.choose('Export', 'Copy embed code');
  await expect.poll(app.clipboard).toContain('lesson=cycle');
  const url = /src="([^"]*)/.exec(await app.clipboard())[1].replaceAll('&amp;', '&');
  expect(url).not.toContain('123M');
  await page.goto('about:blank');
  await app.open(url);
  await expect(app.sphere).toContainText('L₁ for other R₂');
  await expect(app.button('Copy link')).toBeHidden();
  await app.button('Next').click();
  await expect(page.getByText('Step 4 of 8')).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('L₁ is dragged about P, and the camera follows φ', async ({ app }) => {
  await app.open(
    '#e=l-section:r1=80,r2=-8&panel=construction&construct=cycle&cam=figure&zoom=0.6&lead=sphere',
  );
  const grip = await app.placeOf(app.sphere, 'turning-grip');
  const pivot = await app.placeOf(app.sphere, 'pivot');
  await app.drag(grip, { x: pivot.x + 20, y: grip.y });
  await expect(app.fact(panel(app), 'Class')).toHaveText('Elliptic');
  await app.type('L-section angle φ', '90');
  expectNear(await app.placeOf(app.sphere, 'pivot'), pivot, 0.1);
  await app.radio('yz').click();
  await app.settled();
  expectNear(await app.placeOf(app.sphere, 'pivot'), pivot, 0.1);
});

test('the method explains c = 0 and offers the other plane; an entry shows its formula', async ({
  app,
  page,
}) => {
  await app.open('#load=20&e=series-l:l=10n&plane=z');
  await app.tab('Construction').click();
  await page.getByRole('button', { name: /^Isometric circle method/ }).click();
  await expect(panel(app)).toContainText('c = 0');
  await app.button('Use the Γ-plane').click();
  await app.radio('Invert').click();
  await expect(app.mark(app.plane, 'step-1')).toBeAttached();
  await expect(app.mark(app.plane, 'step-2')).toHaveCount(0);
  expect(await app.hash()).toContain('construct=method&step=1');
  await page.getByRole('table').getByRole('cell').nth(1).hover();
  await expect(app.matrix).toContainText('Re(ad* + bc*)');
});

test('work in a lesson is in Copy link, in Embed and after a reload, and Undo gives the step back', async ({
  app,
  page,
}) => {
  await app.open('#v=1&lesson=smith-chart&page=2');
  await app.button('Go to the control').click();
  await expect(app.slider('Load reactance')).toBeFocused();
  const asSet = await app.field('Load reactance').inputValue();
  await app.type('Load reactance', '77');
  await app.choose('Export', 'Copy embed code');
  expect(await app.clipboard()).toMatch(/load=\d+\+77j/);
  await app.button('Copy link').click();
  await expect.poll(app.clipboard).toBe(page.url());
  await page.reload();
  await expect(app.field('Load reactance')).toHaveValue('77 Ω');
  await app.button('Undo').click();
  await expect(app.field('Load reactance')).toHaveValue(asSet);
  expect(await app.hash()).toMatch(/^#v=1&lesson=smith-chart&page=2(?!.*77j)/);
});

test('finishing a lesson that a link opened leaves its network', async ({ app, page }) => {
  await app.open('#v=1&lesson=smith-chart&page=99');
  await app.type('Series inductor inductance', '55n');
  await app.button('Finish').click();
  await expect(app.field('Series inductor inductance')).toHaveValue('55 nH');
  expect(await app.hash()).not.toContain('lesson');
  await page.goBack();
  await expect(app.button('Finish')).toBeVisible();
});

test('Play runs the cycle’s R₂ to the end of its sweep, and Undo stops it', async ({
  app,
  page,
}) => {
  await app.open('#v=1&lesson=cycle&page=6');
  const arm = app.field('L-section shunt arm R₂');
  await expect(page.locator('[data-mark=classes]')).toContainText(/elliptic.*hyperbolic/);
  await app.button('Play').click();
  await expect(arm).not.toHaveValue(/−45/);
  await page.keyboard.press('Control+z');
  await expect(app.button('Play')).toBeVisible({ timeout: 500 });
  await expect(arm).toHaveValue(/−45/);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.button('Play').click();
  await expect(arm).toHaveValue('160 Ω');
});

test('leaving a construction gives back the view that it replaced', async ({ app, page }) => {
  const own =
    '#v=1&f=1G&load=20&e=series-r:r=9&plane=z&layers=no-paths&panel=construction&cam=xy&zoom=1.5';
  await app.open(own);
  for (const label of ['Nonloxodromic cycle', 'Stereographic projection', 'None'])
    await page
      .getByLabel('Construction', { exact: true })
      .and(page.locator('select'))
      .selectOption({ label });
  await expect.poll(app.hash).toBe(own);
});

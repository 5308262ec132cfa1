import { expect, test } from './app';

const L_MATCH = '#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';
const vswrOf = async (app) => (await app.results()).match.vswr;

test.describe('a sweep of a value', () => {
  test('is chosen from a card, moves that value from the plot, and goes into the table', async ({
    app,
    page,
  }) => {
    await app.open(L_MATCH);
    await app.choose('Actions for Series inductor', 'Sweep its inductance');
    await expect.poll(app.hash).toMatch(/vary=2\.l:11n:280n:201:log/);
    await expect(app.mark(app.plane, 'input-locus')).toBeAttached();
    await expect(app.mark(app.plane, 'fixed-locus-0')).toBeAttached();
    await app.slider('Sweep cursor').press('End');
    await expect(app.field('Series inductor inductance')).toHaveValue('280 nH');
    await expect(app.field('Frequency')).toHaveValue('100 MHz');
    await app.button('Go to the dip').click();
    await expect(app.field('Series inductor inductance')).toHaveValue(/^55\.[67]/);
    expect(String(await app.exported('CSV'))).toMatch(/^2\.l \(H\),.*\r\n1\.1e-8,100000000,/);
    expect(String(await app.exported('.s1p'))).toMatch(/\n20000000 /);

    await app.choose('Actions for Series inductor', 'Remove');
    await expect(app.button('Against frequency')).toBeVisible();
    await app.button('Undo').click();
    await expect(page.getByRole('button', { name: /^Against L2/ })).toBeVisible();
  });

  test('of the coupling shows the best load, which the textbook gives', async ({ app, page }) => {
    await app.open();
    await app.choose('Examples', 'Wireless power');
    // With x = k²Q₁Q₂ = 30, the load is R₂√(1 + x), and the efficiency x/(1 + √(1 + x))².
    await expect(page.getByText(/^Peak: 69\.5%, with a load of 5\.93/)).toBeVisible();
    await app.button('Make the peak the load').click();
    await expect(page.getByText('This load: 69.5%')).toBeVisible();
    await app.button('Report…').click();
    await expect(page.getByRole('dialog')).toContainText('against T2’s coupling at 6.78 MHz');
  });
});

test.describe('holding the match', () => {
  const hold = (page) => page.getByRole('switch', { name: 'Hold the match' });

  test('follows a drag of the load, and one Undo takes it all back', async ({ app, page }) => {
    await app.open(L_MATCH);
    await hold(page).check();
    await expect(page.getByText('the unlocked parts follow')).toBeVisible();
    const before = await app.hash();
    expect(before).toContain('c=63.7p');
    await app.dragSlider('Load resistance', 12);
    await expect(page.getByText('C1 and L2 follow, for the least loss.')).toBeVisible();
    await expect.poll(() => vswrOf(app)).toBeLessThan(1.01);
    const after = await app.hash();
    await app.button('Undo').click();
    await expect.poll(app.hash).toBe(before);
    await expect(app.button('Undo')).toBeDisabled();
    await app.button('Redo').click();
    await expect.poll(app.hash).toBe(after);
  });

  test('says when a part is at its limit and the match is lost, and leaves a locked part', async ({
    app,
    page,
  }) => {
    await app.open(`${L_MATCH.replace('63.7p', '63.7p,max=70p')}&e=series-c:c=1n,lock=yes&hold=1`);
    await expect(page.getByText('the unlocked parts follow')).toBeVisible();
    await app.type('Load resistance', '2');
    await expect(page.getByText(/The match is lost: VSWR .* C1 is at its limit/)).toBeVisible();
    await app.type('Load resistance', '20');
    await expect(page.getByText('C1 and L2 follow, for the least loss.')).toBeVisible();
    expect(await app.hash()).toContain('series-c:c=1n');
    await hold(page).uncheck();
    await app.type('Load resistance', '5');
    expect(await vswrOf(app)).toBeCloseTo(4, 1);
  });
});

test('a bare antenna’s Bench has at most 40 controls in sight, and the rest come when pointed at or focused', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await app.open('#v=1&space=bench');
  await app.openFile('antenna.s1p', '# MHz S MA R 50\n6 0.8 -90\n7 0.3 170\n8 0.8 80\n');
  await app.button('Dismiss').click();
  await page.mouse.move(700, 5);
  await app.settled();
  const inSight = (controls) =>
    controls.evaluateAll(
      (all) => all.filter((one) => one.checkVisibility({ opacityProperty: true })).length,
    );
  const controls = page.locator(
    'button, input:not([type=radio]), .segmented label, select, [role=slider], [role=button]',
  );
  expect(await inSight(controls)).toBeLessThanOrEqual(40);
  await expect(page.locator('button.primary')).toHaveText(['Match…']);
  await expect(page.getByRole('tab')).toHaveText(['Sweep']);
  const zoom = app.button('Zoom in');
  expect(await inSight(zoom)).toBe(0);
  await zoom.focus();
  expect(await inSight(zoom)).toBe(1);
  await app.choose('Add element', 'Line');
  await expect(page.getByRole('tab')).toHaveCount(3);
});

test('the first screen shows the whole bandwidth beside the sweep’s buttons', async ({
  app,
  page,
}) => {
  await app.open();
  const figures = page.locator('#sweep-figures .muted');
  await expect(figures).toContainText('113.1 MHz)');
  for (const width of [1280, 1440, 1600]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await figures.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  }
});

test('on a phone, the focus outlives a fourth plot and another axis, and the axis stays in sight', async ({
  app,
  page,
}) => {
  await app.open(`${L_MATCH}&space=bench&band=95M:105M`);
  await page.setViewportSize({ width: 390, height: 844 });
  await app.tab('Sweep').click();
  await app.choose('Add plot', 'Return loss');
  await expect(page.getByLabel('Quantity of plot 4')).toBeFocused();
  const pane = page.locator('.sweep-pane');
  expect(await pane.evaluate((one) => one.scrollHeight - one.clientHeight)).toBe(0);
  await app.choose('Against frequency', 'L2’s inductance');
  await expect(app.button('Against L2’s inductance')).toBeFocused();
});

test('five parts and a modelled load fit the schematic at 1280×720', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open(
    `#v=1&f=2.44G&space=bench&load=circuit:a&e.a=shunt-c:c=0.5p&e.a=series-rlc:form=series,r=14,l=9n,c=0.43p${'&e=shunt-c:c=1.234p,q=200&e=series-l:l=3.321n,q=50'.repeat(2)}&e=shunt-l:l=5.321n,q=50`,
  );
  const scroller = page.locator('.schematic-scroller');
  await expect(scroller).toContainText('5.321 nH');
  expect(await scroller.evaluate((one) => one.scrollWidth - one.clientWidth)).toBeLessThanOrEqual(
    1,
  );
});

test('a worksheet prints its variants, and then their key', async ({ app, page }) => {
  await app.open(L_MATCH);
  await app.choose('Lessons', 'Worked solution');
  await expect(page.getByRole('region', { name: 'The 4×4 matrix' })).toContainText(
    'The impedance method',
  );
  await page.getByLabel('Answers').uncheck();
  await app.type('Variants', '3');
  await expect(page.getByRole('article').getByRole('heading', { level: 1 })).toHaveText([
    /variant A$/,
    /variant B$/,
    /variant C$/,
    'Key to variant A',
    'Key to variant B',
    'Key to variant C',
  ]);
});

test('a filter’s plots open on its pass band and its skirts', async ({ app, page }) => {
  await app.open('#v=1&f=14.2M&space=bench');
  await app.choose('Add element', 'Filter');
  await page.getByText('Band-pass').click();
  await app.button('Add the filter').click();
  const [plot, band] = await Promise.all(
    [app.slider('Sweep cursor'), page.locator('[data-mark=bands]')].map((one) => one.boundingBox()),
  );
  expect(band.width / plot.width).toBeGreaterThan(0.1);
  await app.button('Undo').click();
  await expect.poll(app.hash).not.toMatch(/band=|goal=|sweep=/);
});

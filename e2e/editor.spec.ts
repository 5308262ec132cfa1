import { expect, expectNear, expectSoundPage, test } from './app';

test('a network built by hand gives the published match', async ({ app }) => {
  await app.open();
  await app.choose('Examples', 'Empty network');
  await app.page.getByRole('button', { name: /^Z₀ 50/ }).click();
  await app.type('Reference Z₀', '100 ohm');
  await app.type('Frequency', '500mhz');
  await app.type('Load resistance', '200 − j100 Ω');
  await app.choose('Add element', 'Series inductor');
  await app.choose('Add element', 'Shunt capacitor');
  await app.type('Series inductor inductance', '38.98');
  await app.type('Shunt capacitor capacitance', '0,9228 pF');
  await expect(app.fact(app.readouts, 'VSWR')).toHaveText('1.000');
  await app.page.getByRole('combobox', { name: 'Node' }).selectOption('1');
  await expect(app.fact(app.readouts, 'Z')).toHaveText('100.0 − j122.5 Ω');
  await expect(
    app.page.getByRole('img', { name: /input, Series inductor, Shunt capacitor, load/ }),
  ).toBeVisible();
});

test('one drag moves all three views, is one undo step, and writes the link at its end', async ({
  app,
  page,
}) => {
  await app.open();
  const views = async () => [
    await app.placeOf(app.plane, 'input'),
    await app.placeOf(app.sphere, 'input'),
    await page.getByRole('table').innerText(),
  ];
  const before = await views();
  const link = await app.hash();
  const entries = await page.evaluate(() => history.length);
  await app.dragSlider('Series inductor inductance', 25, async () => {
    (await views()).forEach((view, k) => expect(view).not.toEqual(before[k]));
    expect(await app.hash()).toBe(link);
  });
  const moved = await app.hash();
  expect(moved).not.toBe(link);
  await app.button('Undo').click();
  expect(await views()).toEqual(before);
  await expect(app.button('Undo')).toBeDisabled();
  await page.keyboard.press('Control+Shift+z');
  expect(await app.hash()).toBe(moved);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('sliders have a fine mode, cross zero and widen for a typed value', async ({ app, page }) => {
  await app.open('#f=100M&load=50-1j&e=series-l:l=100n');
  const henries = async () =>
    parseFloat(await app.field('Series inductor inductance').inputValue());
  await page.keyboard.down('Shift');
  await app.dragSlider('Series inductor inductance', 40);
  await page.keyboard.up('Shift');
  expect(await henries()).toBeGreaterThan(102);
  expect(await henries()).toBeLessThan(112);

  const seen = [];
  for (let k = 0; k < 9; k++) {
    await app.slider('Load reactance').press('ArrowRight');
    seen.push(await app.slider('Load reactance').getAttribute('aria-valuetext'));
  }
  expect(seen).toContain('0 Ω');
  expect(parseFloat(seen.at(-1))).toBeGreaterThan(0);

  await app.type('Series inductor inductance', '4.7 mH');
  await app.slider('Series inductor inductance').press('ArrowRight');
  await expect(app.field('Series inductor inductance')).toHaveValue(/^4\.[89]\d* mH/);
});

test('a wrong entry is explained and the old value stays', async ({ app }) => {
  await app.open();
  await app.type('Series inductor inductance', '5 pF');
  await expect(app.alert).toContainText('is a capacitance');
  await expect(app.field('Series inductor inductance')).toHaveValue('55.7 nH');
  await app.type('Series inductor inductance', '-3n');
  await expect(app.alert).toContainText('cannot be negative');
  await app.type('Series inductor inductance', '4n7');
  await expect(app.alert).toHaveCount(0);
});

test('elements are reordered, duplicated, bypassed and removed', async ({ app }) => {
  await app.open('#e=series-r:r=1&e=shunt-r:r=2&e=transformer:n=3');
  const order = async () => (await app.hash()).match(/(?<==)\d(,off=1)?(?=&e|$)/g).join(' ');
  await app.button('Reorder Series resistor').press('ArrowDown');
  await app.page.keyboard.press('ArrowDown');
  expect(await order()).toBe('2 3 1');
  const grip = await app.button('Reorder Series resistor').boundingBox();
  const first = await app.button('Reorder Shunt resistor').boundingBox();
  await app.drag({ x: grip.x + 9, y: grip.y + 9 }, { x: first.x + 9, y: first.y });
  expect(await order()).toBe('1 2 3');
  await app.button('Undo').click();
  await app.choose('Actions for Transformer', 'Duplicate');
  await app.choose('Actions for Transformer 2', 'Bypass');
  await app.choose('Actions for Shunt resistor', 'Remove');
  expect(await order()).toBe('3 3,off=1 1');
  await expect(app.fact(app.readouts, 'Z')).toHaveText('459.0 + j0.0 Ω');
});

test('a line shows and takes degrees, wavelengths and metres', async ({ app }) => {
  await app.open('#f=14.2M&e=line:deg=10,vf=0.66');
  await app.type('Line length in degrees', '0.25λ');
  await expect(app.field('Line length in metres')).toHaveValue('3.484 m');
  await app.type('Line length in metres', '12 ft');
  expect(await app.hash()).toContain('line:len=3.6576,');
});

test('the load is dragged in the plane and on the sphere, and moved by keys', async ({ app }) => {
  await app.open('#load=50-50j');
  const { pixel } = await app.gammaFrame();
  await app.drag(await app.placeOf(app.plane, 'load'), pixel([0, -0.5]));
  expectNear(await app.placeOf(app.plane, 'load'), pixel([0, -0.5]), 1.5);
  expect(await app.hash()).toMatch(/load=(30|29\.\d+|30\.\d+)-(40|39\.\d+|40\.\d+)j$/);
  const start = await app.placeOf(app.plane, 'load');
  await app.mark(app.plane, 'load').press('ArrowLeft');
  expectNear(await app.placeOf(app.plane, 'load'), { x: start.x - 6, y: start.y });

  await app.waitForWebGl();
  const target = (await app.spherePicture()).pixel(0.5, 0.5);
  await app.drag(await app.placeOf(app.sphere, 'load'), target);
  const [x, y, z] = (await app.results()).input.sphere;
  expect(Math.hypot(x - 0.5, y + Math.SQRT1_2, z - 0.5)).toBeLessThan(0.03);
});

test('selecting an element shows its own circles', async ({ app }) => {
  await app.open('#plane=z&e=series-r:r=20&e=shunt-r:r=100');
  await expect(app.mark(app.plane, 'direct')).toBeVisible();
  await app.button('Series resistor').click();
  await expect(app.plane).toContainText('No isometric circles in the Z-plane: c = 0');
});

test('the matrix panel has both methods, and copies', async ({ app, page }) => {
  await app.open('#z0=1&e=abcd:a=4,b=0,c=0,d=1');
  const lastCell = page.getByRole('table').getByRole('cell').last();
  await expect(lastCell).toHaveText('8.500');
  await page.getByRole('combobox', { name: 'Method' }).selectOption('impedance');
  await expect(lastCell).toHaveText('2.125');
  await app.tab('ABCD').click();
  await app.choose('Copy', 'As NumPy');
  expect(await app.clipboard()).toBe('np.array([\n    [4+0j, 0+0j],\n    [0+0j, 1+0j],\n])');
});

test('every kind can be added, and shows all its settings', async ({ app, page }) => {
  await app.open('#v=1');
  await app.button('Add element').click();
  await expect(page.getByRole('menuitem').first()).toBeVisible();
  const names = await page.getByRole('menuitem').allInnerTexts();
  await page.keyboard.press('Escape');
  expect(names.length).toBeGreaterThanOrEqual(20);
  for (const name of names.filter((text) => !/…$|\n/.test(text))) {
    await app.choose('Add element', new RegExp(`^${name}$`));
    await app.button(`More settings for ${name}`).click();
    await page
      .getByRole('slider', { name: new RegExp(`^${name} `) })
      .first()
      .press('PageUp');
    await expectSoundPage(page);
    await app.choose(`Actions for ${name}`, 'Remove');
  }
});

test('a field shows how it will be read, and a bare number of ohms is ohms', async ({
  app,
  page,
}) => {
  await app.open('#v=1&e=series-r:r=1k&e=series-c:c=1n&e=line:len=0.035');
  for (const [name, typed, reading] of [
    ['Series resistor resistance', '50', '50 Ω'],
    ['Line length in metres', '0.1', '0.1 mm'],
    ['Line length in metres', '0.2', '0.2 mm'],
    ['Load reactance', '25-30j', '25 − j30 Ω'],
    ['Series capacitor capacitance', '470', '470 nF'],
  ]) {
    await app.field(name).fill(typed);
    await expect(app.field(name)).toHaveAccessibleDescription(`= ${reading}`);
    await expect(page.locator('.field-reading')).toBeInViewport({ ratio: 1 });
    await app.field(name).press('Enter');
  }
  await app.type('Frequency', '2G');
  await app.button('Make it 470 pF').click();
  expect(await app.hash()).toMatch(/r=50&e=series-c:c=470p&e=line:len=(200u|0.0002)/);
});

test('a line keeps its length when the frequency changes, and its degrees are those of now', async ({
  app,
}) => {
  await app.open('#v=1&f=1G&load=short&e=line:deg=90&e=shunt-stub:deg=90,end=short,loss=0.001');
  const metres = await app.field('Line length in metres').inputValue();
  await app.type('Frequency', '100M');
  await expect(app.field('Line length in degrees')).toHaveValue('9°');
  await expect(app.field('Line length in metres')).toHaveValue(metres);
  await app.type('Line length in degrees', '45');
  // An eighth of a wave turns a short into +jZ₀.
  expect((await app.results()).input.z[1]).toBeCloseTo(50, 9);
  const stub = app.page.getByRole('textbox', { name: /stub length in degrees/ });
  await stub.fill('30');
  await stub.press('Enter');
  expect(await app.hash()).toMatch(/stub:.*deg=300.*at=1G/);
});

test('End on a slider at the limit leaves a link that opens', async ({ app, page }) => {
  await app.open('#v=1&e=series-z:z=1e30');
  await page.getByRole('slider', { name: /real part/ }).press('End');
  await page.reload();
  await expect(page.getByRole('slider', { name: /real part/ })).toBeVisible();
  await expect(app.alert).toHaveCount(0);
});

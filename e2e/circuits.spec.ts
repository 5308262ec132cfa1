import { expect, expectSoundPage, referenceCases, test } from './app';

test.use({ hasWebGl: false });

const CASES = referenceCases('circuits.json');
const inputOf = async (app) => (await app.results()).input.z;

test('a trap is built from a coil, tuned on the schematic, and taken apart again', async ({
  app,
}) => {
  await app.open('#v=1&f=10M&load=50&space=bench&e=series-l:l=1u');
  await app.choose('Actions for Series inductor', 'Put a part across it');
  await app.button('Capacitor').click();
  await app.button('Select Shunt capacitor 1A').click();
  const field = app.page.locator('.card-popup').getByRole('textbox').first();
  await field.fill('100p');
  await field.press('Enter');
  await app.page.keyboard.press('Escape');
  const omega = 2 * Math.PI * 1e7;
  expect((await inputOf(app))[1]).toBeCloseTo(1 / (1 / (omega * 1e-6) - omega * 1e-10), 6);
  await expect(app.page.locator('main')).not.toContainText(/\bc1\b/);
  await app.choose('Actions for Shunt capacitor 1A', 'Remove');
  expect((await inputOf(app))[1]).toBeCloseTo(omega * 1e-6, 6);
});

test('a model of an antenna becomes the load in one step, and what enters it is delivered', async ({
  app,
}) => {
  await app.open('#v=1&f=7.1M&load=0&power=100&e=series-rlc:form=series,r=50');
  await app.choose('Actions for Series RLC', 'Make it the load');
  expect((await app.results()).power).toMatchObject({ load: expect.closeTo(100), elements: [] });
});

test('the selection stays with its element when another is removed', async ({ app }) => {
  await app.open('#v=1&e=series-r:r=5&e=shunt-c:c=1p&e=series-l:l=2n&select=2');
  await app.choose('Actions for Series resistor', 'Remove');
  await expect(app.page.locator('.card.selected')).toHaveAccessibleName('Shunt capacitor');
});

test('the noise match and the power match meet, and part without the emitter’s coil', async ({
  app,
}) => {
  await app.open();
  await app.choose('Examples', 'Emitter inductance');
  const gap = async () => {
    await app.settled();
    const a = await app.placeOf(app.plane, 'noise-optimum');
    const b = await app.placeOf(app.plane, 'power-match');
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  expect(await gap()).toBeLessThan(6);
  await app.type('Series inductor 1B inductance', '0');
  expect(await gap()).toBeGreaterThan(100);
});

test('a coil that shorts a collector is named on the transistor’s card', async ({ app }) => {
  await app.open('#v=1&f=4G&e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60&e=shunt-l:l=2n');
  await expect(app.page.getByRole('group', { name: 'S-parameter block' })).toContainText(
    /Shunt inductor, shorts its output/,
  );
});

test('no value on the schematic of a reference circuit overlaps another', async ({ app }) => {
  await app.open('#v=1&space=bench');
  for (const { name, link } of CASES) {
    await app.page.evaluate((hash) => (location.hash = hash), `${link}&space=bench`);
    await app.settled();
    const overlaps = await app.page.locator('.schematic-lettering p').evaluateAll((lines) => {
      const boxes = lines.map((line) => {
        const range = document.createRange();
        range.selectNodeContents(line);
        return { text: line.textContent, box: range.getBoundingClientRect() };
      });
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
      return boxes.flatMap((a, k) =>
        boxes.slice(k + 1).flatMap((b) => (meet(a.box, b.box) ? `${a.text} / ${b.text}` : [])),
      );
    });
    expect(overlaps, name).toEqual([]);
    await expectSoundPage(app.page);
  }
});

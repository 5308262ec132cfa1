import { EXAMPLES, JOBS } from '../src/link/examples';
import { LESSON_NAMES } from '../src/text/lesson-titles';
import { expect, expectSoundPage, test } from './app';
import { expectClearLabels, faultyLabels } from './labels';

// Without WebGL the sphere's lines are in the page, where they can be measured.
test.use({ hasWebGl: false, viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

for (const name of LESSON_NAMES) {
  test(`every step of the lesson ${name} has clear labels, and its control in view`, async ({
    app,
    page,
  }) => {
    await app.open(`#v=1&load=33&lesson=${name}`);
    const lesson = page.getByRole('region', { name: 'Lesson' });
    const steps = Number(/of (\d+)/.exec(await lesson.locator('footer').innerText())[1]);
    expect(steps).toBeGreaterThan(3);
    for (let step = 1; step <= steps; step++) {
      await expect(lesson).toContainText(`Step ${step} of`);
      await expect(lesson.locator('.lesson-live')).toContainText(/[\d∞]/);
      await expect(lesson.locator('.lesson-live')).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator('[data-wanted]')).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator('.centre :is([data-mark], [data-line])').first()).toBeAttached();
      await expectClearLabels(app, `step ${step}`);
      await expectSoundPage(page);
      await app.button(step < steps ? 'Next' : 'Finish').click();
    }
    await expect(app.field('Load resistance')).toHaveValue('33 Ω');
    expect(await app.hash()).toBe('#v=1&f=1G&load=33');
  });
}

test('every example has clear labels, and names its load and its input', async ({ app, page }) => {
  for (const { name, link } of [...EXAMPLES, ...JOBS]) {
    await app.open(link);
    await expectClearLabels(app, name);
    for (const end of [/^load( at ∞)?$/, /^input( at ∞)?$/])
      await expect.soft(app.plane.locator('.marks').getByText(end), name).toBeVisible();
  }
  // The check itself must be able to fail.
  await page.evaluate(() => {
    const circle = document.querySelector('circle[data-mark]');
    const [x, y, r] = ['cx', 'cy', 'r'].map((key) => Number(circle.getAttribute(key)));
    for (const label of [...document.querySelectorAll('.marks .labels > g')].slice(0, 2))
      label.setAttribute('transform', `translate(${x + r} ${y})`);
  });
  expect((await page.evaluate(faultyLabels)).faults.join()).toMatch(/overlaps.*is crossed/);
});

test('the legend names noise and gain circles, and no isometric circle is tinted', async ({
  app,
}) => {
  await app.open(EXAMPLES.find(({ name }) => name === 'Low-noise amplifier').link);
  await expect(app.plane.getByRole('group', { name: 'Legend' })).toContainText(
    /available gain.*noise figure/,
  );
  await app.open(EXAMPLES[0].link);
  await expect(app.mark(app.plane, 'direct')).toBeAttached();
  await expect(app.plane.locator('.marks [fill-rule]')).toHaveCount(0);
});

test('a long cable says how often it turns, and its two ends have arrows', async ({ app }) => {
  // 100 m at 0.66 c is 7.177 wavelengths at 14.2 MHz, and a turn is half of one.
  await app.open('#v=1&f=14.2M&load=12-80j&e=line:len=100,vf=0.66,loss=0.02,at=10M');
  await expect(app.plane.locator('.marks')).toContainText('14.4 turns');
  await expect(app.plane.locator('.marks').getByText('input')).toBeVisible();
  const pieces = async (id) =>
    (await app.mark(app.plane, id).getAttribute('d')).split('M').length - 1;
  expect(await pieces('path-0')).toBe(2);
  expect(await pieces('turns-0')).toBeLessThan(9);
  await expect(app.plane.locator('[data-arrows=path-0]')).toHaveAttribute('d', /z.*z/);
});

test('a sheet hides what is behind it, and the sphere what is behind that', async ({ app }) => {
  const dimming = () => app.mark(app.sphere, 'load').locator('> g').getAttribute('opacity');
  const seen = {};
  // From above the Z-plane, a small impedance lies under it; from the front, an inductive one is at the back.
  for (const keys of [
    'load=40-25j',
    'load=40-25j&construct=projection',
    'load=60-60j&construct=projection',
    'load=20+40j',
  ]) {
    await app.open(`#v=1&plane=z&lead=sphere&cam=-80:30:0&zoom=0.6&${keys}`);
    await app.settled();
    seen[keys] = (await dimming()) === null;
  }
  expect(Object.values(seen)).toEqual([true, false, true, false]);
});

test('the wrap starts as the Z-plane and ends as the Smith chart', async ({ app }) => {
  const offsets = async (scrub) => {
    // The load is 50 Ω, and the input 50 + j50 Ω, whose Γ is 0.2 + j0.4.
    await app.open(
      `#v=1&load=50&e=series-z:z=50j&lead=sphere&panel=construction&construct=wrap&scrub=${scrub}`,
    );
    await app.settled();
    const box = await app.sphere.locator('svg.marks').boundingBox();
    const load = await app.placeOf(app.sphere, 'load');
    const input = await app.placeOf(app.sphere, 'input');
    return [load, input].map(({ x, y }) => [x - box.x - box.width / 2, box.y + box.height / 2 - y]);
  };
  const [[unit, level], flat] = await offsets(0);
  expect(unit).toBeGreaterThan(40);
  for (const miss of [level, flat[0] - unit, flat[1] - unit])
    expect(Math.abs(miss)).toBeLessThan(0.5);
  const [middle, [re, im]] = await offsets(1);
  expect(Math.hypot(...middle)).toBeLessThan(0.5);
  expect(re).toBeGreaterThan(20);
  expect(im / re).toBeCloseTo(2, 2);
});

test('a change of camera turns the sphere, unless motion is reduced', async ({ app, page }) => {
  const placesOnTheWay = async (camera) => {
    await app.mark(app.sphere, 'load').evaluate((mark) => {
      const places = (window.places = new Set());
      new MutationObserver(() => places.add(mark.getAttribute('transform'))).observe(mark, {
        attributes: true,
      });
    });
    await app.radio(camera).click();
    await app.settled();
    return page.evaluate(() => window.places.size);
  };
  await app.open('#v=1&load=20-30j');
  expect(await placesOnTheWay('yz')).toBe(1);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await placesOnTheWay('xz')).toBeGreaterThan(2);
});

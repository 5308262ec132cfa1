import { JOBS } from '../src/link/examples';
import { expect, test } from './app';

test.use({ hasWebGl: false });

const CONTROLS = 'button, input:not([hidden]), select, [role=slider]';

/** The rim's width, by the distance between a short and an open. */
async function chartWidth(app) {
  await app.open('#v=1&load=short&e=series-c:c=0&space=bench');
  const short = await app.placeOf(app.plane, 'load');
  const open = await app.placeOf(app.plane, 'input');
  return open.x - short.x;
}

/** The names of the controls in sight whose middle a notice hides. */
const coveredByNotices = (page) =>
  page.evaluate((selector) => {
    const notices = [...document.querySelectorAll('.notice')].map((notice) =>
      notice.getBoundingClientRect(),
    );
    const under = notices.flatMap(({ x, y, width, height }) =>
      Array.from({ length: 400 }, (_, k) =>
        document.elementsFromPoint(x + (width * (k % 20)) / 20, y + (height * k) / 400),
      ).flat(),
    );
    const covered = under.filter(
      (element) => element.matches(selector) && !element.closest('.notice'),
    );
    return [
      notices.length,
      ...new Set(covered.map((element) => element.ariaLabel ?? element.textContent)),
    ];
  }, CONTROLS);

for (const [width, height, least] of [
  [1440, 900, 560],
  [1280, 720, 400],
  [390, 844, 300],
]) {
  test(`at ${width}×${height} the chart is ${least} pixels across, and notices cover no control`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    expect(await chartWidth(app)).toBeGreaterThanOrEqual(least);
    for (const more of ['', '&space=bench', '&full=plane']) {
      await app.open(`#v=1&f=bad${'&e=series-l:l=1n'.repeat(9)}${more}`);
      await app.button('Copy link').click();
      await expect(page.getByText('Link copied')).toBeVisible();
      await app.settled();
      expect(await coveredByNotices(page), more).toEqual([2]);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    }
  });
}

test('panes resize by dragging and by keys, stay so, and go back', async ({ app, page }) => {
  const edge = (name) => page.getByRole('separator', { name });
  const size = async (selector) =>
    (({ width, height }) => [width, height])(await page.locator(selector).boundingBox());
  await app.open();
  const matrix = await size('.pane.matrix');
  const panel = await size('.pane.panel');
  const { x, y } = await edge('Width of the right column').boundingBox();
  await app.drag({ x: x + 3, y: y + 200 }, { x: x - 97, y: y + 200 });
  await edge('Height of the matrix').press('ArrowDown');
  await edge('Height of the panel').press('ArrowUp');
  await page.reload();
  const near = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThan(1.5);
  await app.settled();
  near((await size('.pane.matrix'))[0], matrix[0] + 100);
  near((await size('.pane.matrix'))[1], matrix[1] - 16);
  near((await size('.pane.panel'))[1], panel[1] + 16);

  await app.radio('Bench').click();
  await edge('Height of the schematic').press('ArrowDown');
  expect((await size('.wide-schematic'))[1]).toBe(130);
  await edge('Height of the schematic').press('Enter');
  await expect(app.button('Reset the panes')).toHaveCount(0);
  await app.radio('Geometry').click();
  await app.button('Reset the panes').click();
  await expect.poll(() => size('.pane.matrix')).toEqual(matrix);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the toolbar holds all its buttons at any width, and Analyser… is offered once', async ({
    app,
    page,
  }) => {
    await app.open();
    for (const [width, height] of [
      [320, 640],
      [360, 740],
      [390, 844],
      [640, 360],
      [481, 700],
      [560, 700],
      [861, 700],
      [940, 700],
      [1000, 700],
    ]) {
      await page.setViewportSize({ width, height });
      await expect(app.button('Analyser…')).toHaveCount(1);
      const outside = await page.locator('.toolbar').evaluate((toolbar) => {
        const room = toolbar.getBoundingClientRect();
        return [...toolbar.querySelectorAll('button')]
          .filter((button) => {
            const { right, bottom } = button.getBoundingClientRect();
            return right > room.right || bottom > room.bottom;
          })
          .map((button) => button.ariaLabel ?? button.textContent);
      });
      expect(outside, `${width} pixels`).toEqual([]);
    }
  });

  for (const [space, vswr] of [
    ['Bench', '.headline-value'],
    ['Geometry', '.figure-foot strong'],
  ]) {
    test(`${space} keeps the chart and the VSWR in sight of the last slider, and suits fingers`, async ({
      app,
      page,
    }) => {
      await app.open(`${JOBS[0].link}&markers=7M`);
      await app.radio(space).tap();
      await app.button('Range').tap();
      const slider = app.slider('Series RLC L.1 capacitance');
      await slider.tap({ position: { x: 180, y: 20 } });
      for (const part of [slider, page.locator(vswr).first(), app.plane.locator('svg.marks')])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      const small = await page.evaluate(
        (selector) =>
          [...document.querySelectorAll(selector)]
            .filter((element) => {
              const { width, height } = (
                element.matches('[role=switch]') ? element.parentElement : element
              ).getBoundingClientRect();
              return width > 0 && Math.min(width, height) < 39.9;
            })
            .map((element) => element.ariaLabel ?? element.textContent),
        CONTROLS,
      );
      expect(small).toEqual([]);
    });
  }
});

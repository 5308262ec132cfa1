import { expect, expectNear, referenceCases, test, withoutWebGl } from './app';

const { link, expected } = referenceCases('networks.json').find(
  ({ name }) => name === 'paper: two equal lossless networks',
);
const INK = [0x1a, 0x22, 0x30];
const DIRECT_BLUE = [0x17, 0x62, 0xc4];

test('the plane draws the reference circle, input and fixed point', async ({ app }) => {
  await app.open(link);
  const { scale, pixel } = await app.gammaFrame();
  const circle = await app.mark(app.plane, 'direct').evaluate((shape) => {
    const { x, y, width } = shape.getBBox();
    const { e, f } = shape.getScreenCTM();
    return { x: e + x + width / 2, y: f + y + width / 2, radius: width / 2 };
  });
  expectNear(circle, pixel(expected.isometric.gamma.direct), 0.5);
  expect(circle.radius).toBeCloseTo(expected.isometric.gamma.radius * scale, 1);
  expectNear(await app.placeOf(app.plane, 'input'), pixel(expected.input.gamma), 0.5);
  await expect(app.plane.locator('.marks').getByText('fixed')).toHaveCount(2);
});

async function expectReferenceSphere(app) {
  const [x, , z] = expected.input.sphere;
  await app.radio('yz').click();
  const front = await app.spherePicture();
  expect(front.miss(expected.input.sphere[1], z, INK)).toBeLessThan(20);
  // The point of C_d nearest to Γ = 0, which this view shows on its near side.
  const { direct, radius } = expected.isometric.gamma;
  const [re, im] = direct.map((part) => part * (1 - radius / Math.hypot(...direct)));
  const onCircle = (turn) => {
    const dx = re - direct[0];
    const dy = im - direct[1];
    const u = direct[0] + dx * Math.cos(turn) - dy * Math.sin(turn);
    const v = direct[1] + dx * Math.sin(turn) + dy * Math.cos(turn);
    return [v, u].map((part) => (2 * part) / (1 + u * u + v * v));
  };
  // C_i's dashes lie on top of it, so look along a stretch.
  const misses = Array.from({ length: 30 }, (_, k) =>
    front.miss(...onCircle(0.15 + k / 100), DIRECT_BLUE),
  );
  expect(Math.min(...misses)).toBeLessThan(70);
  expect(front.miss(-0.45, -0.3, DIRECT_BLUE)).toBeGreaterThan(150);
  await app.radio('xz').click();
  await app.settled();
  expectNear(await app.placeOf(app.sphere, 'input'), (await app.spherePicture()).pixel(x, z), 1.5);
}

test('WebGL draws the reference input and circle, and SVG takes over when it is lost', async ({
  app,
}) => {
  await app.open(link);
  await app.waitForWebGl();
  await expectReferenceSphere(app);
  await app.sphere.locator('canvas').evaluate((canvas) => {
    window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    window.loser.loseContext();
  });
  await expect(app.sphere.locator('svg.surface')).toBeVisible();
  await expectReferenceSphere(app);
  await app.page.evaluate(() => window.loser.restoreContext());
  await app.waitForWebGl();
  await expectReferenceSphere(app);
});

test('without WebGL the sphere is drawn in SVG', async ({ app, page }) => {
  await withoutWebGl(page);
  await app.open(link);
  await expect(app.sphere.locator('svg.surface')).toBeVisible();
  await expectReferenceSphere(app);
});

test('the Smith camera has the open circuit to the right and inductive up', async ({ app }) => {
  await app.open('#load=50+100j&cam=smith');
  await app.waitForWebGl();
  expectNear(
    await app.placeOf(app.sphere, 'load'),
    (await app.spherePicture()).pixel(2 / 3, 2 / 3),
    1.5,
  );
});

test('a path through infinity leaves the frame and comes back', async ({ app }) => {
  // From Γ = 0 by way of −1 and infinity to Γ = 2 would cross the frame if it were joined up straight.
  await app.open('#load=-20&e=series-r:r=-230&frame=0:0:4');
  const isOnPath = (re) =>
    app.mark(app.plane, 'path-0').evaluate((path, re) => {
      const { width, height } = path.ownerSVGElement.getBoundingClientRect();
      return path.isPointInStroke(
        new DOMPoint(width / 2 + (re * Math.min(width, height)) / 8, height / 2),
      );
    }, re);
  expect(await Promise.all([-3.5, -2, 0, 1.2, 2, 3.5].map(isOnPath))).toEqual([
    true,
    false,
    false,
    false,
    true,
    true,
  ]);
});

test('the grid refines as the wheel zooms, and Fit brings everything in', async ({ app, page }) => {
  await app.open();
  const { pixel } = await app.gammaFrame();
  const centre = pixel([0, 0]);
  await page.mouse.move(centre.x, centre.y);
  await expect(app.plane.locator('.pointer-readout')).toContainText(/Z (49|50)\.\d+/);
  await expect(app.plane.getByText('1.05', { exact: true })).toHaveCount(0);
  for (let k = 0; k < 4; k++) await page.mouse.wheel(0, -500);
  await expect(app.plane.getByText('1.05', { exact: true })).toBeVisible();
  await expect.poll(app.hash).toContain('frame=');
  await expect(app.plane.locator('.marks path[transform^=rotate]')).not.toHaveCount(0);
  await app.button('Fit').click();
  await expect(app.plane.locator('.marks path[transform^=rotate]')).toHaveCount(0);
});

test('a slider move leaves the grid and the other cards alone, and an idle page draws nothing', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const request = window.requestAnimationFrame;
    window.frames_ = 0;
    window.requestAnimationFrame = (draw) => request((time) => (window.frames_++, draw(time)));
  });
  await app.open();
  await app.waitForWebGl();
  await page.evaluate(() => {
    window.changes = 0;
    const watcher = new MutationObserver((records) => (window.changes += records.length));
    for (const part of document.querySelectorAll(
      'svg.grid, .card[aria-label^=Shunt], .card[aria-label=Load]',
    )) {
      watcher.observe(part, {
        subtree: true,
        attributes: true,
        childList: true,
        characterData: true,
      });
    }
  });
  await app.dragSlider('Series inductor inductance', 30);
  await expect(app.field('Series inductor inductance')).not.toHaveValue('55.7 nH');
  expect(await page.evaluate(() => window.changes)).toBe(0);
  const framesIn = async (milliseconds) => {
    const before = await page.evaluate(() => window.frames_);
    await page.waitForTimeout(milliseconds);
    return (await page.evaluate(() => window.frames_)) - before;
  };
  await expect.poll(() => framesIn(500)).toBe(0);
  expect(await page.evaluate(() => window.frames_)).toBeGreaterThan(0);
});

test('at 1280×720 all four views are in sight with no scrolling', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open();
  for (const part of [
    app.plane,
    app.sphere,
    app.readouts,
    app.fact(app.matrix, 'Lorentz residual'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await app.button('Fill the window with the sphere').click();
  expect((await app.sphere.boundingBox()).width).toBe(1280);
  await page.keyboard.press('Escape');
  await expect(app.plane).toBeVisible();
});

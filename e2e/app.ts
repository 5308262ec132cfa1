import { expect, test as base } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const EXPECTED_NOISE =
  /Service Worker registration blocked|THREE\.Clock|GPU stall|GL Driver|Context (Lost|Restored)|CONTEXT_LOST|software WebGL/;

export const fixture = (name) => new URL(`../src/testing/fixtures/${name}`, import.meta.url);
export const referenceCases = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

/** The app as a user meets it. */
export class App {
  constructor(page) {
    this.page = page;
    this.plane = page.getByRole('region', { name: 'Plane' });
    this.sphere = page.getByRole('region', { name: 'Riemann sphere' });
    this.matrix = page.getByRole('region', { name: 'Matrix' });
    this.readouts = page.getByRole('group', { name: 'Readouts' });
    this.alert = page.getByRole('alert');
    this.fetching = new Set();
    page.on(
      'request',
      (request) => request.resourceType() === 'script' && this.fetching.add(request),
    );
    for (const end of ['requestfinished', 'requestfailed'])
      page.on(end, (request) => this.fetching.delete(request));
  }

  /** Until the code that it has asked for has come, the worker has caught up, and that is drawn. */
  async settled() {
    const isBusy = async () => {
      await this.page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      return this.fetching.size + (await this.page.locator('[aria-busy=true]').count());
    };
    await expect.poll(isBusy, { timeout: 60_000, intervals: [20] }).toBe(0);
  }

  async open(link = '') {
    await this.page.goto(link.startsWith('http') ? link : `./${link}`);
    // Zooming is fetched after the first chart, and d3 marks the element when it has arrived.
    await this.page.waitForFunction(() => {
      // The Bench and the lessons may have the sphere alone.
      const plane = document.querySelector('.plane svg.marks');
      return plane ? '__zoom' in plane : document.querySelector('.sphere svg.marks');
    });
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  slider = (name) => this.page.getByRole('slider', { name, exact: true });
  field = (name) => this.page.getByRole('textbox', { name, exact: true });
  radio = (name) => this.page.getByRole('radio', { name, exact: true });
  tab = (name) => this.page.getByRole('tab', { name, exact: true });
  mark = (view, id) => view.locator(`.marks [data-mark="${id}"]`);
  fact = (area, term) =>
    area
      .locator('dl > div')
      .filter({ has: this.page.locator('dt').getByText(term, { exact: true }) })
      .locator('dd');
  hash = () => this.page.evaluate(() => location.hash);
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  /** One of a measured load's tools. */
  async loadTool(name) {
    if (!(await this.button(name).isVisible())) await this.button('More settings for Load').click();
    await this.button(name).click();
  }

  question = (title) =>
    this.page.getByRole('region', { name: title }).getByRole('button').first().click();

  async tabTo(target) {
    await target.waitFor();
    for (
      let k = 0;
      k < 90 && !(await target.evaluate((element) => element === document.activeElement));
      k++
    )
      await this.page.keyboard.press('Tab');
    await expect(target).toBeFocused();
    await expect(target).not.toHaveCSS('outline-style', 'none');
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.locator('[role^=menuitem]').filter({ hasText: item }).first().click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  async drop(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.plane.dispatchEvent('drop', { dataTransfer });
  }

  async openFile(name, content) {
    const before = await this.hash();
    await this.page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    await expect.poll(this.hash, { timeout: 30_000 }).not.toBe(before);
  }

  async download(act) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return readFileSync(await file.path());
  }

  exported = (item) => this.download(() => this.choose('Export', item));
  results = async () => JSON.parse(await this.exported('Results (JSON)'));

  /** Where a point's mark is, in page pixels. */
  async placeOf(view, id) {
    return this.mark(view, id).evaluate((mark) => ({
      x: mark.getScreenCTM().e,
      y: mark.getScreenCTM().f,
    }));
  }

  async drag(from, to, whileHeld) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await whileHeld?.();
    await this.page.mouse.up();
  }

  async dragSlider(name, pixels, whileHeld) {
    await this.slider(name).scrollIntoViewIfNeeded();
    const box = await this.slider(name).boundingBox();
    const fraction = await this.slider(name).evaluate((input) => input.value / input.max);
    const thumb = { x: box.x + 7.5 + fraction * (box.width - 15), y: box.y + box.height / 2 };
    await this.drag(thumb, { x: thumb.x + pixels, y: thumb.y }, whileHeld);
  }

  /** The default Γ-plane, by the frame that the docs give: 1.4 from the centre to the nearer edge. */
  async gammaFrame() {
    const { x, y, width, height } = await this.plane.locator('svg.marks').boundingBox();
    const scale = Math.min(width, height) / 2.8;
    return {
      scale,
      pixel: ([re, im]) => ({ x: x + width / 2 + re * scale, y: y + height / 2 - im * scale }),
    };
  }

  async waitForWebGl() {
    await expect(this.sphere.locator('canvas')).toBeVisible();
    await expect(this.sphere.locator('svg.surface')).toHaveCount(0);
  }

  /** The sphere as a picture. Its outline is measured from the pixels, not taken from the app. */
  async spherePicture() {
    await this.settled();
    const box = await this.sphere.locator('.figure').boundingBox();
    const shoot = async (visibility) => {
      await this.sphere
        .locator('.marks')
        .evaluate((marks, value) => (marks.style.visibility = value), visibility);
      return PNG.sync.read(await this.page.screenshot({ clip: box }));
    };
    const bare = await shoot('hidden');
    const png = await shoot('');
    const colourIn = (image, x, y) => [
      ...image.data.subarray(4 * (y * image.width + x)).subarray(0, 3),
    ];
    const middleX = box.width / 2;
    const middleY = box.height / 2;
    let top = 0;
    while (colourIn(bare, Math.floor(middleX), top)[0] > 225) top++;
    const radius = middleY - top - 0.5;
    const offsets = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]));
    return {
      pixel: (right, up) => ({
        x: box.x + middleX + right * radius,
        y: box.y + middleY - up * radius,
      }),
      /** How far the colour at a place of the unit disc is from `rgb`, give or take a pixel. */
      miss(right, up, rgb) {
        const x = Math.floor(middleX + right * radius);
        const y = Math.floor(middleY - up * radius);
        return Math.min(
          ...offsets.map(([dx, dy]) =>
            Math.hypot(...colourIn(png, x + dx, y + dy).map((c, k) => c - rgb[k])),
          ),
        );
      },
    };
  }
}

export const withoutWebGl = (page) =>
  page.addInitScript(() => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });

/** Every test also fails on an error or warning in the console, and on a request to another origin. */
export const test = base.extend({
  /** WebGL in software is half the cost of a page, so tests that are not about pictures do without. */
  hasWebGl: [true, { option: true }],
  app: async ({ page, hasWebGl }, run) => {
    if (!hasWebGl) await withoutWebGl(page);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => {
      const isFault =
        ['error', 'warning'].includes(message.type()) && !EXPECTED_NOISE.test(message.text());
      if (isFault) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await run(new App(page));
    expect(faults).toEqual([]);
  },
});

export async function expectSoundPage(page) {
  const text = await page.evaluate(() => document.body.innerHTML + document.body.innerText);
  expect(
    text.match(
      /.{0,60}(NaN|Infinity|undefined|[−-]0\.0+(?![\d.])[< ]*\/t|could not be shown).{0,30}/,
    ),
  ).toBeNull();
}

/** Every number on the page, and the place and shape of every mark and label. */
export const pictureOf = (page) =>
  page.evaluate(() => {
    const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
    const GEOMETRY = ['data-mark', 'd', 'cx', 'cy', 'r', 'transform'];
    return {
      text: all(
        '.headline, .load-map, .legend, .pins, .wide-schematic, .plot-values, .readouts, .matrix .pane-body, .sweep-figures, .markers, .amplifier, .construction, .plane-notes, .card-note',
        (part) => part.textContent,
      ),
      fields: all('input[type=text]', (input) => input.value),
      spoken: all('input[type=range]', (input) => input.ariaValueText),
      tints: all('.matrix td', (cell) => cell.style.backgroundColor),
      marks: all(
        '.marks [data-mark], .marks .labels > g, .grid-labels text, .sweep-plot [data-mark], [data-mark=classes] path',
        (mark) => [mark.textContent, ...GEOMETRY.map((name) => mark.getAttribute(name))].join(),
      ),
    };
  });

export function expectNear(actual, expected, pixels = 1) {
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y)).toBeLessThan(pixels);
}

export { expect };

import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import sirv from 'sirv';
import { onePortText, seriesRlc } from '../../src/testing/samples';
import { ENGINES } from './drivers';

/** It runs before the app. A download is caught, since each browser would ask where to put it. */
function watch() {
  Object.assign(window, { faults: [], downloads: [] });
  addEventListener('error', ({ message }) => window.faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
  URL.createObjectURL = (blob) =>
    void blob.arrayBuffer().then((bytes) => window.downloads.push(new Uint8Array(bytes)));
  HTMLAnchorElement.prototype.click = () => {};
}

async function serveWatched() {
  const files = sirv('dist');
  const own = {
    '/': [
      'text/html',
      readFileSync('dist/index.html', 'utf8').replace(
        '<script',
        '<script src="watch.js"></script>$&',
      ),
    ],
    '/watch.js': ['text/javascript', `(${String(watch)})()`],
  };
  const server = createServer((request, reply) => {
    const [type, body] = own[request.url] ?? [];
    if (body) reply.writeHead(200, { 'content-type': type }).end(body);
    else files(request, reply);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

function boxOf(selector, text) {
  const found = [...document.querySelectorAll(selector)].find(
    (one) => !text || one.textContent.trim() === text,
  );
  found?.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = found?.getBoundingClientRect() ?? {};
  return width ? { x, y, width, height } : null;
}

/** Where a colour is within a box of a screenshot, as a list of pixels. */
function pixelsOf(rgb, screenshot, { x, y, width, height }) {
  const png = PNG.sync.read(screenshot);
  const found = [];
  for (let row = Math.ceil(y); row < y + height; row++)
    for (let at = row * png.width + Math.ceil(x); at < row * png.width + x + width; at++)
      if (rgb.every((channel, k) => Math.abs(png.data[4 * at + k] - channel) < 40)) found.push(at);
  return found;
}

/** The colour of the direct isometric circle, which WebGL draws. */
const BLUE = [0x17, 0x62, 0xc4];

async function doMainJob(browser, address, testInfo) {
  const box = async (...given) => {
    await expect
      .poll(() => browser.evaluate(boxOf, ...given), { message: given.join(), timeout: 30_000 })
      .not.toBeNull();
    return browser.evaluate(boxOf, ...given);
  };
  const click = async (...given) => {
    const { x, y, width, height } = await box(...given);
    const middle = { x: x + width / 2, y: y + height / 2 };
    await browser.drag(middle, middle);
  };
  const exported = async (item) => {
    await click('button', 'Export');
    await click('[role=menuitem]', item);
    await expect
      .poll(() => browser.evaluate(() => window.downloads.length), { timeout: 30_000 })
      .toBe(1);
    return Buffer.from(
      await browser.evaluate(() => [...window.downloads.pop().subarray(0, 20_000)]),
    );
  };
  const hash = () => browser.evaluate(() => location.hash);

  await browser.goto(address);
  const sphere = await box('.sphere .surface:not(.waiting) canvas');
  await browser.evaluate(
    () => void (document.querySelector('.sphere .marks').style.visibility = 'hidden'),
  );
  let circle = [];
  // The lines come a little after the surface.
  await expect
    .poll(async () => (circle = pixelsOf(BLUE, await browser.screenshot(), sphere)).length)
    .toBeGreaterThan(100);

  const slider = await box('[type=range][aria-label^="Series inductor"]');
  const thumb = { x: slider.x + slider.width / 2, y: slider.y + slider.height / 2 };
  await browser.drag(thumb, { x: thumb.x + 30, y: thumb.y });
  await expect.poll(hash).toMatch(/series-l:l=(?!55\.7n)/);
  const old = new Set(circle);
  await expect
    .poll(
      async () =>
        pixelsOf(BLUE, await browser.screenshot(), sphere).filter((at) => !old.has(at)).length,
    )
    .toBeGreaterThan(100);

  await browser.evaluate(() => void (location.hash = '#v=1&f=100M&space=bench&ql=inf&qc=inf'));
  await box('.headline');
  await browser.evaluate(
    (text) => {
      const input = document.querySelector('input[type=file]');
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'whip.s1p'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    },
    onePortText(seriesRlc(12, 500e-9, 5e-12), 90e6, 110e6, 101),
  );
  await box('[data-mark=input-locus]');
  await click('button', 'Match…');
  await click('button', 'Apply');
  await expect.poll(hash).toContain('&e=');

  // Ideal parts match exactly, but for the rounding of their values.
  expect(JSON.parse(await exported('Results (JSON)')).match.vswr).toBeLessThan(1.01);
  expect(String(await exported('Plane (PNG)')).slice(1, 4)).toBe('PNG');
  writeFileSync(testInfo.outputPath('bench.png'), await browser.screenshot());
  expect(
    await browser.evaluate(() => getComputedStyle(document.querySelector('select')).appearance),
  ).toBe('none');

  await click('button', 'Designs');
  await box('.design strong', 'whip.s1p at 100 MHz');
  expect(await browser.evaluate(() => window.faults)).toEqual([]);
}

for (const { name, packages, isInstalled, withBrowser } of ENGINES)
  test(`in ${name}: a slider turns the sphere, and a file is opened, matched and exported`, async () => {
    if (!isInstalled) console.log(`${name} is not tested: install Debian's ${packages}.`);
    test.skip(!isInstalled, `It needs Debian's ${packages}.`);
    test.slow();
    const server = await serveWatched();
    await withBrowser((browser) =>
      doMainJob(browser, `http://127.0.0.1:${server.address().port}/`, test.info()),
    ).finally(() => {
      server.closeAllConnections();
      server.close();
    });
  });

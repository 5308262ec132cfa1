import { median } from 'd3-array';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { installProbe } from './bench-probe';
import { serveBuild } from './serve-build';

const LINK =
  '#v=1&f=2.44G&load=25+25j&e=series-l:l=2n&e=shunt-c:c=1p&e=line:deg=30&e=series-c:c=5p';
const [MOVES, WARM_UP, ROUNDS, LONG_RUN] = [30, 30, 3, 2000];

const { address, browser, newPage, close } = await serveBuild();
const twoFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Holds a slider's thumb. `move` shifts it by one real mouse move. */
async function hold(page, slider) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted) =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  let count = 0;
  const move = async () => {
    await page.mouse.move(x + width / 2 - 30 + 2 * Math.abs((++count % 60) - 30), y + height / 2);
    await twoFrames(page);
  };
  const repeat = async (times, measure = move) => {
    const results = [];
    while (results.length < times) results.push(await measure());
    return median(results);
  };
  await repeat(WARM_UP);
  const cost = () =>
    repeat(MOVES, async () => {
      const before = await metric('ThreadTime');
      await move();
      return 1000 * ((await metric('ThreadTime')) - before);
    });
  const footprint = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const gpuObjects = await page.evaluate(() => window.probe.gpuObjects);
    return `${((await metric('JSHeapUsedSize')) / 1e6).toFixed(1)} MB, ${gpuObjects} GPU objects, ${await metric('Nodes')} nodes`;
  };
  return { move, repeat, cost, footprint };
}

async function openBare() {
  const page = await newPage();
  await page.setContent(
    '<input type="range" max="1000" style="width:240px" oninput="this.nextSibling.value=this.value"><output></output>',
  );
  return { page, ...(await hold(page, page.getByRole('slider'))) };
}

async function openApp(points) {
  const page = await newPage();
  await page.addInitScript(installProbe);
  await page.goto(address + LINK, { waitUntil: 'networkidle' });
  await page.locator('.sphere canvas').waitFor();
  await page.waitForTimeout(2000);
  let opening;
  if (points) {
    const buffer = Buffer.from(onePortText(seriesRlc(25, 20e-9, 0.2316e-12), 2e9, 3e9, points));
    await page.evaluate(
      () => void (window.probe.locus = window.probe.whenShown('[data-mark=input-locus]')),
    );
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'load.s1p', mimeType: 'text/plain', buffer });
    opening = await page.evaluate(
      async () => (await window.probe.locus).paintedAt - window.probe.inputAt,
    );
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await page.waitForTimeout(2000);
  }
  return {
    page,
    opening,
    ...(await hold(page, page.getByRole('slider', { name: 'Series inductor inductance' }))),
  };
}

const report = (what, figure) => console.log(`${what.padEnd(42)}${figure}`);
const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
report('browser', `Chromium ${browser.version()}`);

const bare = await openBare();
for (const [name, points, budget] of [
  ['4 elements', 0, 2],
  ['10,001 points', 10_001, 3],
  ['100,001 points', 100_001],
]) {
  const app = await openApp(points);
  const rounds = [];
  // In turn, so that a slow spell of the machine hits both.
  while (rounds.length < ROUNDS) rounds.push({ bare: await bare.cost(), app: await app.cost() });
  const [own, base] = [median(rounds, (round) => round.app), median(rounds, (round) => round.bare)];
  const verdict = budget ? `, budget ${budget}×: ${own / base <= budget ? 'met' : 'MISSED'}` : '';
  report(
    `a move, ${name}`,
    `${ms(own)} (bare page ${ms(base)}): ${(own / base).toFixed(2)}×${verdict}`,
  );
  if (points) report(`opening ${name}`, ms(app.opening));
  await app.page.close();
}
await bare.page.close();

const { page, move, repeat, footprint } = await openApp(0);
const firstChart = await page.evaluate(() => window.probe.firstChart);
const scripts = await page.evaluate(() =>
  performance.getEntriesByType('resource').map(({ name, responseEnd }) => ({ name, responseEnd })),
);
const gzipped = scripts
  .filter(({ name, responseEnd }) => name.endsWith('.js') && responseEnd < firstChart.addedAt)
  .reduce(
    (sum, { name }) => sum + gzipSync(readFileSync(`dist${new URL(name).pathname}`)).length,
    0,
  );
report('first chart', ms(firstChart.paintedAt));
report('script before it, gzipped', `${(gzipped / 1000).toFixed(1)} kB, budget 150 kB`);

await page.evaluate(() => (window.probe.isTimingFrames = true));
const latency = await repeat(MOVES, async () => {
  await move();
  return page.evaluate(() => window.probe.drawnAt - window.probe.inputAt);
});
await page.evaluate(() => (window.probe.isTimingFrames = false));
report('from a move to the sphere’s frame', ms(latency));

if (!process.argv.includes('--quick')) {
  report('before the long drag', await footprint());
  for (const done of [LONG_RUN / 2, LONG_RUN]) {
    await repeat(LONG_RUN / 2);
    report(`after ${done} moves`, await footprint());
  }
}
await page.mouse.up();
await page.waitForTimeout(1000);
const activity = () => page.evaluate(() => window.probe.frames + window.probe.draws);
const before = await activity();
await page.waitForTimeout(3000);
report('frames and draws in 3 idle seconds', (await activity()) - before);
await close();

import { median } from 'd3-array';

export const MOVES = 30;
const WARM_UP = 60;

export const twoFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Holds a slider's thumb. `move` shifts it by one real mouse move, and `cost` times one. */
export async function hold(page, slider) {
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
  const cost = async () => {
    const before = await metric('ThreadTime');
    await move();
    return 1000 * ((await metric('ThreadTime')) - before);
  };
  const footprint = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const gpuObjects = await page.evaluate(() => window.probe.gpuObjects);
    return `${((await metric('JSHeapUsedSize')) / 1e6).toFixed(1)} MB, ${gpuObjects} GPU objects, ${await metric('Nodes')} nodes`;
  };
  return { move, repeat, cost, footprint };
}

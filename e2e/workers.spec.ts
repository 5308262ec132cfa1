import { onePortText, seriesRlc } from '../src/testing/samples';
import { App, expect, test } from './app';

test.use({ hasWebGl: false });

const JOB =
  '#v=1&f=7.1M&load=0&e=series-rlc:form=series,r=30,l=12u,c=30p&band=7M:7.2M,14M:14.35M&space=bench&most=6';

const load = (points) => onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, points);

/** The page's `endWorkers()` ends them as a browser does that is short of memory: with no event. */
const withMortalWorkers = (page) =>
  page.addInitScript(() => {
    const all = [];
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        all.push(this);
      }
    };
    window.endWorkers = () => all.forEach((worker) => worker.terminate());
  });

async function startSearch(app) {
  await app.open(JOB);
  await app.button('Match…').click();
  await app.tab('Over a band').click();
  await app.button('Find networks').click();
}

test('Stop lists what was found, though the workers have ended without a word', async ({
  app,
  page,
}) => {
  await withMortalWorkers(page);
  await startSearch(app);
  await expect(page.getByText('The best so far')).toBeVisible();
  await page.evaluate(() => window.endWorkers());
  await app.button('Stop').click();
  await expect(page.getByText('Stopped early')).toBeVisible();
  await expect(app.button('Apply').first()).toBeVisible();
});

test('a search whose workers never answer can be stopped, fails by itself, and can be made again', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await page.route('**/ladders.worker-*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'close()' }),
  );
  await startSearch(app);
  await app.button('Stop').click();
  await expect(page.getByText('Stopped with no network')).toBeVisible();
  await app.button('Find networks').click();
  await page.clock.fastForward(25_000);
  await expect(app.alert).toContainText('The search failed');
  await page.unrouteAll();
  await app.button('Find networks').click();
  await expect(page.getByText('The best so far')).toBeVisible();
});

test('a reader that cannot be fetched is told of, and the file opens at the next try', async ({
  page,
}) => {
  const app = new App(page);
  await page.route('**/reader.worker-*', (route) => route.abort());
  await app.open();
  await app.drop('a.s1p', load(11));
  await expect(app.alert).toContainText('reader could not be fetched');
  await page.unrouteAll();
  await app.openFile('a.s1p', load(11));
  await expect(app.alert).toHaveCount(0);
});

test('opening files leaves no listeners behind', async ({ app, page }) => {
  const cdp = await page.context().newCDPSession(page);
  const listenersAfter = async (first, count) => {
    for (let k = first; k < first + count; k++) await app.openFile(`${k}.s1p`, load(11 + k));
    await expect.poll(() => page.workers().length).toBe(1);
    await app.settled();
    for (const _ of [1, 2]) await cdp.send('HeapProfiler.collectGarbage');
    return (await cdp.send('Memory.getDOMCounters')).jsEventListeners;
  };
  await app.open();
  const before = await listenersAfter(0, 3);
  expect((await listenersAfter(3, 10)) - before).toBeLessThan(3);
});

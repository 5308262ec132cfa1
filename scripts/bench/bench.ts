import { max, median } from 'd3-array';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { simulatorScript } from '../../src/testing/simulators';
import { serveBuild, serveFolder } from '../serve-build';
import {
  FREEZE_CASES,
  HELD_LINK,
  LIVE_LINK,
  loadFile,
  MOVE_CASES,
  SEARCH_CASES,
  TUNER,
} from './cases';
import { measureFollowing } from './following';
import { hold, MOVES, twoFrames } from './hold';
import { largeKit, openKit, usualKit } from './kits';
import { measurePeers } from './peers';
import { installProbe } from './probe';
import { measureCommand, measureOptimise, measureThoroughness } from './search';

const PAIRS = 3;
const LONG_RUN = 2000;
const BUDGETS = { slowdown: 1.05, freezeMilliseconds: 100, scriptBytes: 180_000 };

const {
  quick,
  against,
  only = '',
} = parseArgs({
  options: { quick: { type: 'boolean' }, only: { type: 'string' }, against: { type: 'string' } },
}).values;
const isWanted = (name) => new RegExp(only).test(name);
const { address, browser, newPage, close } = await serveBuild();
const other = against && (await serveFolder(against));

const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
const report = (what, figure) => console.log(`${what.padEnd(49)} ${figure}`);

function verdict(value, budget, unit) {
  if (value > budget) process.exitCode = 1;
  return `budget ${budget}${unit}: ${value <= budget ? 'met' : 'MISSED'}`;
}

const sliderOf = (page, name = 'Series inductor') => page.getByRole('slider', { name }).first();

async function openApp(link, script = '', site = address) {
  const page = await newPage();
  if (script) await page.addInitScript(script);
  await page.addInitScript(installProbe);
  await page.goto(site + link, { waitUntil: 'networkidle' });
  await page.locator('.sphere canvas, .headline').waitFor();
  await page.waitForTimeout(2000);
  return page;
}

/** With a simulated NanoVNA, whose own work is done in the page and counts too. */
async function openLive(link, sweepMilliseconds = 2, site = address) {
  const page = await openApp(link, simulatorScript('shell'), site);
  await page.evaluate((delay) => {
    Object.assign(window.bench, { noise: 0.01, gamma: (f) => [0.3, (f - 14e6) / 5e6] });
    navigator.serial.longReplyMilliseconds = delay;
  }, sweepMilliseconds);
  for (const name of ['Analyser…', 'Connect'])
    await page.getByRole('button', { name, exact: true }).click();
  await page.getByText('Corrected by').waitFor();
  return page;
}

/** It returns the time from the file input's event to the painted locus. */
async function openLoad(page, points) {
  await page.evaluate(
    () => void (window.probe.locus = window.probe.whenShown('[data-mark=input-locus]')),
  );
  await page.locator('input[type=file]').setInputFiles(loadFile(points));
  const opening = await page.evaluate(
    async () => (await window.probe.locus).paintedAt - window.probe.inputAt,
  );
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.waitForTimeout(1000);
  return opening;
}

/** The page of a case with its slider held, and how long its file takes to open. */
async function holdCase({ link, points, slider, isLive }, site) {
  const openings = [];
  let page = await (isLive ? openLive(link, 250, site) : openApp(link, '', site));
  while (points && openings.push(await openLoad(page, points)) < 3) {
    await page.close();
    page = await openApp(link, '', site);
  }
  await sliderOf(page, slider).scrollIntoViewIfNeeded();
  return { page, opening: median(openings), ...(await hold(page, sliderOf(page, slider))) };
}

async function measureMoves() {
  const floorPage = await newPage();
  await floorPage.setContent(readFileSync('scripts/bench/floor.html', 'utf8'));
  const floor = await hold(floorPage, sliderOf(floorPage));
  for (const one of MOVE_CASES.filter(({ name }) => isWanted(`a move, ${name}`))) {
    const rounds = [];
    // Two pages of one build differ by up to a tenth for as long as they live, so one pair would not do.
    for (let pair = 0; pair < (other ? PAIRS : 1); pair++) {
      const app = await holdCase(one, address);
      const old = other && !one.isNew && (await holdCase(one, other.resolvedUrls.local[0]));
      const turns = Object.entries({ app, ...(old && { old }) });
      const base = await floor.repeat(MOVES, floor.cost);
      // Move by move, since the machine's speed changes within a second.
      for (let k = 0; k < 4 * MOVES; k++) {
        const round = { floor: base, opening: app.opening, oldOpening: old?.opening };
        for (const [name, held] of k % 2 ? turns.toReversed() : turns)
          round[name] = await held.cost();
        rounds.push(round);
      }
      for (const [, { page }] of turns) await page.close();
    }
    const old = other && !one.isNew;
    const own = median(rounds, (round) => round.app);
    const base = median(rounds, (round) => round.floor);
    const slowdown = median(rounds, (round) => round.app / round.old);
    const comparison = old
      ? `; ${slowdown.toFixed(2)}× the other build, ${verdict(slowdown, BUDGETS.slowdown, '×')}`
      : '';
    report(`a move, ${one.name}`, `${ms(own)}, ${(own / base).toFixed(2)}× the floor${comparison}`);
    const [opening, oldOpening] = ['opening', 'oldOpening'].map((key) =>
      median(rounds, (round) => round[key]),
    );
    if (one.points)
      report(
        `opening ${one.name}`,
        `${ms(opening)}${old ? `; the other build ${ms(oldOpening)}` : ''}`,
      );
  }
  await floorPage.close();
}

async function measureFreezes() {
  for (const { name, link, points } of FREEZE_CASES.filter((one) =>
    isWanted(`deaf, ${one.name}`),
  )) {
    const page = await openApp(link);
    if (points) await openLoad(page, points);
    const caughtUp = () =>
      page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, {
        timeout: 120_000,
      });
    await caughtUp();
    await sliderOf(page).focus();
    const presses = [];
    while (presses.length < 3) {
      await page.evaluate(() => window.probe.watchTasks());
      const start = Date.now();
      await page.keyboard.press('ArrowRight');
      await twoFrames(page);
      await caughtUp();
      await twoFrames(page);
      presses.push({
        done: Date.now() - start,
        ...(await page.evaluate(() => window.probe.longest())),
      });
    }
    const deaf = max(presses, (press) => press.task);
    report(
      `deaf, ${name}`,
      `${deaf > 50 ? ms(deaf) : 'at most 50 ms'}, ${verdict(deaf, BUDGETS.freezeMilliseconds, ' ms')}; busy for ${ms(median(presses, (press) => press.run))}, caught up in ${ms(median(presses, (press) => press.done))}`,
    );
    await page.close();
  }
}

/** In the page: from the click to the painted list. */
async function timeSearch() {
  const shown = window.probe.whenShown('[aria-label=Networks] li');
  const start = performance.now();
  document.querySelector('.finding button').click();
  return (await shown).paintedAt - start;
}

async function measureSearches() {
  for (const { name, link, points, hasKit, seconds } of SEARCH_CASES.filter((one) =>
    isWanted(`search, ${one.name}`),
  )) {
    const times = [];
    while (times.length < 3) {
      const page = await openApp(link);
      if (points) await openLoad(page, points);
      if (hasKit) await openKit(page, usualKit());
      await page.getByRole('button', { name: 'Match…' }).click();
      await page.getByRole('tab', { name: 'Over a band' }).click();
      await page.waitForTimeout(500);
      times.push(await page.evaluate(timeSearch));
      await page.close();
    }
    const taken = median(times) / 1000;
    report(`search, ${name}`, `${taken.toFixed(2)} s, ${verdict(taken, seconds, ' s')}`);
  }
}

/** From the link's change to the painted edge. */
async function measureCoverage() {
  const times = [];
  while (times.length < 3) {
    const page = await openApp(TUNER.replace('&panel=tuner', ''));
    times.push(
      await page.evaluate(async () => {
        const shown = window.probe.whenShown('[data-mark=coverage]');
        const start = performance.now();
        location.hash += '&panel=tuner';
        return (await shown).paintedAt - start;
      }),
    );
    await page.close();
  }
  const taken = median(times) / 1000;
  report('a tuner’s coverage', `${taken.toFixed(2)} s, ${verdict(taken, 1, ' s')}`);
}

async function measureKit() {
  const page = await openApp(MOVE_CASES[1].link);
  const seconds = await openKit(page, largeKit());
  report('a kit of 2,000 files', `${seconds.toFixed(1)} s, ${verdict(seconds, 10, ' s')}`);
  await page.close();
}

async function measureLive() {
  const page = await openLive(LIVE_LINK);
  const cdp = await page.context().newCDPSession(page);
  const heaps = [];
  for (const sweeps of quick ? [100, 200] : [100, 600, 1100]) {
    // The simulator's own list of commands must not count.
    await page.waitForFunction(
      (count) =>
        (window.scans =
          (window.scans ?? 0) +
          navigator.serial.device.commands.splice(0).filter((text) => text.startsWith('scan'))
            .length) >= count,
      sweeps,
      { polling: 500, timeout: 300_000 },
    );
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
    heaps.push(`${((usedSize + backingStorageSize) / 1e6).toFixed(1)} MB after ${sweeps}`);
  }
  report('live sweeps', heaps.join(', '));
  await page.close();
}

/** As Lighthouse throttles a phone's connection. */
const SLOW = { offline: false, latency: 150, downloadThroughput: 2e5, uploadThroughput: 9e4 };

async function firstChartAt(site, conditions) {
  const page = await newPage();
  await page.addInitScript(installProbe);
  const cdp = await page.context().newCDPSession(page);
  if (conditions) await cdp.send('Network.emulateNetworkConditions', conditions);
  await page.goto(site + MOVE_CASES[0].link);
  const { paintedAt } = await page.evaluate(() => window.probe.firstChart);
  await page.close();
  return paintedAt;
}

async function measureFirstChart() {
  const sites = [address, ...(other ? other.resolvedUrls.local.slice(0, 1) : [])];
  for (const [name, conditions] of [['first chart'], ['first chart, throttled', SLOW]]) {
    const runs = sites.map(() => []);
    for (let round = 0; round < 11; round++)
      for (const [k, site] of sites.entries()) runs[k].push(await firstChartAt(site, conditions));
    const [own, old] = runs.map((times) => median(times));
    report(name, ms(own) + (old ? `, against ${ms(old)}` : ''));
  }
}

async function measureStartAndRest() {
  const page = await openApp(MOVE_CASES[0].link);
  const { move, repeat, footprint } = await hold(page, sliderOf(page));
  const firstChart = await page.evaluate(() => window.probe.firstChart);
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name, responseEnd }) => ({ name, responseEnd })),
  );
  const gzipped = scripts
    .filter(({ name, responseEnd }) => name.endsWith('.js') && responseEnd < firstChart.addedAt)
    .reduce(
      (sum, { name }) => sum + gzipSync(readFileSync(`dist${new URL(name).pathname}`)).length,
      0,
    );
  report(
    'script before it, gzipped',
    `${(gzipped / 1000).toFixed(1)} kB, ${verdict(gzipped / 1000, BUDGETS.scriptBytes / 1000, ' kB')}`,
  );

  await page.evaluate(() => (window.probe.isTimingFrames = true));
  const latency = await repeat(MOVES, async () => {
    await move();
    return page.evaluate(() => window.probe.drawnAt - window.probe.inputAt);
  });
  await page.evaluate(() => (window.probe.isTimingFrames = false));
  report('from a move to the sphere’s frame', ms(latency));

  if (!quick) {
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
}

report('browser', `Chromium ${browser.version()}`);
if (isWanted('library')) measurePeers(report);
await measureMoves();
await measureFreezes();
await measureSearches();
if (isWanted('holding')) {
  const page = await openApp(HELD_LINK);
  await measureFollowing(page, sliderOf(page), report, verdict);
}
if (isWanted('coverage')) await measureCoverage();
if (isWanted('a kit')) await measureKit();
if (isWanted('command')) measureCommand(report, verdict);
if (isWanted('thoroughness')) measureThoroughness(report, verdict);
if (isWanted('live sweeps')) await measureLive();
if (isWanted('first chart')) await measureFirstChart();
if (isWanted('optimise')) await measureOptimise(report, against);
if (isWanted('start')) await measureStartAndRest();
await close();
await other?.close();

import { max, median, min, range, sum } from 'd3-array';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { ladderQuestion } from '../../src/library/questions';
import { readLink } from '../../src/link/link';
import { laddersOf } from '../../src/network/matching/ladders/find';
import { SEARCH_CASES } from './cases';
import { randomJobs, randomLadders } from './random-jobs';

function secondsOf(...args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return (performance.now() - start) / 1000;
}

const bareSeconds = (parts) =>
  parseFloat(execFileSync(process.execPath, ['scripts/bench/bare-search.js', parts]));

/** Node's own start is no part of the command's work. All three take turns, since the machine's speed drifts. */
export function measureCommand(report, verdict) {
  for (const { name, link } of SEARCH_CASES.slice(0, 3)) {
    const runs = range(45).map(() => [
      secondsOf('bin/smith-sphere.js', 'match', link, '--json') - secondsOf('-e', '0'),
      bareSeconds(/most=(\d)/.exec(link)[1]),
    ]);
    const [taken, bare] = [0, 1].map((k) => median(runs, (run) => run[k]));
    report(
      `command, ${name}`,
      `${taken.toFixed(2)} s, ${(taken / bare).toFixed(1)} times the bare method’s ${bare.toFixed(2)} s, ${verdict(taken / bare, 3, ' times')}`,
    );
  }
}

const HEAVY = { starts: 70, kept: 8, approached: 0.6, finished: 15 };

export function measureThoroughness(report, verdict) {
  const gaps = randomJobs(100).map((link) => {
    const { problem } = ladderQuestion(readLink(link).design);
    const best = (effort) => min(laddersOf(problem, effort), ({ cost }) => cost);
    return best() - best(HEAVY);
  });
  report(
    'thoroughness, 100 random jobs',
    `at most ${max(gaps).toFixed(4)} dB behind a heavy search, ${verdict(max(gaps), 0.02, ' dB')}`,
  );
}

/** The built libraries take turns on the same jobs. */
export async function measureOptimise(report, against) {
  const folders = ['dist', against].filter(Boolean);
  const libraries = await Promise.all(folders.map((at) => import(resolve(at, '../lib/index.js'))));
  for (const [parts, count] of [
    [4, 30],
    [8, 20],
    [24, 6],
  ]) {
    const runs = libraries.map(() => []);
    for (const link of randomLadders(count, parts))
      for (const [k, { readLink: read, tune, analyse }] of libraries.entries()) {
        const start = performance.now();
        const tuned = await tune(read(link));
        runs[k].push({ time: performance.now() - start, loss: analyse(tuned).bands[0].lossDb });
      }
    const [own, old] = runs.map((all) => sum(all, ({ time }) => time) / count);
    const gaps = old && runs[0].map(({ loss }, k) => loss - runs[1][k].loss);
    report(
      `optimise, ${parts} parts`,
      `${own.toFixed(1)} ms` +
        (old
          ? `, ${(old / own).toFixed(1)} times as fast, ${min(gaps).toFixed(3)} to ${max(gaps).toFixed(3)} dB more loss`
          : ''),
    );
  }
}

import { max, median, min, range } from 'd3-array';
import { execFileSync } from 'node:child_process';
import { ladderQuestion } from '../../src/library/questions';
import { readLink } from '../../src/link/link';
import { laddersOf } from '../../src/network/matching/ladders/find';
import { SEARCH_CASES } from './cases';
import { randomJobs } from './random-jobs';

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

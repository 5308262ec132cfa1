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

/** Three times what the bare method takes for four, five and six parts. */
const COMMAND_SECONDS = [0.21, 0.75, 1.92];

/** Node's own start is no part of the command's work. It is timed beside each run, since the machine's speed drifts. */
export function measureCommand(report, verdict) {
  COMMAND_SECONDS.forEach((budget, k) => {
    const { name, link } = SEARCH_CASES[k];
    const taken = median(
      range(15),
      () => secondsOf('bin/smith-sphere.js', 'match', link, '--json') - secondsOf('-e', '0'),
    );
    report(`command, ${name}`, `${taken.toFixed(2)} s, ${verdict(taken, budget, ' s')}`);
  });
}

const HEAVY = { starts: 70, kept: 8, approached: 0.6, finished: 15 };

export function measureThoroughness(report, verdict) {
  const gaps = randomJobs(100).map((link) => {
    const { problem } = ladderQuestion(readLink(link));
    const best = (effort) => min(laddersOf(problem, effort), ({ cost }) => cost);
    return best() - best(HEAVY);
  });
  report(
    'thoroughness, 100 random jobs',
    `at most ${max(gaps).toFixed(4)} dB behind a heavy search, ${verdict(max(gaps), 0.02, ' dB')}`,
  );
}

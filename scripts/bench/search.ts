import { max, median, min, range } from 'd3-array';
import { execFileSync } from 'node:child_process';
import { ladderQuestion } from '../../src/library/questions';
import { readLink } from '../../src/link/link';
import { laddersOf } from '../../src/network/matching/ladders/find';
import { SEARCH_CASES } from './cases';
import { randomJobs } from './random-jobs';

function secondsOf(...args) {
  const once = () => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return (performance.now() - start) / 1000;
  };
  return median(range(7), once);
}

/** Three times what the bare method takes for four, five and six parts. */
const COMMAND_SECONDS = [0.21, 0.75, 1.92];

/** Node's own start is no part of the command's work. */
export function measureCommand(report, verdict) {
  const start = secondsOf('-e', '0');
  report('command, Node’s start', `${start.toFixed(2)} s`);
  COMMAND_SECONDS.forEach((budget, k) => {
    const { name, link } = SEARCH_CASES[k];
    const taken = secondsOf('bin/smith-sphere.js', 'match', link, '--json') - start;
    report(`command, ${name}`, `${taken.toFixed(2)} s more, ${verdict(taken, budget, ' s')}`);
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

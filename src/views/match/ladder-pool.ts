import { range } from 'd3-array';
import type { LadderProblem } from '../../network/matching/ladders/problem';
import { createWatchdog } from '../../state/background/watchdog';
import type { LadderSetup, LadderTask } from './ladders.worker';

/** Workers that take tasks in the order in which they were given. */
export function createPool(size: number, problem: LadderProblem, onFailure: () => void) {
  const all = range(size).map(() => {
    const worker = new Worker(new URL('./ladders.worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = onFailure;
    worker.postMessage({ problem } satisfies LadderSetup);
    return { worker, watchdog: createWatchdog(onFailure) };
  });
  const idle = [...all];
  const waiting: ((member: (typeof all)[number]) => void)[] = [];
  const unanswered = new Set<(nothing: null) => void>();
  let isClosed = false;
  return {
    /** Null if the pool is closed before the answer comes. `expected` is in milliseconds. */
    run: <Result>(task: LadderTask, expected?: number) =>
      new Promise<Result | null>((answer) => {
        if (isClosed) return answer(null);
        unanswered.add(answer);
        const start = (member: (typeof all)[number]) => {
          member.watchdog.feed(expected);
          member.worker.onmessage = ({ data }: MessageEvent<Result>) => {
            member.watchdog.stop();
            unanswered.delete(answer);
            answer(data);
            if (waiting.length > 0) waiting.shift()!(member);
            else idle.push(member);
          };
          member.worker.postMessage(task);
        };
        if (idle.length > 0) start(idle.pop()!);
        else waiting.push(start);
      }),
    /** It waits for no worker, since one may have ended without a word. */
    close() {
      isClosed = true;
      for (const { worker, watchdog } of all) {
        watchdog.stop();
        worker.onerror = worker.onmessage = null;
        worker.terminate();
      }
      unanswered.forEach((answer) => answer(null));
    },
  };
}

import type { Design } from '../../network/circuit/design';
import type { Job } from '../../network/jobs/job';
import { createPacker, type Request } from './protocol';
import { createWatchdog } from './watchdog';

export interface Task {
  readonly job: Job<unknown, never>;
  readonly design: Design;
  readonly input: unknown;
  /** Not called for a task that a newer one has replaced. */
  readonly onDone: (result: unknown) => void;
}

/** A younger task is left to finish, since a new worker would have to sweep from scratch. */
const PATIENCE_MILLISECONDS = 1000;

/** Runs tasks in a worker, one at a time. A newer task replaces an older one of the same job. */
export function createQueue(startWorker: () => Worker) {
  const waiting = new Map<Task['job'], Task>();
  let running: { task: Task; since: number } | null = null;
  let helper: { worker: Worker; pack: ReturnType<typeof createPacker> } | null = null;

  // If the worker fails, a page that stalls is still better than one with no result.
  function doWithout() {
    stop();
    if (running) finish(({ job, design, input }) => job.run(design, input as never));
  }

  const watchdog = createWatchdog(doWithout);

  function finish(result: (task: Task) => unknown) {
    watchdog.stop();
    const { task } = running!;
    running = null;
    next();
    task.onDone(result(task));
  }

  function stop() {
    watchdog.stop();
    helper?.worker.terminate();
    helper = null;
  }

  function start() {
    const worker = startWorker();
    worker.onmessage = ({ data }) => helper?.worker === worker && finish(() => data);
    worker.onerror = () => helper?.worker === worker && doWithout();
    return { worker, pack: createPacker() };
  }

  function next() {
    const [task] = waiting.values();
    if (running || !task) return;
    waiting.delete(task.job);
    running = { task, since: performance.now() };
    helper ??= start();
    watchdog.feed(task.job.milliseconds(task.design, task.input as never));
    helper.worker.postMessage({
      name: task.job.name,
      input: task.input,
      ...helper.pack(task.design),
    } satisfies Request);
  }

  /** Drops a job's tasks, for a result that is no longer wanted. */
  function cancel(job: Task['job']) {
    waiting.delete(job);
    if (running?.task.job !== job || performance.now() - running.since < PATIENCE_MILLISECONDS)
      return;
    stop();
    running = null;
    queueMicrotask(next);
  }

  return {
    cancel,
    add(task: Task) {
      // Only the running one is cancelled: a waiting one keeps its place in the line.
      if (!waiting.has(task.job) || running?.task.job === task.job) cancel(task.job);
      waiting.set(task.job, task);
      next();
    },
    isIdle: () => !running && waiting.size === 0,
  };
}

import type { Design } from '../../network/circuit/design';
import type { Query } from '../../network/queries/query';
import { connect, type Connection } from './connect';
import type { methods } from './queries.worker';
import { createPacker } from './protocol';

export interface Task {
  readonly query: Query<unknown, never>;
  readonly design: Design;
  readonly input: unknown;
  /** Not called for a task that a newer one has replaced. */
  readonly onDone: (result: unknown) => void;
}

/** A younger task is left to finish, since a new worker would have to sweep from scratch. */
const PATIENCE_MILLISECONDS = 1000;

/** Runs tasks in a worker, one at a time. A newer task replaces an older one of the same query. */
export function createQueue(startWorker: () => Worker) {
  const waiting = new Map<Task['query'], Task>();
  let running: { task: Task; since: number } | null = null;
  let helper: { connection: Connection<typeof methods>; pack: ReturnType<typeof createPacker> };

  function next() {
    const [task] = waiting.values();
    if (running || !task) return;
    waiting.delete(task.query);
    running = { task, since: performance.now() };
    if (!helper?.connection.isOpen())
      helper = { connection: connect<typeof methods>(startWorker()), pack: createPacker() };
    const { query, design, onDone } = task;
    const input = task.input as never;
    const request = { name: query.name, input, ...helper.pack(design) };
    const milliseconds = query.milliseconds(design, input);
    void helper.connection.call('run', request, { milliseconds }).then((reply) => {
      if (reply === 'closed' || running?.task !== task) return;
      running = null;
      next();
      // If the worker fails, a page that stalls is still better than one with no result.
      onDone(reply === 'failed' ? query.run(design, input) : reply.value);
    });
  }

  /** Drops a job's tasks, for a result that is no longer wanted. */
  function cancel(query: Task['query']) {
    waiting.delete(query);
    if (running?.task.query !== query || performance.now() - running.since < PATIENCE_MILLISECONDS)
      return;
    helper.connection.close();
    running = null;
    queueMicrotask(next);
  }

  return {
    cancel,
    add(task: Task) {
      // Only the running one is cancelled: a waiting one keeps its place in the line.
      if (!waiting.has(task.query) || running?.task.query === task.query) cancel(task.query);
      waiting.set(task.query, task);
      next();
    },
    isIdle: () => !running && waiting.size === 0,
  };
}

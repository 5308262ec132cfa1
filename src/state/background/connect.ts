import type { Call, Message, Methods } from './serve';

/** A worker that the browser ends for want of memory sends no event, so silence is the only sign. */
const SILENCE_MILLISECONDS = 20_000;

interface Options {
  /** How long a good machine should take until the answer, or from one report to the next. */
  readonly milliseconds?: number;
  readonly onProgress?: (share: number) => void;
  readonly transfer?: Transferable[];
}

/** `failed` is a worker that could not be fetched, threw, or fell silent. */
export type Ending = 'closed' | 'failed';

export type Reply<Value> = { readonly value: Value } | Ending;

/** The one way to talk to a worker. It takes one call at a time, and every call gets a reply. */
export function connect<Own extends Methods>(worker: Worker) {
  let ending: Ending | undefined;
  let settle: ((reply: Reply<never>) => void) | undefined;
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  function end(how: Ending) {
    ending ??= how;
    clearTimeout(watchdog);
    worker.onerror = worker.onmessage = null;
    worker.terminate();
    settle?.(ending);
  }
  worker.onerror = () => end('failed');

  const call = <Method extends keyof Own & string>(
    method: Method,
    input: Parameters<Own[Method]>[0],
    { milliseconds = 0, onProgress, transfer = [] }: Options = {},
  ) =>
    new Promise<Reply<ReturnType<Own[Method]>>>((resolve) => {
      if (ending) return resolve(ending);
      const watch = () =>
        (watchdog = setTimeout(() => end('failed'), SILENCE_MILLISECONDS + 20 * milliseconds));
      settle = resolve;
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        clearTimeout(watchdog);
        if ('value' in data) return resolve(data as Reply<never>);
        watch();
        onProgress?.(data.progress);
      };
      watch();
      worker.postMessage({ method, input } satisfies Call, transfer);
    });

  return { call, close: () => end('closed'), isOpen: () => !ending };
}

export type Connection<Own extends Methods> = ReturnType<typeof connect<Own>>;

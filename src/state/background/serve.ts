/** What a worker can be asked. Inputs and results must be plain data. */
export type Methods = Record<string, (input: never, report: (share: number) => void) => unknown>;

export interface Call {
  readonly method: string;
  readonly input: unknown;
}

export type Message = { readonly progress: number } | { readonly value: unknown };

/** The least step of progress that is worth a message. */
const PROGRESS_STEP = 0.02;

/** Large arrays are handed over, since the page would stall while it copied them. Queries reuse their own. */
function answer(result: unknown) {
  const transfer: ArrayBuffer[] = [];
  const handed = (part: unknown) => {
    if (!(part instanceof Float64Array)) return part;
    const copy = part.slice();
    transfer.push(copy.buffer);
    return copy;
  };
  const value = Array.isArray(result) ? result.map(handed) : handed(result);
  postMessage({ value } satisfies Message, { transfer });
}

/** The worker's end of `connect`. */
export function serve<Own extends Methods>(methods: Own): Own {
  addEventListener('message', ({ data: { method, input } }: MessageEvent<Call>) => {
    let reported = 0;
    const report = (progress: number) => {
      if (Math.abs(progress - reported) < PROGRESS_STEP) return;
      reported = progress;
      postMessage({ progress } satisfies Message);
    };
    answer(methods[method]!(input as never, report));
  });
  return methods;
}

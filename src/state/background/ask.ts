import { isSameList } from '../../math/remember';
import type { Design } from '../../network/circuit/design';
import type { Ask, Query } from '../../network/queries/query';
import { useStore } from '../store';
import { createQueue } from './queue';

/** A query that would take longer runs in the worker. One move sets off a handful, and all must fit in 100 ms. */
const MOST_MILLISECONDS = 20;

export const startQueryWorker = () =>
  new Worker(new URL('./queries.worker.ts', import.meta.url), { type: 'module' });

const queue = createQueue(startQueryWorker);

type Key = readonly unknown[];

interface Slot {
  done?: { readonly key: Key; readonly value: unknown };
  /** What the worker has been asked for. */
  awaited?: Key;
}

const slots = new Map<unknown, Slot>();
let isPatient = false;

const isSame = (old: Key | undefined, key: Key) => old !== undefined && isSameList(old, key);

let announcedAt = 0;

function announce() {
  announcedAt = performance.now();
  useStore.setState(({ answers }) => ({ answers: answers + 1 }));
}

/** One move's results come in a row, and each announcement draws every view again. */
const GATHERING_MILLISECONDS = 200;
let timer: ReturnType<typeof setTimeout> | undefined;

function announceSoon() {
  clearTimeout(timer);
  const wait = queue.isIdle() ? 0 : GATHERING_MILLISECONDS - (performance.now() - announcedAt);
  timer = setTimeout(announce, wait);
}

/** A job's result: at once if it is light, and otherwise the last one until the store announces the new one. */
export const ask: Ask = <Result, Input>(
  query: Query<Result, Input>,
  design: Design,
  given?: Input,
) => {
  const input = given as Input;
  const key = query.key(design, input);
  const slot = slots.get(query) ?? slots.set(query, {}).get(query)!;
  if (
    isSame(slot.done?.key, key) ||
    isPatient ||
    (!isSame(slot.awaited, key) && query.milliseconds(design, input) <= MOST_MILLISECONDS)
  ) {
    if (slot.awaited) queue.cancel(query);
    slot.awaited = undefined;
    if (!isSame(slot.done?.key, key)) slot.done = { key, value: query.run(design, input) };
    return { value: slot.done!.value as Result, isLate: false };
  }
  if (!isSame(slot.awaited, key)) {
    if (queue.isIdle()) announcedAt = performance.now();
    slot.awaited = key;
    const onDone = (value: unknown) => {
      // An overtaken result is still nearer the truth than the one before it.
      if (slot.awaited) slot.done = { key, value };
      if (isSame(slot.awaited, key)) slot.awaited = undefined;
      announceSoon();
    };
    queue.add({ query, design, input, onDone });
  }
  return {
    value: slot.done && slot.done.key[0] === key[0] ? (slot.done.value as Result) : null,
    isLate: true,
  };
};

/** For a result that is wanted once, such as an export. */
export const resultOf = <Result>(query: Query<Result>, design: Design) =>
  new Promise<Result>((resolve) => {
    if (query.milliseconds(design) <= MOST_MILLISECONDS) return resolve(query.run(design));
    const onDone = (value: unknown) => {
      resolve(value as Result);
      announce();
    };
    queue.add({ query, design, input: undefined, onDone });
  });

/** Draws once the worker has caught up with all that the drawing asks for. */
export async function whenCaughtUp<T>(draw: () => T): Promise<T> {
  for (;;) {
    const drawn = draw();
    if (queue.isIdle()) return drawn;
    await new Promise<void>((resolve) => {
      const stop = useStore.subscribe(() => queue.isIdle() && resolve(stop()));
    });
  }
}

/** Draws with nothing late, however long that takes. Printing cannot wait for a worker. */
export function withoutDelay<T>(draw: () => T): T {
  isPatient = true;
  announce();
  try {
    return draw();
  } finally {
    isPatient = false;
  }
}

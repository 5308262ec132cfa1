import { showAlert, withdraw } from './notices';

// The one way to code that the first screen does without, so that a failure is told and can be mended.

type Load<T> = () => Promise<T>;

const arrived = new WeakMap<Load<unknown>, unknown>();

/** The build asks for a style sheet once only, so one that has failed is put in again by hand. */
const lostSheets = new Set<HTMLLinkElement>();

const fetchSheetAgain = (lost: HTMLLinkElement) =>
  new Promise((onload, onerror) => {
    const link = Object.assign(lost.cloneNode() as HTMLLinkElement, { onload, onerror });
    lostSheets.delete(lost);
    lost.replaceWith(link);
  });

export const codeAtHand = <T>(load: Load<T>) => arrived.get(load) as T | undefined;

export async function fetchCode<T>(load: Load<T>): Promise<T> {
  await Promise.all([...lostSheets].map(fetchSheetAgain));
  const code = await load();
  arrived.set(load, code);
  return code;
}

/** For code that may be wanted soon. If it fails, nobody is waiting. */
export const prefetch = (load: Load<unknown>) => void fetchCode(load).catch(() => {});

/** What the page lacks, each with the way to ask for it again. */
const missing = new Set<(isQuiet?: boolean) => void>();
/** The last thing that the user asked for and did not get. It is never done unasked. */
let undone: { readonly load: Load<unknown>; readonly again: () => void } | undefined;
let hasTriedAgain = false;

function tryAgain() {
  hasTriedAgain = true;
  missing.forEach((again) => again());
  undone?.again();
}

function tellFailure() {
  const actions = [{ label: 'Try again', run: tryAgain }];
  // Some browsers remember a failed script, and a new release has other file names.
  if (hasTriedAgain) actions.push({ label: 'Reload the page', run: () => location.reload() });
  showAlert({
    title: 'Part of the app could not be fetched.',
    details: ['Your design is as it was. Check the connection.'],
    actions,
    topic: 'fetch',
    endsWith: 'nothing',
  });
}

function noteArrival(load: Load<unknown>) {
  if (undone?.load === load) undone = undefined;
  if (undone || missing.size > 0) return;
  hasTriedAgain = false;
  withdraw('fetch');
}

/** For something that the user has asked for. It is done at once if the code is at hand. */
export function loadThen<T>(load: Load<T>, then: (code: T) => unknown, onFailure?: () => void) {
  const done = (code: T) => {
    noteArrival(load);
    then(code);
  };
  if (arrived.has(load)) return done(codeAtHand(load)!);
  fetchCode(load).then(done, () => {
    undone = { load, again: () => loadThen(load, then, onFailure) };
    onFailure?.();
    tellFailure();
  });
}

/** For something that the page needs. It keeps trying, and returns the way to stop. */
export function whenLoaded<T>(load: Load<T>, then: (code: T) => unknown, onFailure = () => {}) {
  let isWanted = true;
  const stop = () => {
    isWanted = false;
    if (missing.delete(attempt)) noteArrival(load);
  };
  const succeed = (code: T) => {
    if (!isWanted) return;
    stop();
    then(code);
  };
  const fail = (isQuiet: boolean) => {
    if (!isWanted || isQuiet) return;
    if (!missing.has(attempt)) onFailure();
    missing.add(attempt);
    tellFailure();
  };
  const attempt = (isQuiet = false) => void fetchCode(load).then(succeed, () => fail(isQuiet));
  attempt();
  return stop;
}

export function recoverLostCode() {
  const noteSheet = ({ target }: Event) =>
    target instanceof HTMLLinkElement && target.rel === 'stylesheet' && lostSheets.add(target);
  window.addEventListener('error', noteSheet, true);
  // Quietly, so that an alert that was dismissed does not come back.
  for (const type of ['online', 'click'])
    window.addEventListener(type, () => missing.forEach((again) => again(true)));
}

import { shallow } from 'zustand/shallow';
import { faultsOf, type Link } from '../link/link';
import { titleOf } from '../link/title';
import { filesOf } from '../network/circuit/measured';
import { liveData, useAnalyser } from './analyser/status';
import { currentLink, fragmentOf } from './current-link';
import { beginWork, keepWork } from './designs/keeper';
import { loadThen } from './load-then';
import { showAlert, withdraw } from './notices';
import { setUntracked, useStore } from './store';

// Safari throws after 100 writes in 30 seconds, so a burst is cut short and finished by a timer.
const BURST = { writes: 30, milliseconds: 30_000 };
const SLOW_WRITE_MILLISECONDS = 600;

let recentWrites: number[] = [];
let isOpening = false;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The store when it last came to rest. While `timer` runs, the address bar is behind it. */
let settled = { link: currentLink(), state: useStore.getState() };

const loadBrowserStore = () => import('./files/browser-store');

function stopTimer() {
  clearTimeout(timer);
  timer = undefined;
}

function write(method: 'replaceState' | 'pushState' = 'replaceState') {
  stopTimer();
  const { link } = settled;
  const { text, leftOut: all } = fragmentOf(link);
  const leftOut = all.filter(
    (file) =>
      file !== liveData.file ||
      useAnalyser.getState().phase !== 'live' ||
      link.view.pins.some(({ design }) => filesOf(design).includes(file)),
  );
  if (leftOut.length > 0) loadThen(loadBrowserStore, ({ keepInBrowser }) => keepInBrowser(leftOut));
  if (text === location.hash) return;
  withdraw('link');
  recentWrites.push(performance.now());
  window.history[method](null, '', text);
}

function settle() {
  settled = { link: currentLink(), state: useStore.getState() };
  if (!liveData.isArriving) document.title = `${titleOf(settled.link)} · Smith Sphere`;
  return settled.link;
}

/** For a change that the store has had for some time, and that only now counts: the analyser's last sweep. */
export function writeAddress() {
  keepWork(settle());
  write();
}

/** No control should get this far, but a link that the app would refuse must never be written. */
function takeBack(faults: readonly string[]) {
  const { design, view } = settled.state;
  setUntracked({ design, view });
  showAlert({ title: 'That change was not made.', details: faults });
}

/** Another design gets an entry in the browser's history, so that Back returns to this one. */
function turnPage(noteWork: (link: Link) => void) {
  if (timer) write();
  noteWork(settle());
  write('pushState');
}

function follow() {
  const state = useStore.getState();
  if (isOpening || state.dragging) return;
  const link = currentLink();
  if (shallow(link, settled.link)) return;
  if (liveData.isArriving) return void settle();
  if (link.lesson?.name !== settled.link.lesson?.name) return turnPage(beginWork);
  const faults = faultsOf(link);
  if (faults.length > 0) return takeBack(faults);
  // An undo may lead from one design to another.
  const noteWork = state.visit === settled.state.visit ? keepWork : beginWork;
  noteWork(settle());
  if (timer) return;
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.milliseconds);
  if (recentWrites.length < BURST.writes) write();
  else timer = setTimeout(write, SLOW_WRITE_MILLISECONDS);
}

function unwatched(change: () => void) {
  isOpening = true;
  try {
    change();
  } finally {
    isOpening = false;
  }
}

/** For a change that brings in another design, from within the app. */
export function asAnotherDesign(change: () => void) {
  unwatched(change);
  turnPage(beginWork);
}

/** For a change that makes another design of this one. */
export function asBranch(change: () => void) {
  unwatched(change);
  turnPage((link) => keepWork(link, true));
}

/** For a design that the address bar has brought. A damaged link stays there until something changes. */
export function asAddressed(change: () => void, isDamaged: boolean) {
  stopTimer();
  unwatched(change);
  beginWork(settle());
  if (!isDamaged) write();
}

/** The link as it now is, if the address bar is behind it. */
export function unwrittenLink(): string | null {
  const link = currentLink();
  if (!liveData.file && !timer && shallow(link, settled.link)) return null;
  keepWork(link);
  return fragmentOf(link).text;
}

export const followStore = () => useStore.subscribe(follow);

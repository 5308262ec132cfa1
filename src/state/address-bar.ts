import { shallow } from 'zustand/shallow';
import type { DataShelf } from '../link/data-keys';
import { dataNamedIn, fitData, readLink, writeLink, type Link } from '../link/link';
import { filesOf } from '../network/data/measured';
import { liveData } from './analyser/status';
import { loadThen } from './load-then';
import { leaveLesson, openLesson } from './lesson';
import { showAlert, withdraw } from './notices';
import { history, open, useStore } from './store';

// Safari throws after 100 writes in 30 seconds, so a burst is cut short and finished by a timer.
const BURST = { writes: 30, milliseconds: 30_000 };
const SLOW_WRITE_MILLISECONDS = 600;

let recentWrites: number[] = [];
let isOpening = false;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The state that the address bar stands for. */
let shown = currentLink();

export function currentLink(): Link {
  const { design, view, lesson } = useStore.getState();
  return lesson ? { ...lesson.own, lesson } : { design, view };
}

export const urlOf = (link: Link) => new URL(writeLink(link), location.href).href;

export function writeAddress() {
  clearTimeout(timer);
  timer = undefined;
  shown = currentLink();
  const { text, leftOut: all } = fitData(shown);
  const leftOut = all.filter(
    (file) =>
      file !== liveData.file ||
      shown.view.pins.some(({ design }) => filesOf(design).includes(file)),
  );
  if (leftOut.length > 0)
    loadThen(
      () => import('./files/browser-store'),
      ({ keepInBrowser }) => keepInBrowser(leftOut),
    );
  if (text === location.hash) return;
  withdraw('link');
  recentWrites.push(performance.now());
  window.history.replaceState(null, '', text);
}

function writeSoon() {
  if (liveData.isArriving) return void (shown = timer ? shown : currentLink());
  if (isOpening || useStore.getState().dragging || timer || shallow(currentLink(), shown)) return;
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.milliseconds);
  if (recentWrites.length < BURST.writes) writeAddress();
  else timer = setTimeout(writeAddress, SLOW_WRITE_MILLISECONDS);
}

/** Opens a link as one undo step. A damaged one stays in the address bar until something changes. */
export function showLink(link: string, shelf?: DataShelf) {
  const { design, view, lesson, problems } = readLink(link, shelf);
  clearTimeout(timer);
  timer = undefined;
  isOpening = true;
  leaveLesson();
  open({ design, view }, true);
  if (lesson) openLesson(lesson);
  isOpening = false;
  if (problems.length > 0) shown = currentLink();
  writeSoon();
  withdraw('link');
  if (problems.length > 0)
    showAlert({
      title: 'Part of this link could not be used.',
      details: problems,
      topic: 'link',
      endsWith: 'nothing',
    });
}

let latest = '';

/** The same, once the data that it names has been unpacked or recalled. */
export async function openLink(link: string) {
  latest = link;
  if (dataNamedIn(link).size === 0) return showLink(link);
  const shelf = await import('./files/link-data').then(
    ({ gatherData }) => gatherData(link),
    () => undefined,
  );
  if (link === latest) showLink(link, shelf);
}

const UNWRITTEN = 'smith-sphere/unwritten';

/** A reload has chosen its address before the page hears of it, so a last change goes round by storage. */
function keepUnwritten() {
  if (!liveData.file && shallow(currentLink(), shown)) return;
  try {
    sessionStorage.setItem(UNWRITTEN, JSON.stringify([location.hash, writeLink(currentLink())]));
  } catch {
    writeAddress();
  }
}

function linkAtStart(): string {
  try {
    const [address, newer] = JSON.parse(sessionStorage.getItem(UNWRITTEN) ?? '[]') as string[];
    sessionStorage.removeItem(UNWRITTEN);
    const [navigation] = performance.getEntriesByType(
      'navigation',
    ) as PerformanceNavigationTiming[];
    return address === location.hash && newer && navigation?.type !== 'navigate'
      ? newer
      : location.hash;
  } catch {
    return location.hash;
  }
}

export async function connectAddressBar() {
  useStore.subscribe(writeSoon);
  history.getState().pause();
  await openLink(linkAtStart());
  history.getState().resume();
  window.addEventListener('pagehide', keepUnwritten);
  window.addEventListener('hashchange', () => void openLink(location.hash));
}

import { readLink, writeLink } from '../formats/link/link';
import { showAlert } from './notices';
import { history, open, useStore } from './store';

// Safari throws after 100 writes in 30 seconds, so a burst is cut short and finished by a timer.
const BURST = { writes: 30, milliseconds: 30_000 };
const SLOW_WRITE_MILLISECONDS = 600;

let recentWrites: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
/** The state that the address bar stands for. */
let shown = useStore.getState();

export const currentUrl = () => new URL(writeLink(useStore.getState()), location.href).href;

function write() {
  clearTimeout(timer);
  timer = undefined;
  shown = useStore.getState();
  if (currentUrl() === location.href) return;
  recentWrites.push(performance.now());
  window.history.replaceState(null, '', currentUrl());
}

function writeSoon() {
  const { design, view, dragging } = useStore.getState();
  if (dragging || timer || (design === shown.design && view === shown.view)) return;
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.milliseconds);
  if (recentWrites.length < BURST.writes) write();
  else timer = setTimeout(write, SLOW_WRITE_MILLISECONDS);
}

/** Opens a link as one undo step. A damaged one stays in the address bar until something changes. */
export function openLink(link: string) {
  const { design, view, problems } = readLink(link);
  clearTimeout(timer);
  timer = undefined;
  if (problems.length > 0) shown = { ...shown, design, view };
  open({ design, view });
  showAlert(
    problems.length > 0
      ? { title: 'Part of this link could not be used.', details: problems }
      : null,
  );
}

export function connectAddressBar() {
  useStore.subscribe(writeSoon);
  openLink(location.hash);
  history.getState().clear();
  window.addEventListener('hashchange', () => openLink(location.hash));
}

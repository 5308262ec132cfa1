import { readLink, writeBareLink } from '../link/link';
import { workOfSteps } from './lesson';
import { unlessBlocked } from './storage';

// The link has the work of the step on show. That of the other steps outlives a reload in the tab's storage.

const KEY = 'smith-sphere/lesson-steps';

function keep() {
  const steps = [...workOfSteps].flatMap(([step, work]) =>
    work ? [[step, writeBareLink(work)]] : [],
  );
  sessionStorage.setItem(KEY, JSON.stringify(steps));
}

function recall() {
  const steps = JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as [string, string][];
  sessionStorage.removeItem(KEY);
  for (const [step, link] of steps) {
    const { design, view, problems } = readLink(link);
    if (problems.length === 0 && !workOfSteps.has(step)) workOfSteps.set(step, { design, view });
  }
}

/** Without storage, a reload keeps the step on show. */
export function keepStepsOverReload() {
  unlessBlocked(recall);
  window.addEventListener('pagehide', () => unlessBlocked(keep));
}

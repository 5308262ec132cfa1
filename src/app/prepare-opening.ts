import { prepareReader } from '../state/files/read-in-worker';
import { prefetch } from '../state/load-then';
import { loadOverlay } from '../state/overlays';
import { loadDetails } from '../views/editor/lazy-details';
import { loadBench } from './lazy-bench';
import { loadOpener } from './lazy-opener';

/** Fetches and starts what opening a file needs, so that the file is drawn in one go. */
export function prepareOpening() {
  prepareReader();
  [loadOpener, loadDetails, loadBench].forEach(prefetch);
  return Promise.all([loadOverlay('loci'), loadOverlay('bands')]);
}

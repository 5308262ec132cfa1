import '../state/files/open-files';
import { prepareReader } from '../state/files/read-in-worker';
import { prefetch } from '../state/load-then';
import { loadOverlay } from '../state/overlays';
import { loadDetails } from '../views/editor/lazy-details';
import { loadBench } from './lazy-bench';

/** Fetches and starts what opening a file needs, so that the file is drawn in one go. */
export function prepareOpening() {
  prepareReader();
  [loadDetails, loadBench].forEach(prefetch);
  return Promise.all([loadOverlay('loci'), loadOverlay('bands')]);
}

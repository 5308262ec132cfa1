import type { Design } from '../../network/circuit/design';
import { sweepMilliseconds } from '../../network/jobs/job';
import { withVariables } from '../../network/matching/variables';
import { isSameLoad } from '../analyser/same-load';
import { connect } from '../background/connect';
import { setElements } from '../elements';
import { useStore } from '../store';
import type { methods, Search } from './tuning.worker';

export const isSameCircuit = (one: Design, other: Design) =>
  isSameLoad(one.load, other.load) &&
  (['elements', 'source', 'z0', 'repeat'] as const).every((key) => one[key] === other[key]);

/** Optimises or snaps in a worker. Its result is one undo step, unless the design has changed meanwhile. */
export function startTuning(search: Search, onProgress: (share: number) => void) {
  const { call, close } = connect<typeof methods>(
    new Worker(new URL('./tuning.worker.ts', import.meta.url), { type: 'module' }),
  );
  // It reports at every fiftieth of the way, and a search takes some thousands of sweeps.
  const milliseconds = 100 * sweepMilliseconds(search.design);
  const outcome = call('search', search, { milliseconds, onProgress }).then((reply) => {
    close();
    if (typeof reply === 'string') return reply;
    const { design } = useStore.getState();
    if (!isSameCircuit(design, search.design)) return 'overtaken';
    const { variables } = reply.value;
    if (variables.length > 0) setElements(withVariables(design, variables).elements);
    return reply.value;
  });
  return { outcome, cancel: close };
}

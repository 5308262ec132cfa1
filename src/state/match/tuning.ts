import { shallow } from 'zustand/shallow';
import type { Design } from '../../network/circuit/design';
import { sweepMilliseconds } from '../../network/queries/query';
import { withProposal, type Proposal, type Tuning } from '../../network/matching/proposal';
import { isSameLoad } from '../analyser/same-load';
import { connect } from '../background/connect';
import { showStatus } from '../notices';
import { setDesign, undo, useStore } from '../store';
import type { methods } from './tuning.worker';

/** Whether a proposal for one holds for the other. */
export function isSameJob(one: Design, other: Design) {
  const frequency = one.bands.length > 0 ? one.frequency : other.frequency;
  return (
    isSameLoad(one.load, other.load) &&
    shallow(one, { ...other, load: one.load, sweep: one.sweep, vary: one.vary, frequency })
  );
}

/** Optimises or snaps in a worker. */
export function startTuning(tuning: Tuning, onProgress: (share: number) => void) {
  const { call, close } = connect<typeof methods>(
    new Worker(new URL('./tuning.worker.ts', import.meta.url), { type: 'module' }),
  );
  // It reports at every fiftieth of the way, and a search takes some thousands of sweeps.
  const milliseconds = 100 * sweepMilliseconds(tuning.design);
  return {
    reply: call('propose', tuning, { milliseconds, onProgress }).finally(close),
    cancel: close,
  };
}

export function applyProposal(proposal: Proposal) {
  setDesign(withProposal(useStore.getState().design, proposal));
  const { elements } = useStore.getState().design;
  showStatus({
    title: 'The new values are in place.',
    holds: ({ design }) => design.elements === elements,
    endsWith: 'edit',
    actions: [{ label: 'Take the old ones', run: undo }],
  });
}

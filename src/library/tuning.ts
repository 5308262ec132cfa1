import type { Snapshot } from '../link/link';
import { variedIn } from '../network/matching/bounds';
import { canBeApplied, propose, withProposal } from '../network/matching/proposal';
import { refuse } from '../text/refusal';
import { tuningOf } from './questions';

/** "Optimise" and its Apply, on this thread. */
export function tunedDesign(snapshot: Snapshot) {
  const tuning = tuningOf(snapshot.design, false);
  if (typeof tuning === 'string') refuse(tuning);
  const { design } = tuning;
  if (variedIn(design).length === 0) refuse('The design has no part that may be tuned.');
  const proposal = propose(tuning);
  const isTaken = canBeApplied(proposal);
  return {
    proposal,
    get standing() {
      return isTaken ? proposal.after : proposal.before;
    },
    tuned: { ...snapshot, design: isTaken ? withProposal(design, proposal) : design },
  };
}

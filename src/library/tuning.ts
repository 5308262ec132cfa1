import type * as Api from './api';
import { variedIn } from '../network/problem/bounds';
import { stockedIn } from '../network/matching/preferred-values';
import { canBeApplied, propose, withProposal } from '../network/matching/proposal';
import { cautionText, figureChanges, valueChanges } from '../text/proposal-text';
import { refuse } from '../text/refusal';
import { tableText } from '../text/table-text';
import { CONTROL, optionsIn, pause, stopIfAborted, withHidden } from './arguments';
import { designHandle, documentOf } from './handles';
import { caveatsOn } from './networks';
import { tuningOf } from './questions';

/** Optimise or Snap, and its Apply. */
const tuning =
  (isSnap: boolean): typeof Api.tune =>
  async (given, own) => {
    const control = optionsIn(CONTROL, own);
    const document = documentOf(given);
    const { design } = document;
    if (control.signal) await pause(control);
    const asked = tuningOf(design, isSnap, document.kits);
    if (typeof asked === 'string') refuse(asked);
    if ((isSnap ? stockedIn : variedIn)(design).length === 0)
      refuse(
        `The design has no part that may be tuned.${stockedIn(design).length > 0 ? ' Parts that exist are exchanged by Snap.' : ''}`,
      );
    const proposal = propose(asked, (share) => {
      control.onProgress?.(share);
      stopIfAborted(control);
    });
    control.onProgress?.(1);
    const isTaken = canBeApplied(proposal);
    const tuned = { ...document, design: isTaken ? withProposal(design, proposal) : design };
    const { without } = proposal;
    return withHidden(designHandle(tuned), {
      nearest:
        without && designHandle({ ...document, design: withProposal(design, without.nearest) }),
      get lossDb() {
        return (isTaken ? proposal.after : proposal.before).worst.loss!.value;
      },
      get notes() {
        const notes = [
          cautionText(design, proposal),
          isTaken ? null : 'So the link keeps the old values.',
        ];
        return [...notes.filter((note) => note !== null), ...caveatsOn(tuned)];
      },
      toString() {
        const changes = [...valueChanges(design, proposal), ...figureChanges(design, proposal)];
        return tableText([
          ['', 'before', 'after'],
          ...changes.map(({ term, before, after }) => [term, before, after]),
        ]);
      },
    });
  };

export const tune = tuning(false);
export const snap = tuning(true);

import { sealed } from '../../link/packing';
import { complex } from '../../math/complex';
import { mountingsOf, type Mounting } from '../../network/data/mounting';
import { partFromTransmission } from '../../network/data/part';
import { withDataAdded } from '../../network/sweep/placing';
import type { Element } from '../../network/circuit/design';
import { pairOf } from '../../network/kinds/file';
import { showStatus, type Action } from '../notices';
import { setDesign, undo, useStore, type State } from '../store';

export const partLabel = (mounting: Mounting) => `Impedance from S21, in ${mounting}`;

/** The two-port makes way for the part's own impedance, as the load. */
function takeAsLoad({ id, values }: Element<'file'>, mounting: Mounting) {
  const { s, ohms } = pairOf(values);
  const s21At = (point: number) => complex(s[8 * point + 4]!, s[8 * point + 5]!);
  const part = sealed(partFromTransmission(values.data, ohms, s21At, mounting));
  const { design } = useStore.getState();
  const elements = design.elements.filter((element) => element.id !== id);
  const next = { ...withDataAdded({ ...design, elements }, [part]), sweep: design.sweep };
  setDesign(next);
  const made = useStore.getState().design;
  showStatus({
    title: `The load is now the part’s own impedance, from S₂₁ in ${mounting}.`,
    actions: [{ label: 'Back to the two-port', run: undo }],
    holds: (state) => state.design === made,
    topic: 'opened',
  });
}

/** For a two-port that looks like one part. S₂₁ gives a very high or a very low impedance far better than S₁₁ does. */
export const partActions = (element: Element<'file'>): Action[] =>
  mountingsOf(pairOf(element.values)).map((mounting) => ({
    label: partLabel(mounting),
    run: () => takeAsLoad(element, mounting),
    holds: ({ design }: State) =>
      design.elements.some(
        (one) =>
          one.id === element.id && one.kind === 'file' && one.values.data === element.values.data,
      ),
  }));

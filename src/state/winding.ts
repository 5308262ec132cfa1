import type { Element } from '../network/circuit/design';
import { elementAt } from '../network/circuit/tree';
import { asWound } from '../network/queries/winding-query';
import { variedIn } from '../network/problem/bounds';
import type { Choice } from '../network/parts/winder';
import { closeDialog, openDialog } from './dialogs';
import { changeElement } from './elements';
import { showStatus } from './notices';
import { undo, useStore } from './store';

/** Puts a wound coil in the place of an inductor. */
export function wind(element: Element, winding: Choice['winding'], title: string) {
  closeDialog();
  changeElement(element.id, (old) => asWound(old, winding, useStore.getState().design));
  const { elements } = useStore.getState().design;
  showStatus({
    title,
    holds: ({ design }) => design.elements === elements,
    actions: [
      {
        label: 'Tune the rest round it…',
        run() {
          const { design } = useStore.getState();
          // Parts that exist can only be exchanged, which is Snap's work.
          const isFree = ({ index }: { index: number }) =>
            !('stock' in elementAt(design.elements, index).values);
          openDialog({ name: variedIn(design).some(isFree) ? 'optimise' : 'parts', starts: true });
        },
      },
      { label: 'Take the old one', run: undo },
    ],
  });
}

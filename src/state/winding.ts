import { create } from 'zustand';
import type { Element, Values } from '../network/circuit/design';
import { createElement, mountOf } from '../network/circuit/element';
import { ratingsOf } from '../network/power/ratings';
import { closeDialog, openDialog, tuningRequest } from './dialogs';
import { changeElement } from './elements';
import { showStatus } from './notices';
import { undo, useStore } from './store';

/** The inductor that "Wind it…" was asked for. */
export const useWindingQuestion = create<Element | null>(() => null);

export function chooseWinding(element: Element) {
  useWindingQuestion.setState(element, true);
  openDialog('wind');
}

/** Puts a wound coil in the place of an inductor. */
export function wind(element: Element, winding: Values, title: string) {
  closeDialog();
  const { vmax, imax, pmax } = ratingsOf(element);
  const values = { vmax, imax, pmax, ...winding };
  changeElement(element.id, (old) => ({
    ...old,
    ...createElement(old.id, `${mountOf(old)!}-coil`, useStore.getState().design, values),
    bypassed: old.bypassed,
  }));
  const { elements } = useStore.getState().design;
  showStatus({
    title,
    holds: ({ design }) => design.elements === elements,
    actions: [
      {
        label: 'Tune the rest round it…',
        run() {
          tuningRequest.isPending = true;
          openDialog(elements.some(({ values: own }) => 'stock' in own) ? 'parts' : 'optimise');
        },
      },
      { label: 'Take the old one', run: undo },
    ],
  });
}

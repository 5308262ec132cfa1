import { create } from 'zustand';
import type { SavedDesign } from '../../link/design-file';
import { openDialog } from '../dialogs';
import { showAlert, withdraw } from '../notices';
import { unlessBlocked } from '../storage';

// Local storage is written at once, so a tab that closes loses nothing. Each design has a key of
// its own, so no tab writes over what another has added.

export const DESIGN_KEY = 'smith-sphere/design/';
const VERSION = 1;

/** Data that is too long for its link is in `smith-sphere/data`. */
export interface KeptDesign extends SavedDesign {
  readonly id: string;
}

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

/** What the browser has refused. It is tried again at every change. */
const unsaved = new Map<string, KeptDesign>();

/** Counts this page's changes, so that the list can follow them. */
export const useShelfChanges = create(() => 0);

/** From the text under its key. */
export function designIn(id: string, text: string | null): KeptDesign | undefined {
  try {
    const { link, title, changedAt } = JSON.parse(text!) as KeptDesign;
    return link.startsWith('#')
      ? { id, link, title: String(title), changedAt: changedAt || 0 }
      : undefined;
  } catch {
    return undefined;
  }
}

export const keptDesign = (id: string) =>
  unsaved.get(id) ?? unlessBlocked(() => designIn(id, localStorage.getItem(DESIGN_KEY + id)));

export function keptDesigns(): KeptDesign[] {
  const ids = new Set(unsaved.keys());
  // If storage is blocked, the first write has told that or will tell it.
  for (const key of unlessBlocked(() => Object.keys(localStorage)) ?? [])
    if (key.startsWith(DESIGN_KEY)) ids.add(key.slice(DESIGN_KEY.length));
  return [...ids].flatMap((id) => keptDesign(id) ?? []).sort((a, b) => b.changedAt - a.changedAt);
}

export const isAllSaved = () => unsaved.size === 0;

function save(isTold = false) {
  for (const { id, ...rest } of unsaved.values()) {
    try {
      localStorage.setItem(DESIGN_KEY + id, JSON.stringify({ version: VERSION, ...rest }));
      unsaved.delete(id);
    } catch {
      // A smaller one may still fit.
    }
  }
  useShelfChanges.setState((count) => count + 1, true);
  if (isAllSaved()) withdraw('storage');
  else if (!isTold)
    showAlert({
      title: 'The browser would not keep this design: its storage is full or blocked.',
      details: ['The address bar has it. In “Designs” you can save all to a file, or delete some.'],
      actions: [
        { label: 'Try again', run: () => save() },
        { label: 'Show the designs', run: () => openDialog('designs') },
      ],
      topic: 'storage',
      endsWith: 'nothing',
    });
}

export function shelveAll(designs: readonly KeptDesign[]) {
  const isTold = !isAllSaved();
  for (const design of designs) unsaved.set(design.id, design);
  save(isTold);
}

export const shelve = (design: KeptDesign) => shelveAll([design]);

export function unshelve(id: string) {
  unsaved.delete(id);
  unlessBlocked(() => localStorage.removeItem(DESIGN_KEY + id));
  save(true);
}

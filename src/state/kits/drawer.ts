import { MAX_DRAWER } from '../../link/view';
import type { PartKind } from '../../network/parts/measured-part';
import { drawerText, readDrawer } from '../../text/drawer-text';
import { setView, useStore } from '../store';

// The drawer is in the link. The browser remembers the last one too, so that it is typed once.

export const DRAWER_KEYS = { l: 'coilDrawer', c: 'capacitorDrawer' } as const;

const storageKey = (kind: PartKind) => `smith-sphere-drawer-${kind}`;

/** It throws a `Refusal`. */
export function typeDrawer(kind: PartKind, typed: string) {
  const values = readDrawer(typed, kind, MAX_DRAWER);
  setView({ [DRAWER_KEYS[kind]]: values });
  try {
    localStorage.setItem(storageKey(kind), drawerText(values, kind));
  } catch {
    // The link has it.
  }
}

/** For a design that has none yet. */
export function recallDrawer(kind: PartKind) {
  if (useStore.getState().view[DRAWER_KEYS[kind]].length > 0) return;
  try {
    setView({
      [DRAWER_KEYS[kind]]: readDrawer(
        localStorage.getItem(storageKey(kind)) ?? '',
        kind,
        MAX_DRAWER,
      ),
    });
  } catch {
    // It is typed again.
  }
}

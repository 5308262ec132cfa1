import { MAX_DRAWER } from '../../network/circuit/job';
import type { PartKind } from '../../network/data/measured-part';
import { readCores, readDrawer } from '../../text/drawer-text';
import { unlessRefused } from '../../text/refusal';
import { unlessBlocked } from '../storage';
import { setDesign, useStore } from '../store';

// The drawer is in the link. The browser remembers the last one too, so that it is typed once.

export const DRAWER_KEYS = { l: 'coilDrawer', c: 'capacitorDrawer' } as const;

/** The coils, the capacitors or the cores at hand. */
type Kept = PartKind | 'cores';

const keyOf = (kept: Kept) => (kept === 'cores' ? kept : DRAWER_KEYS[kept]);
const storageKey = (kept: Kept) => `smith-sphere-drawer-${kept}`;

const fill = (kept: Kept, typed: string) =>
  setDesign({
    [keyOf(kept)]: kept === 'cores' ? readCores(typed) : readDrawer(typed, kept, MAX_DRAWER),
  });

/** It throws a `Refusal`. */
export function typeDrawer(kept: Kept, typed: string) {
  fill(kept, typed);
  unlessBlocked(() => localStorage.setItem(storageKey(kept), typed));
}

/** As it was last typed in this browser. */
export const rememberedDrawer = (kept: Kept) =>
  unlessBlocked(() => localStorage.getItem(storageKey(kept))) ?? '';

/** For a design that has none yet. */
export function recallDrawer(kept: Kept) {
  if (useStore.getState().design[keyOf(kept)].length > 0) return;
  unlessRefused(() => fill(kept, rememberedDrawer(kept)));
}

import { OVERLAY_NAMES, OVERLAYS, type OverlayName } from '../scene/scene';
import type { Overlay } from '../scene/settings';
import { whenLoaded } from './load-then';
import { useStore, type State } from './store';

const requested = new Set<OverlayName>();

export async function loadOverlay(name: OverlayName) {
  const [{ overlay }, { ask }] = await Promise.all([
    OVERLAYS[name].load(),
    import('./background/ask'),
  ]);
  requested.add(name);
  useStore.setState(({ overlays }) => ({
    overlays: { ...overlays, [name]: overlay satisfies Overlay },
    ask,
  }));
}

function loadWanted(state: State) {
  for (const name of OVERLAY_NAMES) {
    if (requested.has(name) || !OVERLAYS[name].isWanted(state)) continue;
    requested.add(name);
    whenLoaded(
      () => loadOverlay(name),
      () => {},
    );
  }
}

export const loadOverlaysOnDemand = () => useStore.subscribe(loadWanted);

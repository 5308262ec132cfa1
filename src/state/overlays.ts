import { OVERLAYS, type OverlayName } from '../scene/scene';
import type { Overlay } from '../scene/settings';
import { loadThen } from './load-then';
import { useStore, type State } from './store';

const requested = new Set<OverlayName>();

function loadWanted(state: State) {
  for (const name of Object.keys(OVERLAYS) as OverlayName[]) {
    if (requested.has(name) || !OVERLAYS[name].isWanted(state)) continue;
    requested.add(name);
    loadThen<{ overlay: Overlay }>(OVERLAYS[name].load, ({ overlay }) =>
      useStore.setState(({ overlays }) => ({ overlays: { ...overlays, [name]: overlay } })),
    );
  }
}

export const loadOverlaysOnDemand = () => useStore.subscribe(loadWanted);

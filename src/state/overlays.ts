import { OVERLAYS, type OverlayName } from '../scene/scene';
import type { Overlay } from '../scene/settings';
import { loadThen } from './load-then';
import { useStore, type State } from './store';

const NAMES = Object.keys(OVERLAYS) as OverlayName[];
const requested = new Set<OverlayName>();

export async function loadOverlay(name: OverlayName) {
  const { overlay }: { overlay: Overlay } = await OVERLAYS[name].load();
  requested.add(name);
  // In the table's order, so that what lies on top does not depend on which came first.
  useStore.setState(({ overlays }) => ({
    overlays: Object.fromEntries(
      NAMES.flatMap((key) =>
        key === name ? [[key, overlay]] : overlays[key] ? [[key, overlays[key]]] : [],
      ),
    ),
  }));
}

function loadWanted(state: State) {
  for (const name of NAMES) {
    if (requested.has(name) || !OVERLAYS[name].isWanted(state)) continue;
    requested.add(name);
    loadThen(
      () => loadOverlay(name),
      () => {},
    );
  }
}

export const loadOverlaysOnDemand = () => useStore.subscribe(loadWanted);

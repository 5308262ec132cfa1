import { OVERLAYS, type OverlayName } from '../scene/scene';
import { showAlert } from './notices';
import { useStore, type State } from './store';

const requested = new Set<OverlayName>();

function loadWanted({ view }: State) {
  for (const name of Object.keys(OVERLAYS) as OverlayName[]) {
    if (requested.has(name) || !OVERLAYS[name].isWanted(view)) continue;
    requested.add(name);
    OVERLAYS[name].load().then(
      ({ overlay }) =>
        useStore.setState(({ overlays }) => ({ overlays: { ...overlays, [name]: overlay } })),
      () =>
        showAlert({ title: `The ${name} could not be fetched. Check the connection and reload.` }),
    );
  }
}

export const loadOverlaysOnDemand = () => useStore.subscribe(loadWanted);

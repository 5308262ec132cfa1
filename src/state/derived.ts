import { useRef } from 'react';
import { shallow } from 'zustand/shallow';
import { rememberLast } from '../math/remember';
import { analyse } from '../network/analysis';
import { cycleStage } from '../network/cycle';
import type { Camera } from '../link/view';
import { buildScene } from '../scene/scene';
import { sceneSettings, type Overlay, type SceneSettings } from '../scene/settings';
import { useStore, type State } from './store';

const analyseOnce = rememberLast(analyse);
export const analysisOf = ({ design }: State) => analyseOnce(design);

let lastSettings: SceneSettings | undefined;

/** The same object for as long as only the frames or the camera move. */
const settingsOnce = rememberLast((view: State['view']) => {
  const settings = sceneSettings(view);
  return (lastSettings = lastSettings && shallow(lastSettings, settings) ? lastSettings : settings);
});

const overlayList = rememberLast((overlays: State['overlays']): Overlay[] =>
  Object.values(overlays),
);
const buildSceneOnce = rememberLast(buildScene);

export const sceneOf = (state: State) =>
  buildSceneOnce(
    analysisOf(state),
    settingsOnce(state.view),
    overlayList(state.overlays),
    state.preview,
  );

/** The camera, with `figure` turned by the L-section's φ. */
export function cameraOf(state: State): Camera {
  const { camera, selected } = state.view;
  const stage = camera === 'figure' && cycleStage(analysisOf(state), selected);
  return stage ? { azimuth: stage.element.values.phi - 90, elevation: 0, roll: 0 } : camera;
}

export const useAnalysis = () => useStore(analysisOf);
export const useScene = () => useStore(sceneOf);

/** What the selector gave when nothing was last being dragged. */
export function useSettled<T>(selector: (state: State) => T): T {
  const settled = useRef<T>(undefined);
  return useStore((state) =>
    state.dragging && settled.current !== undefined
      ? settled.current
      : (settled.current = selector(state)),
  );
}

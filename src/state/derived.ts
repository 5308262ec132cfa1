import { useRef } from 'react';
import { shallow } from 'zustand/shallow';
import type { Camera } from '../link/view';
import { rememberLast } from '../math/remember';
import { analyse } from '../network/analysis/analysis';
import { cycleStage } from '../network/analysis/cycle-stage';
import { allPlacesOf, type Place } from '../network/circuit/tree';
import type { Scene } from '../scene/marks';
import { buildScene, OVERLAY_NAMES } from '../scene/scene';
import { sceneSettings, type Overlay, type SceneSettings } from '../scene/settings';
import { useStore, type Staging, type State } from './store';

const analyseOnce = rememberLast(analyse);
export const analysisOf = ({ design }: State) => analyseOnce(design);

let lastSettings: SceneSettings | undefined;

/** The same object for as long as only the frames or the camera move. */
const settingsOnce = rememberLast((view: State['view']) => {
  const settings = sceneSettings(view);
  return (lastSettings = lastSettings && shallow(lastSettings, settings) ? lastSettings : settings);
});

/** In the table's order, so that what lies on top does not depend on which was fetched first. */
const overlayList = rememberLast((overlays: State['overlays']): Overlay[] =>
  [...OVERLAY_NAMES, 'pointed' as const].flatMap((name) => overlays[name] ?? []),
);
const buildSceneOnce = rememberLast(
  (_answers: number, staging: Staging | null, ...given: Parameters<typeof buildScene>): Scene => {
    const scene = buildScene(...given);
    return staging
      ? {
          ...scene,
          marks: staging.edits.reduce((marks, edit) => edit(marks, given[0]), scene.marks),
        }
      : scene;
  },
);

export const sceneOf = (state: State) =>
  buildSceneOnce(
    state.answers,
    state.staging,
    analysisOf(state),
    settingsOnce(state.view),
    overlayList(state.overlays),
    state.preview,
    state.ask,
  );

/** The camera, with `figure` turned by the L-section's φ. */
export function cameraOf(state: State): Camera {
  const { camera, selected } = state.view;
  const stage = camera === 'figure' && cycleStage(analysisOf(state), selected);
  return stage ? { azimuth: stage.element.values.phi - 90, elevation: 0, roll: 0 } : camera;
}

export const useAnalysis = () => useStore(analysisOf);

/**
 * What the selector gives, for building structure. During a drag it stays as it was, unless its
 * outline changes; whatever follows the drag is read from the store by `Live`.
 */
export function useSettled<T>(selector: (state: State) => T, outline?: (value: T) => unknown): T {
  const settled = useRef<{ value: T; shape: unknown }>(undefined);
  return useStore((state) => {
    const last = settled.current;
    if (state.dragging && last && !outline) return last.value;
    const value = selector(state);
    if (last && value === last.value) return value;
    const shape = outline?.(value);
    if (!state.dragging || !last || shape !== last.shape) settled.current = { value, shape };
    return settled.current!.value;
  });
}

/** What makes one element's card or symbol differ from another's, whatever its numbers. */
const outlineOf = rememberLast((places: readonly Place[]) =>
  places
    .map(({ element }) => `${element.id} ${element.kind} ${Object.keys(element.values).join()}`)
    .join(),
);

export const useElements = () =>
  useSettled(
    ({ design }) => design.elements,
    () => outlineOf(allPlacesOf(useStore.getState().design)),
  );

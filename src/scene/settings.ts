import type { View } from '../formats/view';
import type { Analysis } from '../network/analysis';
import type { Scene } from './marks';

/** The part of the view that decides which marks there are, as against how they are looked at. */
export function sceneSettings(view: View) {
  const { plane, layers, selected, node, construction, step, split, route, scrub, markers } = view;
  return { plane, layers, selected, node, construction, step, split, route, scrub, markers };
}

export type SceneSettings = ReturnType<typeof sceneSettings>;
export type Overlay = (analysis: Analysis, settings: SceneSettings) => Scene;

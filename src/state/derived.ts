import { analyse, type Analysis } from '../network/analysis';
import { buildScene, type SceneSettings } from '../scene/scene';
import { useStore, type State } from './store';

/** Remembers the last call, so that all views share one computation. */
export function rememberLast<A extends readonly unknown[], R>(compute: (...args: A) => R) {
  let last: { args: A; result: R } | undefined;
  return (...args: A): R => {
    if (!last || args.some((arg, k) => arg !== last?.args[k])) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}

const analyseOnce = rememberLast(analyse);
export const analysisOf = ({ design }: State) => analyseOnce(design);

const buildSceneOnce = rememberLast(
  (
    analysis: Analysis,
    plane: SceneSettings['plane'],
    layers: SceneSettings['layers'],
    selected: number | null,
    node: number,
  ) => buildScene(analysis, { plane, layers, selected, node }),
);

export function sceneOf(state: State) {
  const { plane, layers, selected, node } = state.view;
  return buildSceneOnce(analysisOf(state), plane, layers, selected, node);
}

export const useAnalysis = () => useStore(analysisOf);
export const useScene = () => useStore(sceneOf);

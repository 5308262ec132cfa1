import { setDesign, setLayers } from './store';

export function showLoadMap(isShown: boolean) {
  setLayers({ 'load-map': isShown });
  if (!isShown) setDesign({ within: null });
}

import type { Layer } from '../formats/view';
import { setLayers, useStore } from '../state/store';

export function LayerCheck({ layer, label }: { layer: Layer; label: string }) {
  const isOn = useStore(({ view }) => view.layers[layer]);
  return (
    <label className="row">
      <input type="checkbox" checked={isOn} onChange={() => setLayers({ [layer]: !isOn })} />
      {label}
    </label>
  );
}

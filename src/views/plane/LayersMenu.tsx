import type { Layer } from '../../formats/view';
import { setLayers, useView } from '../../state/store';
import { Menu } from '../../ui/Menu';

const ENTRIES: readonly (string | readonly [Layer, string])[] = [
  'Grid',
  ['impedance', 'Impedance grid'],
  ['admittance', 'Admittance grid'],
  ['vswr', 'VSWR circles'],
  ['q', 'Q arcs'],
  ['wavelengths', 'Wavelength scale'],
  'Network',
  ['paths', 'Element paths'],
  ['circles', 'Isometric circles'],
  ['fixed', 'Fixed points'],
  'The whole map',
  ['image', 'Image of the grid'],
  ['flow', 'Flow lines'],
  ['orbit', 'Orbit of the load'],
];

export function LayersMenu() {
  const [layers, plane] = [useView('layers'), useView('plane')];
  const entries = () =>
    ENTRIES.map((entry) => {
      if (typeof entry === 'string') return entry;
      const [layer, label] = entry;
      const disabled = layer === 'wavelengths' && plane === 'z';
      return {
        label,
        disabled,
        hint: disabled ? 'in the Γ-plane only' : undefined,
        checked: layers[layer],
        run: () => setLayers({ [layer]: !layers[layer] }),
      };
    });
  return <Menu label="Layers" entries={entries} />;
}

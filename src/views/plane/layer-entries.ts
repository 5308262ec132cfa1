import type { Layer } from '../../link/layers';
import { showsLoadMap, type View } from '../../link/view';
import { hasLoci, layersSetByMap, showsTuner } from '../../scene/settings';
import { showCoverage, showRuler } from '../../state/answers';
import { pinnedSweep } from '../../state/cursor';
import { showLoadMap } from '../../state/load-map';
import { setDesign, setLayers, setView, useStore } from '../../state/store';

const ENTRIES: readonly (string | readonly [Layer, string])[] = [
  'Grid',
  ['impedance', 'Impedance grid'],
  ['admittance', 'Admittance grid'],
  ['vswr', 'VSWR circles'],
  ['limit', 'VSWR limit'],
  ['q', 'Q arcs'],
  ['wavelengths', 'Wavelength scale'],
  ['outside', 'Grid outside the chart'],
  'Network',
  ['paths', 'Element paths'],
  ['circles', 'Isometric circles'],
  ['fixed', 'Fixed points'],
  'Over the sweep',
  ['locus', 'Locus of the input'],
  ['band', 'Bands on the locus'],
  ['pins', 'Pins'],
  ['load-locus', 'Locus of the load'],
  ['fixed-locus', 'Loci of the fixed points'],
  'Noise and gain',
  ['noise-point', 'Source and noise point'],
  ['stability', 'Stability circles'],
  ['available-gain', 'Available gain circles'],
  ['operating-gain', 'Operating gain circles'],
  ['noise', 'Noise circles'],
  'The whole map',
  ['image', 'Image of the grid'],
  ['flow', 'Flow lines'],
  ['orbit', 'Orbit of the load'],
];

function unitEntries() {
  const { units, space } = useStore.getState().view;
  const entry = (label: string, wanted: View['units']) => ({
    label,
    checked: units === wanted,
    run: () => setView({ units: wanted }),
  });
  return [
    'Grid and readout',
    entry('In ohms', 'ohms'),
    entry('Normalised', 'normalised'),
    ...(space === 'geometry' ? [entry('Only the Γ-plane normalised', 'mixed')] : []),
  ];
}

function layerEntry([layer, label]: readonly [Layer, string]) {
  const { design, view } = useStore.getState();
  if (layer === 'load-map') {
    const checked = showsLoadMap(design, view);
    return {
      label,
      hint: 'what if the load were there?',
      checked,
      run: () => showLoadMap(!checked),
    };
  }
  const setByMap = layersSetByMap(design, view)[layer];
  if (setByMap !== undefined)
    return { label, disabled: true, hint: 'set by the load map', checked: setByMap, run() {} };
  const needsSweep = layer.endsWith('locus') && !hasLoci(design, view);
  const checked = view.layers[layer] && !needsSweep;
  const disabled = layer === 'wavelengths' && view.plane === 'z';
  return {
    label,
    disabled,
    hint: disabled ? 'in the Γ-plane only' : undefined,
    checked,
    run() {
      if (needsSweep) setDesign({ sweep: pinnedSweep() });
      setLayers({ [layer]: !checked });
    },
  };
}

function answerEntries() {
  const { design, view } = useStore.getState();
  const hasRuler = view.ruler.length > 0;
  const hasCoverage = showsTuner(view);
  return [
    {
      label: 'Ruler',
      hint: 'how far apart are two loads?',
      checked: hasRuler,
      run: () => showRuler(!hasRuler),
    },
    {
      label: 'Tuner’s coverage',
      hint: 'what can it match?',
      checked: hasCoverage,
      run: () => showCoverage(!hasCoverage),
    },
    ...(design.states.length > 0 ? [layerEntry(['bound', 'Circle round the states'])] : []),
  ];
}

export const entries = () => [
  layerEntry(['load-map', 'Load map']),
  ...answerEntries(),
  ...unitEntries(),
  ...ENTRIES.map((entry) => (typeof entry === 'string' ? entry : layerEntry(entry))),
];

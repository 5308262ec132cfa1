import { showsLoadMap, type View } from '../link/view';
import type { Analysis } from '../network/analysis/analysis';
import { isMeasured } from '../network/circuit/measured';
import type { Design, Element } from '../network/circuit/design';
import type { Ask } from '../network/queries/query';
import { hasSweep } from '../network/sweep/grid';
import type { Scene } from './marks';

/** The part of the view that decides which marks there are, as against how they are looked at. */
const KEYS = [
  'space',
  'pins',
  'map',
  'shade',
  'ruler',
  'mapPart',
  'amplitude',
  'plane',
  'layers',
  'selected',
  'node',
  'panel',
  'construction',
  'step',
  'split',
  'route',
  'scrub',
  'along',
  'markers',
  'gainLevels',
  'noiseLevels',
] as const;

export type SceneSettings = Pick<View, (typeof KEYS)[number]>;

export const sceneSettings = (view: View) =>
  Object.fromEntries(KEYS.map((key) => [key, view[key]])) as SceneSettings;

/** Parts that are on show, though they are not in the design. */
export interface Preview {
  /** The whole list, with them in it. */
  readonly elements: readonly Element[];
  /** Where their path is drawn: from this node, through so many. */
  readonly node: number;
  readonly count: number;
}

export type Overlay = (
  analysis: Analysis,
  settings: SceneSettings,
  ask: Ask,
  preview?: Preview,
) => Scene;

/** In Geometry a locus appears only once the sweep stands still. */
export const hasLoci = (design: Design, { space }: Pick<View, 'space'>) =>
  space === 'bench' || design.vary !== null || hasSweep(design);

/** Several states' whole sweeps would be a tangle, so then only their bands are drawn. */
export const showsBandsOnly = ({ states, bands, vary }: Design, { layers }: Pick<View, 'layers'>) =>
  states.length > 0 && bands.length > 0 && !vary && layers.band;

/** The layers as drawn, where the load map overrules what was chosen. */
export function layersSetByMap(
  design: Design,
  view: Pick<View, 'layers'>,
): Partial<View['layers']> {
  if (!showsLoadMap(design, view)) return {};
  // The map shades the limit's loads, and a second shade for its inputs would be taken for them.
  return { limit: false, ...(isMeasured(design.load) && { 'load-locus': true }) };
}

export const showsTuner = ({ layers, panel }: Pick<SceneSettings, 'layers' | 'panel'>) =>
  layers.coverage || panel === 'tuner';

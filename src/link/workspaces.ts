import { DEFAULT_LAYERS } from './layers';
import type { Space, SpaceView, View } from './view';

const GEOMETRY: SpaceView = {
  plane: 'gamma',
  gammaFrame: { x: 0, y: 0, span: 1.4 },
  zFrame: { x: 1, y: 0, span: 2.5 },
  layers: DEFAULT_LAYERS,
  units: 'mixed',
  lead: 'plane',
  panel: 'sweep',
  construction: null,
};

export const SPACE_DEFAULTS: Record<Space, SpaceView> = {
  geometry: GEOMETRY,
  bench: {
    ...GEOMETRY,
    gammaFrame: { x: 0, y: 0, span: 1.12 },
    layers: {
      ...DEFAULT_LAYERS,
      circles: false,
      fixed: false,
      outside: false,
      band: true,
      limit: true,
      pins: true,
    },
    units: 'ohms',
  },
};

export const otherSpace = (space: Space): Space => (space === 'bench' ? 'geometry' : 'bench');

/** The same view in a workspace, as that was left. */
export function inSpace(view: View, space: Space): View {
  if (space === view.space) return view;
  const { plane, gammaFrame, zFrame, layers, units, lead, panel, construction } = view;
  const away = { plane, gammaFrame, zFrame, layers, units, lead, panel, construction };
  return { ...view, ...view.away, space, away, full: null };
}

import type { Snapshot } from '../link/link';
import { showsAmplifier, showsLoadMap } from '../link/view';
import { rememberLast } from '../math/remember';
import type { Analysis } from '../network/analysis/analysis';
import { filesOutOfRange } from '../network/circuit/measured';
import type { Ask } from '../network/queries/query';
import { hasTolerances } from '../network/circuit/tolerance';
import { withoutSubscripts } from '../text/display';
import { circleMarks } from './circles';
import { fixedPointMarks } from './fixed-points';
import { focusOf } from './focus';
import { EMPTY_SCENE, merge, noteOnly, type Scene } from './marks';
import { nodeMarks } from './nodes';
import { pathMarks } from './paths';
import { hasLoci, showsTuner, type Overlay, type Preview, type SceneSettings } from './settings';

/** Marks whose code is fetched when they are first wanted. */
export const OVERLAYS = {
  loadMap: {
    isWanted: ({ design, view }: Snapshot) => showsLoadMap(design, view),
    load: () => import('./load-map'),
  },
  answers: {
    isWanted: ({ view }: Snapshot) =>
      view.ruler.length > 0 || showsTuner(view) || view.panel === 'board',
    load: () => import('./answers/answers'),
  },
  constructions: {
    isWanted: ({ view: { construction, layers } }: Snapshot) =>
      construction !== null || layers.image || layers.flow || layers.orbit,
    load: () => import('./constructions/overlay'),
  },
  amplifier: {
    isWanted: ({ view }: Snapshot) => showsAmplifier(view),
    load: () => import('./amplifier'),
  },
  along: {
    isWanted: ({ view }: Snapshot) => view.panel === 'along',
    load: () => import('./along'),
  },
  spread: {
    isWanted: ({ design }: Snapshot) => hasTolerances(design),
    load: () => import('./spread'),
  },
  pins: {
    isWanted: ({ design, view }: Snapshot) =>
      design.states.length > 0 || (view.layers.pins && view.pins.length > 0),
    load: () => import('./pins'),
  },
  bands: {
    isWanted: ({ design, view: { layers } }: Snapshot) =>
      layers.band || layers.limit || design.target !== null,
    load: () => import('./bands'),
  },
  loci: {
    isWanted: ({ design, view }: Snapshot) => hasLoci(design, view),
    load: () => import('./loci'),
  },
  preview: {
    isWanted: ({ preview }: Snapshot & { preview?: Preview }) => preview !== undefined,
    load: () => import('./preview'),
  },
};

export type OverlayName = keyof typeof OVERLAYS;
export const OVERLAY_NAMES = Object.keys(OVERLAYS) as OverlayName[];

const askAtOnce: Ask = (query, design, input) => ({
  value: query.run(design, input!),
  isLate: false,
});

/** A late locus brings a new scene, in which the paths are as they were. */
const pathMarksOnce = rememberLast(pathMarks);

export function buildScene(
  analysis: Analysis,
  settings: SceneSettings,
  overlays: readonly Overlay[],
  preview?: Preview,
  ask: Ask = askAtOnce,
): Scene {
  const { plane, layers, node, construction } = settings;
  const { geometry } = focusOf(analysis, settings);
  return merge(
    // The cascade draws the resultant's circles itself, from those of its parts.
    layers.circles && construction !== 'cascade' && analysis.stages.length > 0
      ? circleMarks(geometry, plane)
      : EMPTY_SCENE,
    ...overlays.map((overlay) => overlay(analysis, settings, ask, preview)),
    layers.paths ? pathMarksOnce(analysis, plane) : EMPTY_SCENE,
    layers.fixed ? fixedPointMarks(geometry) : EMPTY_SCENE,

    nodeMarks(analysis, node, layers.paths),
    ...filesOutOfRange(analysis.design).map(({ name }) =>
      noteOnly(
        `${withoutSubscripts(name)} has no data at this frequency, so these marks are not valid.`,
      ),
    ),
  );
}

import type { View } from '../formats/view';
import type { Analysis } from '../network/analysis';
import { geometryOf } from '../network/geometry';
import { circleMarks } from './circles';
import { fixedPointMarks } from './fixed-points';
import { EMPTY_SCENE, merge, type Scene } from './marks';
import { nodeMarks } from './nodes';
import { pathMarks } from './paths';

export type SceneSettings = Pick<View, 'plane' | 'layers' | 'selected' | 'node'>;

export function buildScene(analysis: Analysis, settings: SceneSettings): Scene {
  const { plane, layers, selected, node } = settings;
  const stage = analysis.stages.find(({ index }) => index === selected);
  const geometry = stage ? geometryOf(stage.port) : analysis.geometry;
  return merge(
    layers.circles ? circleMarks(geometry, plane) : EMPTY_SCENE,
    layers.paths ? pathMarks(analysis, plane) : EMPTY_SCENE,
    layers.fixed ? fixedPointMarks(geometry) : EMPTY_SCENE,
    nodeMarks(analysis, node),
  );
}

import type { Construction } from '../../link/view';
import { EMPTY_SCENE, merge } from '../marks';
import type { Overlay } from '../settings';
import { cascadeMarks } from './cascade';
import { cycleMarks } from './cycle';
import { methodMarks } from './method';
import { projectionMarks } from './projection';
import { fourVectorMarks } from './four-vectors';
import { halfTurnMarks, schillingMarks, screwMarks } from './screw';
import { wholeMapMarks } from './whole-map';

const FIGURES: Partial<Record<Construction, Overlay>> = {
  projection: projectionMarks,
  roads: fourVectorMarks,
  method: methodMarks,
  cascade: cascadeMarks,
  cycle: cycleMarks,
  screw: screwMarks,
  'half-turns': halfTurnMarks,
  schilling: schillingMarks,
};

export const overlay: Overlay = (analysis, settings, ask) => {
  const figure = settings.construction && FIGURES[settings.construction];
  return merge(
    wholeMapMarks(analysis, settings, ask),
    figure?.(analysis, settings, ask) ?? EMPTY_SCENE,
  );
};

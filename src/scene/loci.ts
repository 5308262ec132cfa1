import { filesOutOfRange } from '../network/circuit/measured';
import { movesLoad } from '../network/circuit/variation';
import { fixedTracksQuery, LOCUS_QUERIES } from '../network/queries/locus-queries';
import { inputAt } from '../network/sweep/sweeper';
import { EMPTY_SCENE, marksOnly, pointMark, type Mark } from './marks';
import { hasLoci, layersSetByMap, showsBandsOnly, type Overlay } from './settings';

/** Where the input, the load and the fixed points go over the sweep, and the markers on the way. */
export const overlay: Overlay = ({ design }, settings, ask) => {
  const { markers } = settings;
  const layers = { ...settings.layers, ...layersSetByMap(design, settings) };
  if (!hasLoci(design, settings)) return EMPTY_SCENE;
  const marks: Mark[] = [];
  if (layers['fixed-locus']) {
    const { value, isLate } = ask(fixedTracksQuery, design);
    for (const [k, gamma] of (value ?? []).entries())
      marks.push({ kind: 'trace', id: `fixed-locus-${k}`, role: 'locus', gamma, isLate });
  }
  for (const locus of ['load', 'input'] as const) {
    if (!(locus === 'load' ? layers['load-locus'] && movesLoad(design) : layers.locus)) continue;
    const id = `${locus}-locus` as const;
    const { value: gamma, isLate } = ask(LOCUS_QUERIES[locus], design);
    if (!gamma) continue;
    marks.push({
      kind: 'trace',
      id,
      role: id,
      hoverGroup: id,
      gamma,
      isLate,
      isFaint: showsBandsOnly(design, settings),
      handle: { moves: 'cursor', locus },
    });
  }
  for (const [k, frequency] of layers.locus && !design.vary ? markers.entries() : []) {
    const there = { ...design, frequency };
    if (filesOutOfRange(there).length > 0) continue;
    const id = `marker-${k}`;
    marks.push({ ...pointMark(id, 'marker', `M${k + 1}`, inputAt(there)), hoverGroup: id });
  }
  return marksOnly(marks);
};

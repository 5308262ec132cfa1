import { rememberLast } from '../math/remember';
import { analyse } from '../network/analysis';
import { filesOutOfRange } from '../network/data/measured';
import { fixedPointTracks } from '../network/sweep/classes';
import { hasSweep } from '../network/sweep/grid';
import { sweptOf } from '../network/sweep/sweeper';
import { EMPTY_SCENE, marksOnly, type Mark } from './marks';
import type { Overlay } from './settings';

const fixedTracks = rememberLast(fixedPointTracks);

/** Where the input, the load and the fixed points go over the sweep, and the markers on the way. */
export const overlay: Overlay = ({ design }, { layers, markers }) => {
  if (!hasSweep(design)) return EMPTY_SCENE;
  const swept = sweptOf(design);
  const marks: Mark[] = [];
  if (layers['fixed-locus']) {
    for (const [k, gamma] of fixedTracks(swept).entries())
      marks.push({ kind: 'trace', id: `fixed-locus-${k}`, role: 'locus', gamma });
  }
  for (const locus of ['load', 'input'] as const) {
    if (!layers[locus === 'load' ? 'load-locus' : 'locus']) continue;
    const id = `${locus}-locus` as const;
    marks.push({
      kind: 'trace',
      id,
      role: id,
      hoverGroup: id,
      gamma: swept[locus],
      handle: { moves: 'frequency', locus },
    });
  }
  for (const [k, frequency] of layers.locus ? markers.entries() : []) {
    const there = { ...design, frequency };
    if (filesOutOfRange(there).length > 0) continue;
    marks.push({
      kind: 'point',
      id: `marker-${k}`,
      role: 'marker',
      label: `M${k + 1}`,
      hoverGroup: `marker-${k}`,
      at: analyse(there).input,
    });
  }
  return marksOnly(marks);
};

import { analyse, nodePoint } from '../network/analysis/analysis';
import { ohmsOf } from '../network/circuit/design';
import { plainNetwork } from '../network/circuit/fold';
import {
  PREVIEW_QUERIES,
  PREVIEW_STATE_QUERIES,
  previewed,
  statesOnShow,
} from '../network/queries/pin-queries';
import { inputAt } from '../network/sweep/sweeper';
import { EMPTY_SCENE, marksOnly, pointMark, type Mark } from './marks';
import { pathMarks } from './paths';
import { hasLoci, showsBandsOnly, type Overlay } from './settings';

/** The way through the proposed parts, and where the input would then be, here and over the sweep. */
export const overlay: Overlay = (analysis, settings, ask, preview) => {
  if (!preview) return EMPTY_SCENE;
  const { design } = analysis;
  const { elements, node, count } = preview;
  // They may take the place of parts that are there, so what lies behind them is the proposal's own.
  const behind = nodePoint(analyse({ ...design, elements }), node + count);
  const added = analyse({
    ...design,
    ...plainNetwork(elements.slice(node, node + count)),
    load: ohmsOf(behind, design.z0) ?? 'open',
  });
  const whole = previewed(elements, design);
  const isInBands = showsBandsOnly(design, settings);
  const loci =
    settings.layers.locus && hasLoci(design, settings)
      ? [
          PREVIEW_QUERIES.traceOf(ask, whole, isInBands),
          ...statesOnShow(whole).map((own, state) =>
            PREVIEW_STATE_QUERIES[state]!.traceOf(ask, own, isInBands),
          ),
        ]
      : [];
  return marksOnly([
    ...loci.flatMap(({ value: gamma, isLate }, state): Mark[] =>
      gamma
        ? [
            {
              kind: 'trace',
              id: `preview-locus${state ? `-${state}` : ''}`,
              role: 'preview-locus',
              gamma,
              isLate,
              isFaint: state > 0 && !isInBands,
            },
          ]
        : [],
    ),
    ...pathMarks(added, settings.plane).marks.map((mark): Mark => ({
      ...mark,
      id: `preview-${mark.id}`,
      role: 'preview',
      hoverGroup: undefined,
      // The chain's own parts have those numbers.
      ...(design.elements.length > 0 && { label: undefined }),
    })),
    pointMark('preview-end', 'step', 'proposed', inputAt(whole)),
  ]);
};

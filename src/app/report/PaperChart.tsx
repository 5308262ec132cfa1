import { useMemo } from 'react';
import { DEFAULT_LAYERS } from '../../link/layers';
import { frameAround } from '../../scene/frame-around';
import { marksOnly } from '../../scene/marks';
import { marksOf, type Working } from '../../scene/worked/step';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { GRID_FONT } from '../../ui/figure/labels';
import { backdrop, Grid } from '../../views/plane/Grid';
import { layOut } from '../../views/plane/lay-out';
import { Marks } from '../../views/plane/Marks';
import { viewportOf } from '../../views/plane/viewport';
import { OuterScales, RULERS_HEIGHT } from './OuterScales';

const SIZE = 820;
const RIM = 312;

/** Paper holds a finer grid than a screen does, so that is drawn so much larger and shrunk. */
const FINER = 1.7;

/** The marks and their labels must stand out from it, so they are enlarged. */
const BOLDER = 1.3;

interface Props {
  readonly working: Working;
  readonly hasAnswers: boolean;
  readonly lit: string | null;
}

/** The plane, by the screen's own code, for a whole page. */
export function PaperChart({ working, hasAnswers, lit }: Props) {
  const { hasScales } = working;
  const { viewport, fine, grid, laidOut } = useMemo(() => {
    const { plane, hasAdmittances = false } = working;
    const marks = marksOf(working);
    const span = hasScales ? SIZE / 2 / RIM : working.span;
    const frame = span ? { x: 0, y: 0, span } : frameAround(marks, plane);
    const layers = { ...DEFAULT_LAYERS, outside: !hasScales, admittance: hasAdmittances };
    const [own, larger] = [SIZE / BOLDER, FINER * SIZE].map((side) =>
      viewportOf(plane, frame, { width: side, height: side }),
    );
    const { labels } = backdrop(own!, layers, 1, null, false);
    return {
      viewport: own!,
      fine: larger!,
      grid: backdrop(larger!, layers, 1, null, false),
      laidOut: layOut(marksOnly(hasAnswers ? marks : []), undefined, own!, labels),
    };
  }, [working, hasScales, hasAnswers]);
  // The marks of the step that is pointed at are drawn again, over the others in grey.
  const own = <T extends { mark: { hoverGroup?: string } }>(all: readonly T[]) =>
    all.filter(({ mark }) => mark.hoverGroup === lit);
  const isOwn = ({ id }: { id: string }) => id.startsWith(`${lit}-`);
  const { dots, strokes, annotations } = laidOut;
  const hasLit = own(dots).length + own(strokes).length > 0;
  return (
    <svg
      viewBox={`0 0 ${SIZE} ${SIZE + (hasScales ? RULERS_HEIGHT : 0)}`}
      role="img"
      aria-label={`${working.title}: the chart${hasAnswers ? ' with every step' : ', empty'}`}
      pointerEvents="none"
    >
      <g className="paper-grid" transform={`scale(${1 / FINER})`} strokeWidth={1.4}>
        <Grid grid={grid} viewport={fine} />
      </g>
      <g transform={`scale(${BOLDER})`}>
        <LabelLayer labels={laidOut.gridLabels} font={GRID_FONT / BOLDER} />
      </g>
      {hasScales && (
        <g transform={`translate(${SIZE / 2} ${SIZE / 2})`}>
          <OuterScales rim={RIM} outer={SIZE / 2 - 2} />
        </g>
      )}
      <g transform={`scale(${BOLDER})`} opacity={hasLit ? 0.3 : 1}>
        <Marks {...{ laidOut, viewport }} lit={null} isDragging={false} />
      </g>
      {hasLit && (
        <g transform={`scale(${BOLDER})`} data-lit={lit}>
          <Marks
            laidOut={{
              ...laidOut,
              dots: own(dots),
              strokes: own(strokes),
              annotations: {
                arrows: annotations.arrows.filter(isOwn),
                labels: annotations.labels.filter(isOwn),
              },
            }}
            {...{ lit, viewport }}
            isDragging={false}
          />
        </g>
      )}
    </svg>
  );
}

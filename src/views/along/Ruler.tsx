import { ticks } from 'd3-array';
import type { Analysis } from '../../network/analysis/analysis';
import { lineIn, placeAtDistance, unitOfChain } from '../../network/power/along';
import { elementColour } from '../../scene/roles';
import { distanceText, SHOWN_UNITS } from '../../text/line-text';
import { cssColour, faded } from '../../ui/colours';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { fixedLabel, GRID_FONT, withoutOverlaps } from '../../ui/figure/labels';
import type { Layout } from './layout';

/** Each part's stretch in its colour, with its number, and the distances along the lines. */
export function Ruler({ layout, analysis }: { layout: Layout; analysis: Analysis }) {
  const { stages, edges, rows, metres, x, height, left, right } = layout;
  const unit = unitOfChain(analysis);
  const each = SHOWN_UNITS[unit];
  const marks = (metres > 0 ? ticks(0, metres / each, Math.max(2, (right - left) / 80)) : []).map(
    (shown) =>
      fixedLabel(distanceText(shown * each, unit, 9), {
        x: x(placeAtDistance(analysis, shown * each)),
        y: height - 9,
      }),
  );
  const upright = (from: number, width = 0) =>
    rows
      .map(({ top, bottom }) => `M${from} ${top}V${bottom}${width ? `h${width}V${top}z` : ''}`)
      .join('');
  return (
    <>
      {stages.map((stage, k) => {
        const from = edges[k]!;
        const width = edges[k + 1]! - edges[k]!;
        const colour = cssColour(elementColour(stage.index));
        return (
          <g key={k} fill={colour}>
            {!lineIn(stage) && <path d={upright(from, width)} fillOpacity={0.1} />}
            <rect x={from + 0.5} y={14} width={Math.max(0.5, width - 1)} height={3} />
            {width > 11 && (
              <text
                transform={`translate(${from + width / 2} 10)`}
                fontSize={GRID_FONT}
                textAnchor="middle"
              >
                {stage.index + 1}
              </text>
            )}
          </g>
        );
      })}
      <path d={marks.map((mark) => upright(mark.x)).join('')} stroke={faded('grid', 0.25)} />
      <LabelLayer labels={withoutOverlaps(marks, layout, 6)} font={GRID_FONT} />
    </>
  );
}

import { cumsum, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { rememberLast } from '../../math/remember';
import type { Analysis } from '../../network/analysis/analysis';
import { distancesOf, lineIn } from '../../network/power/along';
import type { Row } from '../../ui/plot/row';
import type { Size } from '../../ui/use-size';
import { ROWS } from './rows';

const MARGIN = { left: 52, right: 14, top: 18, bottom: 18 };
const HEADER = 22;
const PART_PIXELS = 16;

/** More stages than this could not be told apart, and would slow a slider. */
export const MOST_STAGES = 200;

/** Lines take room by their length. Any other part gets a narrow slot, so that its step can be seen. */
export const layoutOf = rememberLast((analysis: Analysis, { width, height }: Size) => {
  const left = MARGIN.left;
  const right = Math.max(MARGIN.left + 1, width - MARGIN.right);
  const stages = analysis.stages.slice(0, MOST_STAGES);
  const distances = distancesOf(analysis);
  const metres = distances[stages.length]!;
  const parts = stages.filter((stage) => !lineIn(stage)).length;
  const slot =
    metres > 0 ? Math.min(PART_PIXELS, (right - left) / 2 / parts) : (right - left) / parts;
  const perMetre = (right - left - slot * parts) / metres;
  const widths = stages.map((stage, k) =>
    lineIn(stage) ? (distances[k + 1]! - distances[k]!) * perMetre : slot,
  );
  const edges = [left, ...cumsum(widths).map((x) => left + x)];
  const edge = (k: number) =>
    Math.round(MARGIN.top + ((height - MARGIN.top - MARGIN.bottom) * k) / ROWS.length);
  return {
    width,
    height,
    left,
    right,
    stages,
    edges,
    metres,
    rows: ROWS.map((_, k): Row => ({
      left,
      right,
      top: edge(k) + HEADER + 5,
      bottom: edge(k + 1) - 3,
    })),
    /** From a place on the chain to its pixel. */
    x: scaleLinear(range(edges.length), edges).clamp(true),
  };
});

export type Layout = ReturnType<typeof layoutOf>;

import { bisectLeft, groups, range } from 'd3-array';
import { clamp } from '../../math/rounding';
import type { reflectionEnvelope } from '../../network/matching/monte-carlo';
import { cssColour } from '../../ui/colours';
import { pixelText } from '../../controls/figure/figure';
import { heightScale, type Row } from '../../ui/plot/row';
import type { Layout } from './layout';

interface Props {
  readonly layout: Layout;
  readonly row: Row;
  readonly low: number;
  readonly high: number;
  readonly range: ReturnType<typeof reflectionEnvelope>;
  /** From |Γ|² to what is plotted. */
  readonly finish: (power: number) => number;
}

/** How far the parts' tolerances can move the reflection. */
export function Envelope({
  layout,
  row,
  low,
  high,
  range: { points, least, most },
  finish,
}: Props) {
  const y = heightScale(row, low, high);
  const runs = groups(
    range(points.length).filter((k) => !layout.gaps.includes(points[k]!)),
    (k) => bisectLeft(layout.gaps, points[k]!),
  );
  const edge = (powers: number[], run: number[]) =>
    run.map((k) =>
      pixelText({
        x: clamp(layout.x(layout.points[points[k]!]!), row.left, row.right),
        y: clamp(y(finish(Math.min(1, powers[k]!))), row.top, row.bottom),
      }),
    );
  return (
    <path
      data-mark="envelope"
      d={runs
        .map(([, run]) => `M${[...edge(least, run), ...edge(most, run).reverse()].join(' ')}z`)
        .join('')}
      fill={cssColour('step')}
      fillOpacity={0.22}
    />
  );
}

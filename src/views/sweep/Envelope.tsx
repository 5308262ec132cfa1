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
  const edge = (powers: number[]) =>
    points.map((point, k) =>
      pixelText({
        x: clamp(layout.x(layout.frequencies[point]!), row.left, row.right),
        y: clamp(y(finish(Math.min(1, powers[k]!))), row.top, row.bottom),
      }),
    );
  return (
    <path
      data-mark="envelope"
      d={`M${[...edge(least), ...edge(most).reverse()].join(' ')}z`}
      fill={cssColour('step')}
      fillOpacity={0.22}
    />
  );
}

import { ticks } from 'd3-array';
import { faded } from '../colours';
import { LabelLayer } from '../figure/LabelLayer';
import { fixedLabel, GRID_FONT, textSize } from '../figure/labels';
import { heightScale, type Row } from './row';

interface Props {
  readonly row: Row;
  readonly low: number;
  readonly high: number;
  readonly tick: (value: number) => string;
}

export function ValueAxis({ row, low, high, tick }: Props) {
  const { left, right, top, bottom } = row;
  const y = heightScale(row, low, high);
  const levels = ticks(
    low,
    high,
    Math.max(2, Math.min((bottom - top) / 28, 2 + (bottom - top) / 70)),
  );
  const labels = levels.map((level) => {
    const text = tick(level);
    return fixedLabel(text, { x: left - 4 - textSize(text, GRID_FONT).width / 2, y: y(level) });
  });
  return (
    <>
      <path
        d={levels.map((level) => `M${left} ${y(level)}H${right}`).join('')}
        stroke={faded('grid', 0.25)}
      />
      <LabelLayer labels={labels} font={GRID_FONT} />
    </>
  );
}

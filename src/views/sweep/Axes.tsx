import { shortQuantity } from '../../text/display';
import { faded } from '../../ui/colours';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { fixedLabel, GRID_FONT, withoutOverlaps } from '../../ui/figure/labels';
import type { Layout } from './layout';

/** The roundest first, since those are the ones to keep where labels crowd. */
const byRoundness = (ticks: number[]) =>
  ticks.toSorted(
    (a, b) =>
      a.toExponential().length - b.toExponential().length ||
      Number('125'.includes(b.toExponential()[0]!)) - Number('125'.includes(a.toExponential()[0]!)),
  );

export function AxisTicks({ layout }: { layout: Layout }) {
  const { left, right, rows, x, height, unit, isWhole } = layout;
  const ticks = x.ticks(Math.max(2, (right - left) / 95)).filter((at) => !isWhole || at % 1 === 0);
  const isEven = ticks.length < (right - left) / 60;
  const labels = (isEven ? ticks : byRoundness(ticks)).map((f) =>
    fixedLabel(shortQuantity(f, unit, 12), { x: x(f), y: height - 8 }),
  );
  const lines = rows.flatMap(({ top, bottom }) => ticks.map((f) => `M${x(f)} ${top}V${bottom}`));
  return (
    <>
      <path d={lines.join('')} stroke={faded('grid', 0.25)} />
      <LabelLayer labels={withoutOverlaps(labels, layout, 6)} font={GRID_FONT} />
    </>
  );
}

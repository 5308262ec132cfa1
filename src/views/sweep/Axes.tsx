import { ticks } from 'd3-array';
import { shortQuantity } from '../../text/display';
import { faded } from '../../ui/colours';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { fixedLabel, GRID_FONT, textSize, withoutOverlaps } from '../../ui/figure/labels';
import { heightScale, type Layout } from './layout';

interface Props {
  readonly layout: Layout;
  readonly low: number;
  readonly high: number;
  readonly tick: (value: number) => string;
}

/** The roundest first, since those are the ones to keep where labels crowd. */
const byRoundness = (frequencies: number[]) =>
  frequencies.toSorted(
    (a, b) =>
      a.toExponential().length - b.toExponential().length ||
      Number('125'.includes(b.toExponential()[0]!)) - Number('125'.includes(a.toExponential()[0]!)),
  );

export function Axes({ layout, low, high, tick }: Props) {
  const { left, right, top, bottom, x, height } = layout;
  const y = heightScale(layout, low, high);
  const levels = ticks(low, high, Math.max(2, (bottom - top) / 28));
  const frequencies = x.ticks(Math.max(2, (right - left) / 110));
  const isEven = frequencies.length < (right - left) / 60;
  const levelLabels = levels.map((level) => {
    const text = tick(level);
    return fixedLabel(text, { x: left - 4 - textSize(text, GRID_FONT).width / 2, y: y(level) });
  });
  const frequencyLabels = (isEven ? frequencies : byRoundness(frequencies)).map((f) =>
    fixedLabel(shortQuantity(f, 'Hz', 10), { x: x(f), y: height - 8 }),
  );
  const lines = [
    ...levels.map((level) => `M${left} ${y(level)}H${right}`),
    ...frequencies.map((f) => `M${x(f)} ${top}V${bottom}`),
  ];
  return (
    <>
      <path d={lines.join('')} stroke={faded('grid', 0.25)} />
      <LabelLayer
        labels={[...levelLabels, ...withoutOverlaps(frequencyLabels, layout, 6)]}
        font={GRID_FONT}
      />
    </>
  );
}

import { LegendSwatch } from '../../controls/figure/LegendSwatch';
import type { LegendEntry } from '../../scene/legend';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { fixedLabel, MARK_FONT, textSize } from '../../ui/figure/labels';

const ROW = 18;

/** The lines of the caption and the entries in rows, and the height that they take. */
export function layOutLegend(
  caption: readonly string[],
  entries: readonly LegendEntry[],
  width: number,
) {
  let x = 12;
  let y = (caption.length + 1) * ROW;
  const samples = entries.map((entry) => {
    const size = textSize(entry.text, MARK_FONT).width + 42;
    if (x + size > width && x > 12) [x, y] = [12, y + ROW];
    x += size;
    return { ...entry, x: x - size, y };
  });
  const label = (text: string, left: number, top: number, colour: string) =>
    fixedLabel(text, { x: left, y: top }, colour, MARK_FONT);
  const labels = [
    ...caption.map((line, k) => label(line, 12, (k + 1) * ROW - 4, 'muted')),
    ...samples.map((sample) => label(sample.text, sample.x + 28, sample.y, 'ink')),
  ];
  const height = samples.length > 0 ? y + ROW : y - 8;
  const picture = (
    <svg width={width} height={height}>
      {samples.map((sample) => (
        <g key={`${sample.x} ${sample.y}`} transform={`translate(${sample.x + 11} ${sample.y})`}>
          <LegendSwatch {...sample} />
        </g>
      ))}
      <LabelLayer labels={labels} font={MARK_FONT} anchor="start" />
    </svg>
  );
  return { picture, height };
}

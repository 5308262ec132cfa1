import { clamp } from '../../math/rounding';
import { classRuns, type BandClass } from '../../network/sweep/classes';
import { cssColour, faded } from '../../ui/colours';
import { GRID_FONT, textSize } from '../../ui/figure/labels';
import { CLASS_BAND_HEIGHT, type Layout } from './layout';

const LOOKS: Record<BandClass, readonly [colour: string, strength: number, meaning?: string]> = {
  elliptic: ['image', 0.22, 'pass band'],
  'nearly elliptic': ['image', 0.14, 'pass band'],
  hyperbolic: ['inverse', 0.3, 'stop band'],
  'nearly hyperbolic': ['inverse', 0.18, 'stop band'],
  parabolic: ['fixed', 0.25],
  loxodromic: ['accent', 0.16],
  identity: ['grid', 0.15],
  degenerate: ['grid', 0.3],
};

/** The network's class along the sweep. No run is drawn narrower than a pixel. */
export function ClassBand({
  classes,
  layout: { x: place, points, gaps, left, right, rows },
}: {
  classes: Uint8Array;
  layout: Layout;
}) {
  const top = rows[0]!.bottom + 3;
  const shapes = new Map<BandClass, { d: string; end: number }>();
  const labels: { text: string; x: number }[] = [];
  const at = (point: number) => (gaps.includes(point) ? undefined : points[point]);
  const edge = (point: number) =>
    Math.round(
      clamp(
        place(((at(point - 1) ?? at(point)!) + (at(point) ?? at(point - 1)!)) / 2),
        left,
        right,
      ),
    );
  for (const run of classRuns(classes)) {
    const from = edge(run.first);
    if (
      from === right ||
      (from === left && place(points[run.last]!) < left - 1 && edge(run.last + 1) === left)
    )
      continue;
    const end = Math.max(from + 1, edge(run.last + 1));
    const shape = shapes.get(run.class);
    if (shape && shape.end >= end) continue;
    shapes.set(run.class, {
      d: `${shape?.d ?? ''}M${from} ${top}H${end}v${CLASS_BAND_HEIGHT}H${from}z`,
      end,
    });
    const meaning = LOOKS[run.class][2];
    const text = [`${run.class} · ${meaning}`, run.class]
      .slice(meaning ? 0 : 1)
      .find((words) => textSize(words, GRID_FONT).width < end - from);
    if (text) labels.push({ text, x: from + 5 });
  }
  return (
    <g data-mark="classes" fontSize={GRID_FONT}>
      {[...shapes].map(([name, { d }]) => (
        <path key={name} d={d} fill={faded(LOOKS[name][0], LOOKS[name][1])}>
          <title>{name}</title>
        </path>
      ))}
      {labels.map(({ text, x }, k) => (
        <g key={k} transform={`translate(${x} ${top + 10.5})`}>
          <text fill={cssColour('ink')}>{text}</text>
        </g>
      ))}
    </g>
  );
}

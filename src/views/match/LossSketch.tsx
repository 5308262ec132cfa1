import { cumsum } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Span } from '../../network/data/data-file';
import type { Findings } from '../../network/matching/ladders/rows';
import { plain } from '../../text/display';
import { curvePathOf } from '../../ui/plot/curve-path';
import { heightScale } from '../../ui/plot/row';

const WIDTH = 250;
const HEIGHT = 44;
const LEFT = 42;
const GAP = 6;

interface Props {
  readonly curve: readonly number[];
  readonly findings: Findings;
  readonly bands: readonly Span[];
  /** Decibels at the bottom and at the top. */
  readonly low: number;
  readonly high: number;
}

/** A network's loss in and about each band, against that without it. */
export function LossSketch({ curve, findings: { plotted, bare }, bands, low, high }: Props) {
  const each = (WIDTH - LEFT + GAP) / plotted.length;
  const firsts = [0, ...cumsum(plotted, ({ length }: readonly number[]) => length)];
  return (
    <svg
      className="loss-sketch"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="Loss in and about the band"
    >
      {plotted.map((frequencies, k) => {
        const row = {
          left: LEFT + k * each,
          right: LEFT + (k + 1) * each - GAP,
          top: 2,
          bottom: HEIGHT - 2,
        };
        const x = scaleLinear([frequencies[0]!, frequencies.at(-1)!], [row.left, row.right]);

        const path = (values: readonly number[]) =>
          curvePathOf(
            { xs: frequencies.map(x), values: values.slice(firsts[k], firsts[k + 1]) },
            row,
            heightScale(row, low, high),
          );
        return (
          <g key={k}>
            <rect
              x={x(bands[k]!.start)}
              width={Math.max(1, x(bands[k]!.stop) - x(bands[k]!.start))}
              height={HEIGHT}
            />
            <path className="bare" d={path(bare.curve)} />
            <path d={path(curve)} />
          </g>
        );
      })}
      <text x={LEFT - 4} y={10}>
        {plain(high)} dB
      </text>
      <text x={LEFT - 4} y={HEIGHT - 2}>
        {plain(low)} dB
      </text>
    </svg>
  );
}

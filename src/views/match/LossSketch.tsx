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
  /** The least and the most loss on show, in dB. */
  readonly low: number;
  readonly high: number;
}

/** A network's loss in and about each band, against that without it. */
export function LossSketch({ curve, findings: { plotted, bare }, bands, low, high }: Props) {
  // An amplifier's is drawn as its gain.
  const isGain = bare.worst.gain !== undefined;
  const [bottom, top] = isGain ? [high, low] : [low, high];
  const label = (db: number) => `${plain(isGain ? 0 - db : db)} dB`;
  const each = (WIDTH - LEFT + GAP) / plotted.length;
  const firsts = [0, ...cumsum(plotted, ({ length }: readonly number[]) => length)];
  return (
    <svg
      className="loss-sketch"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${isGain ? 'Gain' : 'Loss'} in and about the band`}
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
            heightScale(row, bottom, top),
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
        {label(top)}
      </text>
      <text x={LEFT - 4} y={HEIGHT - 2}>
        {label(bottom)}
      </text>
    </svg>
  );
}

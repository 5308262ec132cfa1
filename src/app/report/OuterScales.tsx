import { range } from 'd3-array';
import { polarDegrees } from '../../math/complex';
import { shareAtVswr } from '../../network/analysis/mismatch';
import { plain } from '../../text/display';

// The scales of a printed Smith chart. The origin is the chart's centre.

const RING = 16;

interface Ring {
  readonly name: string;
  readonly ticks: number;
  /** Every so many ticks has a number. */
  readonly every: number;
  readonly text: (tick: number) => string;
}

/** From the inside out. Ticks count clockwise from the short. */
const RINGS: readonly Ring[] = [
  { name: 'Inner scale: angle of Γ', ticks: 180, every: 5, text: (k) => `${plain(180 - 2 * k)}°` },
  {
    name: 'Middle: wavelengths towards the load',
    ticks: 250,
    every: 5,
    text: (k) => (((250 - k) % 250) / 500).toFixed(2),
  },
  {
    name: 'Outer: wavelengths towards the generator',
    ticks: 250,
    every: 5,
    text: (k) => (k / 500).toFixed(2),
  },
];

function RingScale({ ticks, every, text, radius }: Ring & { radius: number }) {
  const at = (tick: number, length: number) => {
    const { re, im } = polarDegrees(radius + length, 180 + (360 * tick) / ticks);
    return `${re.toFixed(1)} ${im.toFixed(1)}`;
  };
  return (
    <>
      <circle r={radius} fill="none" stroke="#333" />
      <path
        d={range(ticks)
          .map((k) => `M${at(k, 0)}L${at(k, k % every ? 2.5 : 5)}`)
          .join('')}
        stroke="#333"
      />
      {range(0, ticks, every).map((k) => (
        <text key={k} y={-radius - 6.5} transform={`rotate(${(360 * k) / ticks - 90})`}>
          {text(k)}
        </text>
      ))}
    </>
  );
}

/** Each with the size of Γ at a value, and its side of the centre. */
const RULERS = [
  [
    'VSWR',
    -1,
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 10, 20, Infinity],
    (vswr: number) => (vswr < Infinity ? Math.sqrt(shareAtVswr(vswr)) : 1),
  ],
  ['Size of Γ', 1, range(11).map((k) => k / 10), (size: number) => size],
  ['Return loss, dB', -1, [0, 1, 2, 3, 4, 6, 8, 10, 14, 20, 30], (db: number) => 10 ** (-db / 20)],
  [
    'Mismatch loss, dB',
    1,
    [0, 0.1, 0.2, 0.5, 1, 2, 3, 5, 10],
    (db: number) => Math.sqrt(1 - 10 ** (-db / 10)),
  ],
] as const;

const RULER_ROW = 38;

/** Under the rings. */
export const RULERS_HEIGHT = 2 * RULER_ROW + 8;

/** `rim` is the chart's radius, and `outer` that of all the rings. */
export function OuterScales({ rim, outer }: { rim: number; outer: number }) {
  return (
    <g className="scales" fontSize={9} textAnchor="middle" fill="#111" strokeWidth={0.6}>
      {RINGS.map((ring, k) => (
        <g key={ring.name}>
          <RingScale {...ring} radius={outer - RING * (RINGS.length - k)} />
          <text
            x={-outer}
            y={10 - outer + 13 * (RINGS.length - 1 - k)}
            textAnchor="start"
            fontSize={10}
          >
            {ring.name}
          </text>
        </g>
      ))}
      {RULERS.map(([name, side, values, sizeAt], k) => {
        const y = outer + 28 + RULER_ROW * (k >> 1);
        const xs = values.map((value) => side * rim * sizeAt(value));
        return (
          <g key={name}>
            <path
              d={`M0 ${y}H${side * rim}${xs.map((x) => `M${x.toFixed(1)} ${y}v-5`).join('')}`}
              stroke="#333"
            />
            {values.map((value, place) => (
              <text key={value} x={xs[place]! || 5 * side} y={y - 8}>
                {plain(value)}
              </text>
            ))}
            <text x={(side * rim) / 2} y={y + 12} fontSize={10}>
              {name}
            </text>
          </g>
        );
      })}
    </g>
  );
}

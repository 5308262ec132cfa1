import { range } from 'd3-array';
import { abs2, add, complex, mul, scale, sub, TWO_PI, type Complex } from '../../math/complex';
import { apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { nodePoint, type Analysis } from '../analysis/analysis';
import { cleanOhms } from '../circuit/source';
import { lineAt, shareOf, type Line } from '../lines/line';
import { sectionMap } from '../lines/section';
import { reflectedShare, vswrOf } from '../analysis/mismatch';
import { isReason, type Reason } from '../reason';
import { lineIn } from './along';
import { flowOf } from './flow';
import { halvesOf, squareAt, standingWaves, turningShare } from './standing-wave';

/** Volts and amps are RMS. NaN stands where there is no value. */
export interface Sample {
  readonly place: number;
  readonly volts: number;
  readonly amps: number;
  readonly r: number;
  readonly x: number;
  readonly vswr: number;
}

export interface Turn {
  readonly place: number;
  readonly value: number;
  readonly isCrest: boolean;
}

/** More crests and troughs than this on one line are not listed, but for those at its ends. */
const MOST_TURNS = 24;

/** Points to a half wave. */
const FINE = 12;

/** The standing wave through the whole chain, at the design's frequency. A string says why there is none. */
export const profileOf = rememberEach((analysis: Analysis) => {
  const { design, stages } = analysis;
  const { z0, frequency } = design;
  const found = flowOf(design);
  if (isReason(found)) return found;
  const flow = found;

  const sample = (
    place: number,
    point: Point,
    ohms: Complex,
    volts: number,
    amps: number,
  ): Sample => {
    const z = cleanOhms(point, z0);
    const own = mul(point.i, scale(ohms, 1 / z0));
    return {
      place,
      volts: Math.sqrt(volts * flow.available * z0),
      amps: Math.sqrt((amps * flow.available) / z0),
      r: z?.re ?? Infinity,
      x: z?.im ?? NaN,
      vswr: vswrOf(reflectedShare(abs2(sub(point.v, own)) / abs2(add(point.v, own)))),
    };
  };

  const atNode = (node: number) => {
    const point = nodePoint(analysis, node);
    const size = flow.sizes[node]!;
    return sample(node, point, complex(z0), size * abs2(point.v), size * abs2(point.i));
  };

  function onLine(node: number, line: Line) {
    const stretch = lineAt(line, frequency);
    const { behind } = stages[node]!;
    const waves = standingWaves(stretch, behind, z0);
    const drive = flow.sizes[node]! / (squareAt(waves.volts, 1) + squareAt(waves.amps, 1));
    const at = (share: number) =>
      sample(
        node + 1 - share,
        apply(sectionMap(shareOf(stretch, share), z0), behind),
        stretch.ohms,
        drive * squareAt(waves.volts, share),
        drive * squareAt(waves.amps, share),
      );

    const turnsOf = (measure: 'volts' | 'amps'): Turn[] => {
      const wave = waves[measure];
      const [first, last] = halvesOf(wave);
      if (wave.ripple < 1e-9 * wave.ahead) return [];
      const halves =
        last - first < MOST_TURNS
          ? range(first, last + 1)
          : [0, 1, 2, 3].flatMap((k) => [first + k, last - k]);
      return halves
        .map((half) => ({ share: turningShare(wave, half), isCrest: half % 2 === 0 }))
        .filter(({ share }) => share >= 0 && share <= 1)
        .map(({ share, isCrest }) => ({
          place: node + 1 - share,
          value: at(share)[measure],
          isCrest,
        }));
    };

    /** From the near end, about so many. Where the waves are too many to draw, single ones at even steps fill out their envelope. */
    const samples = (count: number) => {
      const { phase, radians } = waves.volts;
      const halfWaves = radians / Math.PI;
      const isDense = halfWaves * FINE > count;
      const first = Math.floor(phase / TWO_PI);
      const last = Math.ceil(phase / TWO_PI + halfWaves);
      const stride = isDense ? Math.ceil((halfWaves * FINE) / count) : 1;
      const crests = [...range(first, last - 1, stride), last - 1];
      // Every step starts on a crest, where the impedance changes fastest.
      const steps = isDense ? FINE : 2 * Math.min(400, Math.ceil(count / halfWaves / 2));
      const shares =
        halfWaves < 0.25
          ? range(1, count).map((k) => k / count)
          : crests.flatMap((crest) =>
              range(steps).map((k) => (TWO_PI * (crest + k / steps) - phase) / (2 * radians)),
            );
      return [0, ...shares.filter((share) => share > 0 && share < 1), 1].reverse().map(at);
    };

    return { at, samples, turns: { volts: turnsOf('volts'), amps: turnsOf('amps') } };
  }

  const lines = new Map<number, ReturnType<typeof onLine> | null>();
  const lineAfter = (node: number) => {
    const line = lineIn(stages[node]);
    return lines.get(node) ?? lines.set(node, line && onLine(node, line)).get(node) ?? null;
  };

  return {
    atNode,
    lineAfter,
    /** A line's far end is still on that line, and has its VSWR. */
    at: (place: number) =>
      lineAfter(Math.floor(place))?.at(1 - (place % 1)) ??
      lineAfter(place - 1)?.at(0) ??
      atNode(place),
  };
});

export type Profile = Exclude<ReturnType<typeof profileOf>, Reason>;

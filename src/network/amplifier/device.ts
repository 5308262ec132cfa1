import { complex, type Complex } from '../../math/complex';
import { adjugate, apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { cleanParts, roundToDigits } from '../../math/rounding';
import { cascadeOf, type Analysis } from '../analysis/analysis';
import { ohmsOf } from '../circuit/design';
import { plainNetwork } from '../circuit/fold';
import { sourcePoint } from '../circuit/source';
import type { Reason } from '../reason';
import { motionOf, reversedMap, THROUGH, type TwoPort } from '../two-port/two-port';
import { outputPoint, type Side } from '../analysis/gain';
import { noiseOf, type Noise } from '../noise/noise';

/** The whole cascade, or one element at its own terminals, with what it sees there. */
export interface Device {
  /** The element's place; null for the whole cascade. */
  readonly index: number | null;
  readonly port: TwoPort;
  readonly source: Point;
  readonly load: Point;
  readonly noise: Noise | Reason;
  /** The rest of the network on either side. */
  readonly ahead: TwoPort;
  readonly behind: TwoPort;
}

export const deviceOf = rememberLast(
  ({ design, stages, port, load }: Analysis, selected: number | null): Device => {
    const at = stages.findLastIndex(({ index }) => index === selected);
    const stage = stages[at];
    const source = sourcePoint(design);
    if (!stage)
      return {
        index: null,
        port,
        source,
        load,
        noise: noiseOf(design),
        ahead: THROUGH,
        behind: THROUGH,
      };
    const ahead = cascadeOf(stages.slice(0, at));
    return {
      index: stage.index,
      port: stage.port,
      source: outputPoint(ahead, source),
      load: stage.behind,
      noise: noiseOf({ ...design, ...plainNetwork([stage.element]) }),
      ahead,
      behind: cascadeOf(stages.slice(at + 1)),
    };
  },
);

/**
 * The design's source and load, in ohms, that give the device these terminations through the rest
 * of the network. Null where no passive ones do.
 */
export function outerTerminations(
  { ahead, behind }: Device,
  wanted: Record<Side, Point>,
  z0: number,
): Record<Side, Complex> | null {
  const source = ohmsOf(apply(adjugate(reversedMap(ahead.m)), wanted.source), z0);
  const load = ohmsOf(apply(adjugate(behind.m), wanted.load), z0);
  if (!source || !load || source.re <= 0 || load.re <= 0 || !motionOf(ahead) || !motionOf(behind))
    return null;
  const rounded = ({ re, im }: Complex) =>
    cleanParts(complex(roundToDigits(re, 10), roundToDigits(im, 10)));
  return { source: rounded(source), load: rounded(load) };
}

import type { Point } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { cascadeOf, type Analysis } from '../analysis';
import { sourcePoint } from '../design';
import { THROUGH, type TwoPort } from '../two-port';
import { outputPoint } from './gain';
import { noiseOf, type Noise } from './noise';

/** The whole cascade, or one element at its own terminals, with what it sees there. */
export interface Device {
  /** The element's place; null for the whole cascade. */
  readonly index: number | null;
  readonly port: TwoPort;
  readonly source: Point;
  readonly load: Point;
  readonly noise: Noise | string;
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
      noise: noiseOf({ ...design, elements: [stage.element], repeat: 1 }),
      ahead,
      behind: cascadeOf(stages.slice(at + 1)),
    };
  },
);

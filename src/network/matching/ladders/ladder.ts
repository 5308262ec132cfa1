import type { StockPart } from '../../parts/stock';
import type { Shape } from './shapes';

/** The best that was found of one shape. */
export interface Ladder {
  readonly shape: Shape;
  /** The sizes at its best minima, the lowest first. */
  readonly optima: readonly Float64Array[];
  /** The worst loss in dB, with what the goals that it misses cost. Until it is finished, an estimate. */
  readonly cost: number;
  readonly isFinished?: boolean;
  /** Its parts, where they come from a stock. It then has no sizes. */
  readonly picks?: readonly StockPart[];
}

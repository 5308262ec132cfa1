import { clamp } from '../../math/rounding';

/** One plot's box. */
export interface Row {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** From a value to its height, which may be far outside the plot. */
export const heightScale =
  ({ top, bottom }: Row, low: number, high: number) =>
  (value: number) =>
    clamp(bottom + ((top - bottom) * (value - low)) / (high - low), -1e5, 1e5);

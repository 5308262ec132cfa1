import { rememberEach } from '../../math/remember';
import type { Thinned } from '../../ui/plot/curve-path';
import type { Samples } from './layout';

/** The least and the greatest point of each column, in order: every peak and dip that could show. */
export const extremePoints = rememberEach(
  (
    raw: Float64Array,
    { first, xs: all, columns }: Samples,
    finish: (raw: number) => number,
  ): Thinned => {
    const xs: number[] = [];
    const values: number[] = [];
    for (let column = 0, point = first; column < columns.length; column++) {
      let lowAt = point;
      let highAt = point++;
      for (const end = columns[column]!; point < end; point++) {
        if (raw[point]! < raw[lowAt]! || Number.isNaN(raw[lowAt])) lowAt = point;
        if (raw[point]! > raw[highAt]! || Number.isNaN(raw[highAt])) highAt = point;
      }
      const earlier = Math.min(lowAt, highAt);
      const later = Math.max(lowAt, highAt);
      xs.push(all[earlier]!);
      values.push(finish(raw[earlier]!));
      if (later === earlier) continue;
      xs.push(all[later]!);
      values.push(finish(raw[later]!));
    }
    return { xs, values };
  },
);

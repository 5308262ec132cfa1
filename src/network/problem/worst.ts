import { PeakSearch } from '../../math/peak-search';
import type { Goal } from '../circuit/job';
import { QUANTITIES, type Quantity } from '../sweep/quantities';
import type { Series } from '../sweep/series';
import type { Swept } from '../sweep/sweeper';
import { restsOnPlaceholders } from './placeholders';
import { sweptBetween, type StateSweep } from '../sweep/states';

/** What a design is judged by. */
export const JUDGED = {
  loss: QUANTITIES.lossDb,
  vswr: QUANTITIES.vswr,
  gain: QUANTITIES.gainDb,
  nf: QUANTITIES.noiseFigureDb,
  mu: QUANTITIES.mu,
  s22: QUANTITIES.s22Db,
} satisfies Record<Goal['quantity'], Quantity>;

export type Judged = keyof typeof JUDGED;

/** NaN where the quantity does not exist, which is worse than any value. */
export interface Worst {
  readonly value: number;
  readonly frequency: number;
  /** 0 is the design's own load. */
  readonly state: number;
}

interface Scope {
  /** Which end counts, as for a goal. Without it, the least gain and μ, and the most of the rest. */
  readonly sense?: Goal['sense'];
  /** The number of the one span, or the one state, that counts. */
  readonly span?: number;
  readonly state?: number;
}

/** The greatest of a series over one span, or over all, with the frequencies of its peaks. Null without data. */
export function greatestIn(
  sweep: StateSweep,
  seriesIn: (swept: Swept) => Series,
  span?: number,
  keepsAll = false,
) {
  const search = new PeakSearch(keepsAll);
  let series: Series | undefined;
  let first = 0;
  for (const { span: own, points } of sweep.pieces) {
    if (own === (span ?? own)) {
      series ??= seriesIn(sweep.swept);
      for (let k = 0; k < points.length; k++) search.add(points[k]!, series(first + k));
      search.endStretch();
    }
    first += points.length;
  }
  if (!series) return null;
  const peaks = search.climb((frequency) => seriesIn(sweptBetween(sweep, frequency))(0));
  return { value: search.value, frequency: search.place || sweep.pieces[0]!.points[0]!, peaks };
}

/** Null where no state has data, or only placeholders. */
export function worstIn(
  sweeps: readonly StateSweep[],
  name: Judged,
  scope: Scope = {},
): Worst | null {
  const { sense = name === 'gain' || name === 'mu' ? 'min' : 'max', span } = scope;
  const { raw, finish = Number }: Quantity = JUDGED[name];
  // The raw number of a loss is the gain.
  const sign = (sense === 'max') === (name === 'loss') ? -1 : 1;
  let worst: Worst | null = null;
  for (const [state, sweep] of sweeps.entries()) {
    const { design } = sweep;
    if ((scope.state ?? state) !== state || restsOnPlaceholders(design, JUDGED[name])) continue;
    function signed(swept: Swept): Series {
      const series = raw(swept);
      return sign > 0 ? series : (point) => -series(point);
    }
    const { value, frequency } = greatestIn(sweep, signed, span) ?? {};
    if (value !== undefined && (!worst || !(value <= worst.value || Number.isNaN(worst.value))))
      worst = { value, frequency: frequency!, state };
  }
  return worst && { ...worst, value: finish(sign * worst.value) };
}

import { range } from 'd3-array';
import { rememberEach, rememberLast } from '../../math/remember';
import { roundToDigits } from '../../math/rounding';
import type { Design } from '../circuit/design';
import { kindOf } from '../circuit/element';
import { filesOutOfRange } from '../circuit/measured';
import { variedOf, type Variation } from '../circuit/variation';
import type { Unit } from '../kinds/parameter';
import { frequenciesOf } from './grid';
import { createMatrices, STRIDE } from './matrices';
import { plottedGridOf, type PlottedGrid } from './plotted-grid';
import { createSweeper, sweptOf, type Swept } from './sweeper';

/** What the plots and the loci go over: the frequency, or one of the design's values. */
export interface SweepAxis extends Pick<PlottedGrid, 'sweep' | 'gaps'> {
  readonly points: Float64Array;
  readonly unit: Unit;
  /** It takes whole numbers only. */
  readonly isWhole?: boolean;
}

export const frequencyAxis = rememberEach(
  ({ frequencies, sweep, gaps }: PlottedGrid): SweepAxis => ({
    points: frequencies,
    sweep,
    gaps,
    unit: 'Hz',
  }),
);

const evenValues = rememberEach((vary: Variation, isWhole: boolean) => {
  const all = frequenciesOf(vary).map((value) => roundToDigits(value, 14));
  return isWhole ? Float64Array.from(new Set(all.map(Math.round))) : all;
});

/** The same object for the same numbers. */
const axisOnce = rememberEach(
  (sweep: Variation, unit: Unit, isWhole: boolean, leftOut: string): SweepAxis => {
    const gone = new Set(leftOut.split(',').filter(Boolean).map(Number));
    const points = evenValues(sweep, isWhole).filter((_, point) => !gone.has(point));
    return { points, sweep, gaps: [], unit, isWhole };
  },
);

/** Whether the design is still one with that value: a track can be too narrow for its copper. */
export function canTake(design: Design, value: number) {
  const { domain, place } = variedOf(design)!;
  const values = place && { ...place.element.values, [design.vary!.key]: value };
  return !(domain.nonZero && value === 0) && !(values && kindOf(place.element).fault?.(values));
}

export const valueAxisOf = rememberEach((design: Design): SweepAxis => {
  const vary = design.vary!;
  const varied = variedOf(design);
  const isWhole = Boolean(varied?.domain.whole) || (vary.key === 'turns' && !canTake(design, 1.5));
  const hasData = filesOutOfRange(design).length === 0;
  const all = evenValues(vary, isWhole);
  const leftOut = range(all.length).filter(
    (k) => !hasData || (varied && !canTake(design, all[k]!)),
  );
  return axisOnce(vary, varied?.unit ?? '', isWhole, leftOut.join());
});

export const sweepAxisOf = (design: Design) =>
  design.vary ? valueAxisOf(design) : frequencyAxis(plottedGridOf(design));

/** Where the design is on its axis. */
export const cursorOf = (design: Design) => variedOf(design)?.value ?? design.frequency;

const single = createSweeper();

/** The design at each of some values, as one sweep whose frequencies are all the same. A design without that value stays as it is. */
export function sweptOver(design: Design, values = valueAxisOf(design).points): Swept {
  const { length } = values;
  const frequency = Float64Array.of(design.frequency);
  const designAt = (point: number) => variedOf(design)?.set(values[point]!) ?? design;
  const sweptAt = (point: number) => single(designAt(point), frequency);
  const swept = {
    ...single(design, frequency),
    frequencies: new Float64Array(length).fill(design.frequency),
    matrices: createMatrices(length),
    load: new Float64Array(2 * length),
    input: new Float64Array(2 * length),
    match: new Float64Array(2 * length),
    sources: new Float64Array(3 * length),
    varied: { values, designAt, sweptAt },
  };
  for (let point = 0; point < length; point++) {
    const { matrices, load, input, match, sources } = sweptAt(point);
    swept.sources.set(sources, 3 * point);
    swept.matrices.set(matrices, STRIDE * point);
    swept.load.set(load, 2 * point);
    swept.input.set(input, 2 * point);
    swept.match.set(match, 2 * point);
  }
  return swept;
}

const shared = createSweeper();
const sharedOver = rememberLast((design: Design) => sweptOver(design));

/**
 * Lends the plotted sweep of the design on show, which all views share. New arrays at every move would cost
 * more than filling them, so the next call overwrites these, and `read` must keep none of them.
 */
export function withSweep<Result>(design: Design, read: (swept: Swept, axis: SweepAxis) => Result) {
  const axis = sweepAxisOf(design);
  return read(design.vary ? sharedOver(design) : shared(design, axis.points), axis);
}

/** For a table: over the axis, in arrays of its own, and with no points added for drawing. */
export const sweptAlong = (design: Design) => (design.vary ? sweptOver(design) : sweptOf(design));

/** Takes away the numbers of the points that stand in gaps of the data. */
export function withGaps(values: Float64Array, { points, gaps }: SweepAxis) {
  const width = values.length / points.length;
  for (const point of gaps) values.fill(NaN, width * point, width * (point + 1));
  return values;
}

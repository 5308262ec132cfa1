import { rememberLast } from '../../math/remember';
import { circuitsOf, isInUse, isNested } from '../circuit/fold';
import { twoPortOf } from '../circuit/ports';
import { endsOf } from '../circuit/tree';
import { characterOf } from '../two-port/character';
import { spanOf, type DataFile, type Span } from '../data/data-file';
import { filesInUse } from '../circuit/measured';
import type { Design, Element } from '../circuit/design';
import { usageOf } from '../circuit/element';
import type { Context } from '../kinds/parameter';
import { stabilityAt } from '../sweep/amplifier-series';
import type { Matrices } from '../sweep/matrices';
import { frequenciesOf, gridFrom, gridOf, mergedPoints } from '../sweep/grid';
import { createSweeper } from '../sweep/sweeper';
import { toScattering } from '../two-port/two-port';
import { isNearlyPassive } from '../noise/element-noise';
import { isStable } from '../analysis/gain';

const known = new WeakMap<Element, boolean>();

/** Only a file can be passive at one frequency and active at another, so an element is judged once. */
export function canBeActive(element: Element, context: Context): boolean {
  // An inverse only undoes a measurement: its gain is not on the bench.
  if (!isInUse(element) || usageOf(element) === 'inverted') return false;
  if (isNested(element))
    return (
      endsOf(element).some((end) => typeof end === 'object' && 're' in end && end.re < 0) ||
      circuitsOf(element).some(({ elements }) =>
        elements.some((inner) => canBeActive(inner, context)),
      )
    );
  const isActive =
    known.get(element) ??
    (element.kind === 'file'
      ? element.values.data.frequencies.some(
          (frequency) =>
            !isNearlyPassive(toScattering(twoPortOf(element, { ...context, frequency }))),
        )
      : !characterOf(twoPortOf(element, context)).passive);
  known.set(element, isActive);
  return isActive;
}

/** Whether gain, noise and stability are what one would ask about. */
export const isAmplifier = (design: Design) =>
  design.elements.some((element) => canBeActive(element, design));

const DECADES = 2;
const sweep = createSweeper();
const pointsOfFiles = rememberLast((...files: DataFile[]) => gridFrom(null, ...files).frequencies);
const pointsAbout = rememberLast((start: number, stop: number) =>
  frequenciesOf({ start, stop, points: 401, isLog: true }),
);
const merged = rememberLast(mergedPoints);

/** The sweep and beyond it: as far as the files reach, or else two decades each way. */
export function stabilityPoints(design: Design): Float64Array {
  const files = filesInUse({ elements: design.elements, load: 'open' });
  const own = gridOf(design);
  const { start, stop } = spanOf(own.frequencies);
  const wide =
    files.length > 0
      ? pointsOfFiles(...files)
      : pointsAbout(
          (start || design.frequency) / 10 ** DECADES,
          (stop || design.frequency) * 10 ** DECADES,
        );
  return merged(wide, own.frequencies);
}

export const isStableAt = (matrices: Matrices, point: number) =>
  isStable({
    mu: stabilityAt(matrices, point, 'mu'),
    muSource: stabilityAt(matrices, point, 'muSource'),
  });

/** The unbroken stretches of some frequencies at which something holds. */
export function stretchesWhere(
  frequencies: Float64Array,
  holds: (point: number) => boolean,
): Span[] {
  const ranges: Span[] = [];
  let from: number | undefined;
  frequencies.forEach((frequency, point) => {
    if (!holds(point)) return void (from = undefined);
    if (from !== undefined) ranges.pop();
    ranges.push({ start: (from ??= frequency), stop: frequency });
  });
  return ranges;
}

/** Where the cascade is potentially unstable. Null for a passive network. */
export function unstableRanges(design: Design): { checked: Span; ranges: Span[] } | null {
  if (!isAmplifier(design)) return null;
  const frequencies = stabilityPoints(design);
  const { matrices } = sweep({ ...design, source: null, load: 'open' }, frequencies);
  return {
    checked: spanOf(frequencies),
    ranges: stretchesWhere(frequencies, (point) => !isStableAt(matrices, point)),
  };
}

import { least } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { analyse } from '../analysis/analysis';
import type { Design, Element } from '../circuit/design';
import { createElement, nextId } from '../circuit/element';
import type { Span } from '../data/data-file';
import { isReason } from '../reason';
import { pointsInBands } from '../sweep/points';
import { mergedPoints } from '../sweep/grid';
import { createSweeper } from '../sweep/sweeper';
import { maximumGain } from '../analysis/gain';
import { noiseOf, noiseParameters } from '../noise/noise';
import { canBeActive } from './active';
import { isStableAt, stabilityPoints } from './unstable-ranges';

export interface Stabiliser {
  readonly kind: 'series-r' | 'shunt-r';
  readonly side: 'input' | 'output';
  readonly ohms: number;
  readonly elements: readonly Element[];
  /** What is left at the design's frequency: the maximum gain, and the least noise factor if it is known. */
  readonly gain: number;
  readonly noiseFactor: number | null;
}

/** Past the very edge, where the best terminations would be purely reactive. */
const MARGIN = 1.02;

/** The damping, normalised, runs over this range of logarithms. */
const LEAST = -12;
const MOST = 5;

/**
 * The least lossy single resistor beside the active parts that makes the whole unconditionally stable
 * at some frequencies; or, for noise, the least noisy. Null if no one resistor does.
 */
export function stabiliserFor(
  design: Design,
  frequencies: Float64Array,
  isForNoise: boolean,
): Stabiliser | null {
  const isActive = (element: Element) => canBeActive(element, design);
  const places = {
    input: design.elements.findIndex(isActive),
    output: design.elements.findLastIndex(isActive) + 1,
  };
  const sweep = createSweeper();

  const found = (['input', 'output'] as const).flatMap((side) =>
    (['series-r', 'shunt-r'] as const).flatMap((kind): Stabiliser[] => {
      const ohmsAt = (damping: number) =>
        design.z0 * Math.exp(kind === 'series-r' ? damping : -damping);
      const withResistor = (r: number) =>
        design.elements.toSpliced(
          places[side],
          0,
          createElement(nextId(design), kind, design, { r }),
        );
      const isEnough = (damping: number) => {
        const { matrices } = sweep(
          { ...design, elements: withResistor(ohmsAt(damping)), source: null, load: 'open' },
          frequencies,
        );
        return frequencies.every((_, point) => isStableAt(matrices, point));
      };
      if (!isEnough(MOST)) return [];
      let low = LEAST;
      let high = MOST;
      while (high - low > 1e-3) {
        const middle = (low + high) / 2;
        [low, high] = isEnough(middle) ? [low, middle] : [middle, high];
      }
      const ohms = roundToDigits(ohmsAt(high + Math.log(MARGIN)), 3);
      const elements = withResistor(ohms);
      const noise = noiseOf({ ...design, elements });
      const noiseFactor = isReason(noise)
        ? null
        : noiseParameters(noise.vector, design.z0).leastFactor;
      const gain = maximumGain(analyse({ ...design, elements }).port).gain ?? 0;
      return [{ kind, side, ohms, elements, noiseFactor, gain }];
    }),
  );
  return (
    least(found, ({ gain, noiseFactor }) => (isForNoise && noiseFactor ? noiseFactor : -gain)) ??
    null
  );
}

export type Remedy = Stabiliser & { readonly isEverywhere: boolean };

/** The resistor for all that was checked, or if that leaves no gain the one for the frequency and the bands. */
export function remedyFor(
  design: Design,
  bands: readonly Span[],
  isForNoise: boolean,
): Remedy | null {
  const own = Float64Array.of(design.frequency);
  const wide = mergedPoints(Float64Array.from(atMost(2001, stabilityPoints(design))), own);
  const everywhere = stabiliserFor(design, wide, isForNoise);
  if (everywhere && everywhere.gain > 1) return { ...everywhere, isEverywhere: true };
  const inBand = mergedPoints(own, pointsInBands(design, bands).frequencies);
  const { matrices } = createSweeper()(design, inBand);
  if (inBand.every((_, point) => isStableAt(matrices, point))) return null;
  const near = stabiliserFor(design, inBand, isForNoise);
  return near && near.gain > 1 ? { ...near, isEverywhere: false } : null;
}

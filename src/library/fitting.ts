import type { Design, MeasuredLoad } from '../network/circuit/design';
import { spanOf } from '../network/data/data-file';
import { equivalentsOf, type Equivalent } from '../network/fitting/equivalents';
import { fitted, type Fit } from '../network/fitting/fit';
import { freeIn } from '../network/fitting/free';
import { FEWEST_POINTS, targetOf } from '../network/fitting/target';
import { isCircuit } from '../network/circuit/tree';
import { createMaker } from '../network/circuit/edits';
import { refuse } from '../text/refusal';

const MOST_FREE = 16;

const tooFew = (name: string) =>
  `${name} has fewer than ${FEWEST_POINTS} points to fit to, within the design’s own data.`;

/** Circuits that stand for a measurement, the best first; or why there are none. */
export function equivalentsFor(
  design: Design,
  measured: MeasuredLoad,
  onProgress?: (share: number) => void,
): Equivalent[] | string {
  const target = targetOf(measured, { ...design, elements: [], source: null, load: measured });
  return target.frequencies.length < FEWEST_POINTS
    ? tooFew(measured.file.name)
    : equivalentsOf(target, design.z0, onProgress);
}

/** A circuit has no points of its own, so it takes the measurement's sweep. */
export function withEquivalent(
  design: Design,
  { file: { frequencies } }: MeasuredLoad,
  { design: { load } }: Fit,
): Design {
  const { start, stop } = spanOf(frequencies.filter((f) => f > 0));
  const sweep = design.sweep ?? {
    start,
    stop,
    points: Math.min(2001, Math.max(201, frequencies.length)),
    isLog: stop > 50 * start,
  };
  return { ...design, sweep, load: createMaker(design).copyLoad(load) };
}

/** The design's free values, brought to a measured input. A design with no parts gets an equivalent circuit as its load. */
export function fittedTo(
  design: Design,
  measured: MeasuredLoad,
): Fit & { readonly name?: string; readonly result: Design } {
  const free = freeIn(design);
  if (design.elements.length === 0 && !isCircuit(design.load)) {
    const found = equivalentsFor(design, measured);
    if (typeof found === 'string') refuse(found);
    return { ...found[0]!, result: withEquivalent(design, measured, found[0]!) };
  }
  if (free.length === 0) refuse('The design has no value that may be fitted. Unlock a part.');
  if (free.length > MOST_FREE)
    refuse(
      `A fit takes at most ${MOST_FREE} values, and this design has ${free.length}. Lock some with lock=yes.`,
    );
  const target = targetOf(measured, design);
  if (target.frequencies.length < Math.max(FEWEST_POINTS, free.length / 2 + 1))
    refuse(tooFew(measured.file.name));
  const fit = fitted(design, free, target);
  return { ...fit, result: fit.design };
}

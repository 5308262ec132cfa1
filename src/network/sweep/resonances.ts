import { sum } from 'd3-array';
import type { Design, Element } from '../circuit/design';
import { isLine } from '../circuit/element';
import {
  cascadeAll,
  foldEach,
  hasRepeat,
  joinSections,
  sectionCount,
  sectionsOf,
  type Fold,
} from '../circuit/fold';
import { allPlacesOf, isCircuit } from '../circuit/tree';
import { spanOf, type Span } from '../data/data-file';
import { isMeasured } from '../circuit/measured';
import { lineAt } from '../lines/line';
import { fillTable, type Fill } from './filling';
import { frequenciesOf, mergedPoints } from './grid';
import { createMatrices, STRIDE, type Matrices } from './matrices';
import { EVEN_POINTS, joined, type Piece } from './points';

// A narrow resonance can hide between any two even points. The sweep's matrices are carried without
// dividing by what can vanish, so a + b + c + d has no poles, and each resonance turns its phase by
// half a turn. Two in one step would hide each other, so every partial product is watched: it has at
// most one more than the last. A step in which any of them turns fast is split, again and again.

const SPLIT = 4;

/** The first split of these gives the even points. */
const FIRST_POINTS = (EVEN_POINTS - 1) / SPLIT + 1;

/** A lossless notch has no width, so splitting ends at this share of the frequency. */
const LEAST_STEP = 1e-10;

export const MOST_POINTS = 50_000;

/** Marks each step in which the phase turns by more than 45°. */
// prettier-ignore
function markTurns(matrices: Matrices, turns: Uint8Array) {
  for (let point = 0, k = 0, xr = 0, xi = 0; point < turns.length; point++, k += STRIDE) {
    const yr = matrices[k]! + matrices[k + 2]! + matrices[k + 4]! + matrices[k + 6]!;
    const yi = matrices[k + 1]! + matrices[k + 3]! + matrices[k + 5]! + matrices[k + 7]!;
    if (Math.abs(yi * xr - yr * xi) > yr * xr + yi * xi) turns[point - 1] = 1;
    xr = yr; xi = yi;
  }
}

function turnsAt(design: Design, frequencies: Float64Array) {
  const { elements, load, z0 } = design;
  const turns = new Uint8Array(frequencies.length);
  const plain = fillTable(frequencies, z0);
  const watched =
    (fill: Fill): Fill =>
    (out) => {
      fill(out);
      markTurns(out, turns);
    };
  // A file has points of its own, and its phase may be mere noise.
  const table: Fold<Fill> = {
    ...plain,
    leaf: (leaf, index) => (leaf.kind === 'file' ? plain.through : plain.leaf(leaf, index)),
    cascade: (first, second) => watched(plain.cascade(first, second)),
    terminate: (chain, circuit, owner) =>
      isMeasured(circuit.end) ? chain : watched(plain.terminate(chain, circuit, owner)),
    place: watched,
  };
  const out = createMatrices(frequencies.length);
  // Repeats are joined by squaring, so each result is kept, and not filled again for each use.
  const kept = (fill: Fill) => {
    const own = createMatrices(frequencies.length);
    fill(own);
    return (to: Matrices) => to.set(own);
  };
  const joining = {
    ...table,
    cascade: (first: Fill, second: Fill) => kept(table.cascade(first, second)),
  };
  const network = joinSections(
    hasRepeat(design) ? joining : table,
    sectionsOf(design, foldEach(table, elements)),
  );
  const end = isCircuit(load) ? load : { name: '', elements: [] as Element[], end: load };
  table.terminate(cascadeAll(table, [network, ...foldEach(table, end.elements)]), end, -1)(out);
  return turns;
}

/** How far the longest line, or all of them, turn for each hertz. */
const linesDegrees = (design: Design, frequency: number) =>
  allPlacesOf(design).flatMap(({ element, isInUse }) =>
    isInUse && isLine(element)
      ? Math.abs(lineAt(element.values, frequency).degrees) / frequency
      : [],
  );

/** The further points that a piece needs, so that every peak of the design shows. Null if they are too many. */
export function resonantPoints(design: Design, { points, isLog }: Piece): Float64Array | null {
  const whole = spanOf(points);
  // A line can turn so far in one step that it seems not to.
  const longestStep = 180 / Math.max(0, ...linesDegrees(design, whole.stop));
  const found: Float64Array[] = [];
  let steps: Span[] = points.length > 1 ? [whole] : [];
  for (let level = 0, total = 0; steps.length > 0; level++) {
    const count = level > 0 ? SPLIT + 1 : FIRST_POINTS;
    if ((total += steps.length * SPLIT) > MOST_POINTS) return null;
    const frequencies = joined(
      steps.map((step) => frequenciesOf({ ...step, points: count, isLog })),
    );
    if (level > 1) found.push(frequencies);
    const turns = turnsAt(design, frequencies);
    steps = [];
    for (let k = 0; k + 1 < frequencies.length; k++) {
      const start = frequencies[k]!;
      const stop = frequencies[k + 1]!;
      const isTooLong = turns[k] ? stop - start > LEAST_STEP * stop : stop - start > longestStep;
      if (isTooLong && (k + 1) % count > 0) steps.push({ start, stop });
    }
  }
  return mergedPoints(...found);
}

/** A rough guess of how many that gives. */
export const resonantCount = (design: Design, { start, stop }: Span) =>
  Math.min(
    MOST_POINTS,
    sectionCount(design) *
      (stop - start) *
      (sum(linesDegrees(design, stop)) / 10 + (10 * design.elements.length) / stop),
  );

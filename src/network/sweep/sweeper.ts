import { fromPlane } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { bySquaring } from '../../math/squaring';
import type { Design, Element, Leaf, Load } from '../circuit/design';
import { networkKey, sectionsInUse } from '../circuit/fold';
import { ownSource } from '../circuit/source';
import { THROUGH } from '../two-port/two-port';
import { fillElement } from './filling';
import {
  applyMatrices,
  cascadeMatrices,
  createMatrices,
  fillConstant,
  type Matrices,
} from './matrices';
import { reflectionAt, type Reflections } from './reflections';
import { gridOf } from './grid';
import { fillLoad } from './load';
import { appendLumped, isRational } from './lumped-run';
import { referToSource, sourcesOf, type Sources } from './sources';

export interface Swept {
  readonly frequencies: Float64Array;
  readonly circuit: Circuit;
  /** The whole cascade. */
  readonly matrices: Matrices;
  readonly load: Reflections;
  readonly sources: Sources;
  /** Against Z₀. */
  readonly input: Reflections;
  /** The same against the source: what VSWR, return loss and bandwidth are judged by. */
  readonly match: Reflections;
  /** Where a value is swept, each point has a circuit of its own. Its sweep holds until the next. */
  readonly varied?: {
    readonly values: Float64Array;
    designAt(point: number): Design;
    sweptAt(point: number): Swept;
  };
}

export type Circuit = Pick<Design, 'z0' | 'source' | 'load' | 'elements' | 'repeat'>;

function workspace(points: number) {
  // Made when first wanted: a single sweep of a ladder needs none of them.
  const spare = () => rememberLast(() => createMatrices(points));
  return {
    whole: createMatrices(points),
    ahead: spare(),
    behind: spare(),
    scratch: spare(),
    load: new Float64Array(2 * points),
    input: new Float64Array(2 * points),
    match: new Float64Array(2 * points),
  };
}

/**
 * Sweeps one design after another. While only one element changes, as under a slider, the products
 * on either side of it are kept. The arrays are reused too: a result holds until the next call.
 */
export function createSweeper() {
  const workspaceFor = rememberLast(workspace);
  const spareMatrices = rememberLast(createMatrices);
  let previous: readonly Element[] = [];
  let pivot = 0;

  function append(
    out: Matrices,
    frequencies: Float64Array,
    z0: number,
    elements: readonly Element[],
  ) {
    let run: Leaf[] = [];
    for (const element of [...elements, null]) {
      if (element && isRational(element)) {
        run.push(element);
        continue;
      }
      if (run.length > 0) appendLumped(out, run, frequencies, z0);
      run = [];
      if (!element) return;
      const scratch = workspaceFor(frequencies.length).scratch();
      fillElement(scratch, element, frequencies, z0);
      cascadeMatrices(out, out, scratch);
    }
  }

  const product = (
    out: Matrices,
    frequencies: Float64Array,
    z0: number,
    elements: readonly Element[],
  ) => {
    if (elements.length === 0) fillConstant(out, THROUGH);
    else fillElement(out, elements[0]!, frequencies, z0);
    append(out, frequencies, z0, elements.slice(1));
  };
  const keptProduct = () =>
    rememberLast((out: Matrices, frequencies: Float64Array, z0: number, ...elements: Element[]) => {
      product(out, frequencies, z0, elements);
      return out;
    });
  const productAhead = keptProduct();
  const productBehind = keptProduct();

  const fillWhole = rememberLast(
    (frequencies: Float64Array, z0: number, all: readonly Element[], repeat: number) => {
      const { whole, ahead, behind } = workspaceFor(frequencies.length);
      const { first: elements, later, again } = sectionsInUse({ elements: all, repeat });
      const changed = elements.findIndex((element, k) => element !== previous[k]);
      if (changed >= 0 || pivot >= elements.length) pivot = Math.max(0, changed);
      const isFirst = previous.length === 0;
      previous = elements;
      const before = elements.slice(0, pivot);
      const after = elements.slice(pivot + 1);
      product(whole, frequencies, z0, elements.slice(pivot, pivot + 1));
      if (before.length > 0)
        cascadeMatrices(whole, productAhead(ahead(), frequencies, z0, ...before), whole);
      // A design that is swept once gains nothing from a product that is kept.
      if (isFirst) append(whole, frequencies, z0, after);
      else if (after.length > 0)
        cascadeMatrices(whole, whole, productBehind(behind(), frequencies, z0, ...after));
      if (again === 0) return;
      const section = spareMatrices(frequencies.length);
      if (later === elements) section.set(whole);
      else product(section, frequencies, z0, later);
      bySquaring(
        again,
        () => cascadeMatrices(whole, whole, section),
        () => cascadeMatrices(section, section, section),
      );
    },
  );

  const keepLoad = rememberLast((frequencies: Float64Array, z0: number, load: Load) =>
    fillLoad(workspaceFor(frequencies.length).load, load, frequencies, z0),
  );

  const keptSources = rememberLast(sourcesOf);

  const sweep = rememberLast(
    (
      frequencies: Float64Array,
      z0: number,
      elements: readonly Element[],
      repeat: number,
      termination: Load,
      source: Design['source'],
    ): Swept => {
      const { whole, load, input, match } = workspaceFor(frequencies.length);
      const circuit = { z0, elements, repeat, load: termination, source };
      fillWhole(frequencies, z0, elements, repeat);
      keepLoad(frequencies, z0, termination);
      applyMatrices(input, whole, load);
      const sources = keptSources(source, frequencies, z0);
      if (source) referToSource(match, input, sources);
      return {
        frequencies,
        circuit,
        matrices: whole,
        load,
        sources,
        input,
        match: source ? match : input,
      };
    },
  );
  return (circuit: Circuit, frequencies: Float64Array) =>
    sweep(frequencies, circuit.z0, ...networkKey(circuit), circuit.load, ownSource(circuit));
}

/** A design's sweep, in arrays of its own. */
export const sweptOf = (design: Design) => createSweeper()(design, gridOf(design).frequencies);

const single = createSweeper();
const copyOf = rememberLast((swept: Swept): Swept => ({
  ...swept,
  matrices: swept.matrices.slice(),
  load: swept.load.slice(),
  input: swept.input.slice(),
  match: swept.match.slice(),
}));
const onlyAt = rememberLast((frequency: number) => Float64Array.of(frequency));

/** A sweep of one point, whether or not the design's own has a point there. */
export const sweptAt = rememberLast((circuit: Circuit, frequency: number) =>
  copyOf(single(circuit, onlyAt(frequency))),
);

/** Far cheaper than `analyse` for a long cascade, whose every node that works out. */
export const inputAt = (design: Design) =>
  fromPlane('gamma', reflectionAt(sweptAt(design, design.frequency).input, 0));

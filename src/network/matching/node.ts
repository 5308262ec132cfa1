import { conj, type Complex } from '../../math/complex';
import { toSphere, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import { outputPoint } from '../amplifier/gain';
import { noiseOf, noiseParameters } from '../amplifier/noise';
import { cascadeOf, nodePoint, type Analysis } from '../analysis/analysis';
import { ohmsOf, terminationPoint, type Design, type Element } from '../circuit/design';
import { createMaker } from '../circuit/edits';
import { conjugateOf, presentSource, sourcePoint } from '../circuit/source';
import { withElements } from '../circuit/tree';
import { portAt } from '../sweep/matrices';
import { putReflection } from '../sweep/reflections';
import { fixedSource, sourceAt } from '../sweep/sources';
import { createSweeper, type Swept } from '../sweep/sweeper';

/** Parts cannot go inside a repeat, so there it is the input. */
export const nodeOf = ({ elements, repeat, matchNode }: Design) =>
  repeat > 1 ? 0 : Math.min(matchNode, elements.length);

/** The same node in `judgedDesign`, which may lack what lies ahead of it. */
export const judgedNode = (design: Design) =>
  design.target && design.aim === 'input' ? 0 : nodeOf(design);

/** The list with a solution at a node, outside any repeat. */
export function withSolution(design: Design, solution: readonly Element[], node = 0): Element[] {
  const { copy } = createMaker(design);
  const isOnce = design.repeat > 1 || undefined;
  return design.elements.toSpliced(
    node,
    0,
    ...solution.map((element) => ({ ...copy(element), isOnce, isMatched: true })),
  );
}

/** How many elements, from the node on, are a network that Match put there. */
export function countMatched(design: Design) {
  const behind = design.elements.slice(nodeOf(design));
  const other = behind.findIndex(({ isMatched }) => !isMatched);
  return other < 0 ? behind.length : other;
}

/** The design that a search starts from. */
export function withoutMatched(design: Design): Design {
  const count = countMatched(design);
  return count > 0
    ? { ...design, elements: design.elements.toSpliced(nodeOf(design), count) }
    : design;
}

/** Without the networks that Match put at its two ends. */
export function withoutEndNetworks(design: Design): Design {
  const isOwn = ({ isMatched }: Element) => !isMatched;
  const { elements } = design;
  return withElements(
    design,
    elements.slice(Math.max(0, elements.findIndex(isOwn)), elements.findLastIndex(isOwn) + 1),
  );
}

/** The design with a solution in it, and with a typed impedance in the place of what that stands for. */
export function judgedDesign(design: Design, solution: readonly Element[]): Design {
  const node = nodeOf(design);
  const { target } = design;
  const elements = withSolution(design, solution, node);
  if (!target || design.aim === 'noise') return { ...design, elements };
  return design.aim === 'input'
    ? { ...design, source: conj(target), elements: elements.slice(node) }
    : {
        ...design,
        load: conj(target),
        states: [],
        elements: elements.slice(0, node + solution.length),
        repeat: 1,
      };
}

/** The source of the least noise for what lies behind a node, or why there is none. */
export function quietestSource(design: Design, node: number): Point | string {
  const noise = noiseOf({ ...design, elements: design.elements.slice(node) });
  if (typeof noise === 'string') return `The noise is unknown. ${noise}`;
  const { optimum } = noiseParameters(noise.vector, design.z0);
  return optimum && toSphere(optimum)[0] > TOLERANCE
    ? optimum
    : 'Nothing behind this node has a source of the least noise. Choose the node in front of an amplifier.';
}

/** What a node sees at the design's frequency, towards the source and towards the load. */
export const sidesOf = (analysis: Analysis, node: number) => ({
  ahead: outputPoint(cascadeOf(analysis.stages.slice(0, node)), sourcePoint(analysis.design)),
  behind: nodePoint(analysis, node),
});

/** A network must take `from` to `to`. Reversed, it starts at the source's side. */
export interface Task {
  readonly from: Point;
  /** Ohms; null for an open circuit. */
  readonly to: Complex | null;
  readonly isReversed: boolean;
}

export function taskOf(analysis: Analysis): Task | string {
  const { design } = analysis;
  const node = nodeOf(design);
  const { ahead, behind } = sidesOf(analysis, node);
  if (design.aim === 'noise') {
    const optimum = quietestSource(design, node);
    return typeof optimum === 'string'
      ? optimum
      : { from: ahead, to: ohmsOf(optimum, design.z0), isReversed: true };
  }
  if (design.aim === 'output' && design.target)
    return { from: ahead, to: design.target, isReversed: true };
  const seen = node === 0 ? presentSource(design) : (ohmsOf(ahead, design.z0) ?? 'open');
  return { from: behind, to: design.target ?? conjugateOf(seen), isReversed: false };
}

/** The source and the load that a network at the node works between, at each frequency. NaN where the noise is unknown. */
export function endsOver(
  design: Design,
  frequencies: Float64Array,
): Pick<Swept, 'load' | 'sources'> {
  const judged = judgedDesign(design, []);
  const node = judgedNode(design);
  const behind = createSweeper()({ ...judged, elements: judged.elements.slice(node) }, frequencies);
  const load = behind.input;
  if (design.aim === 'noise')
    frequencies.forEach((frequency, point) => {
      const optimum = quietestSource({ ...design, frequency }, node);
      if (typeof optimum === 'string') load.fill(NaN, 2 * point, 2 * point + 2);
      else putReflection(load, point, { v: conj(optimum.v), i: conj(optimum.i) });
    });
  if (node === 0) return { load, sources: behind.sources };
  const { matrices } = createSweeper()(
    { ...judged, elements: judged.elements.slice(0, node), load: 'open' },
    frequencies,
  );
  const sources = new Float64Array(3 * frequencies.length);
  frequencies.forEach((_, point) => {
    const ohms = ohmsOf(
      outputPoint(portAt(matrices, point), sourceAt(behind.sources, point)),
      design.z0,
    );
    sources.set(fixedSource(terminationPoint(ohms ?? 'open', design.z0)), 3 * point);
  });
  return { load, sources };
}

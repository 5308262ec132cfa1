import type { Complex } from '../../math/complex';
import { adjugate, apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { outputPoint } from '../analysis/gain';
import { cascadeOf, nodePoint, type Analysis } from '../analysis/analysis';
import { ohmsOf, terminationPoint, type Design, type Element } from '../circuit/design';
import { createMaker } from '../circuit/edits';
import { createElement } from '../circuit/element';
import { hasRepeat } from '../circuit/fold';
import { conjugateOf, presentSource, sourcePoint } from '../circuit/source';
import { withElements } from '../circuit/tree';
import { quietestSource } from '../problem/ends';
import { countMatched, nodeOf, targetNode } from '../problem/plane';
import { isReason, type Reason } from '../reason';
import { reversedMap } from '../two-port/two-port';

/** The list with a solution at a node, outside any repeat. */
export function withSolution(design: Design, solution: readonly Element[], node = 0): Element[] {
  const { copy } = createMaker(design);
  const isOnce = hasRepeat(design) || undefined;
  return design.elements.toSpliced(
    node,
    0,
    ...solution.map((element) => ({ ...copy(element), isOnce, isMatched: true })),
  );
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

/** The design with a network at its node. */
export const withNetwork = (design: Design, parts: readonly Element[]): Design => ({
  ...design,
  elements: withSolution(design, parts, nodeOf(design)),
});

/** The design with a wire where the network will be, and a test for that wire. */
export function withWire(design: Design) {
  const wired = withNetwork(design, [createElement(0, 'series-l', design, { l: 0 })]);
  const { id } = wired.elements[nodeOf(design)]!;
  return { wired, isWire: (element: Element) => element.id === id };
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

export function taskOf(analysis: Analysis): Task | Reason {
  const { design } = analysis;
  const node = nodeOf(design);
  const { ahead, behind } = sidesOf(analysis, node);
  if (design.aim === 'noise') {
    const optimum = quietestSource({ ...design, elements: design.elements.slice(node) });
    return isReason(optimum)
      ? optimum
      : { from: ahead, to: ohmsOf(optimum, design.z0), isReversed: true };
  }
  if (design.aim === 'output' && design.target) {
    const { m } = cascadeOf(analysis.stages.slice(node, targetNode(design)));
    const wanted = apply(adjugate(reversedMap(m)), terminationPoint(design.target, design.z0));
    const to = node === targetNode(design) ? design.target : ohmsOf(wanted, design.z0);
    return { from: ahead, to, isReversed: true };
  }
  const seen = node === 0 ? presentSource(design) : (ohmsOf(ahead, design.z0) ?? 'open');
  return { from: behind, to: design.target ?? conjugateOf(seen), isReversed: false };
}

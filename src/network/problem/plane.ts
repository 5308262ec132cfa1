import { isFeeder, whyNoPart } from '../circuit/bought';
import type { Design, Element } from '../circuit/design';
import { isBlackBox } from '../circuit/element';
import { hasRepeat, isRepeated } from '../circuit/fold';

// Where a network goes, and where its target holds.

/** Where a network goes. Parts cannot go inside a repeat, so there it is the input. */
export const nodeOf = (design: Design) =>
  hasRepeat(design) ? 0 : Math.min(design.matchNode, design.elements.length);

/** How many elements, from the node on, are a network that Match put there. */
export function countMatched(design: Design) {
  const behind = design.elements.slice(nodeOf(design));
  const other = behind.findIndex(({ isMatched }) => !isMatched);
  return other < 0 ? behind.length : other;
}

/**
 * An output's target needs its plane. Where none is given, it is stated once: behind Match's network, or else in front of
 * the first thing that Match could not have put there.
 */
export function withPlaneStated(design: Design): Design {
  const { aim, target, behind, elements } = design;
  if (aim !== 'output' || !target) return behind === null ? design : { ...design, behind: null };
  if (behind !== null) return design;
  const node = nodeOf(design);
  const matched = countMatched(design);
  const isOther = (element: Element, k: number) =>
    k >= node &&
    (matched > 0
      ? k >= node + matched
      : isRepeated(design, element) ||
        isFeeder(element) ||
        isBlackBox(element) ||
        whyNoPart(design, k));
  const end = elements.findIndex(isOther);
  return { ...design, behind: end < 0 ? 0 : elements.length - end };
}

/** The node at which the target holds. */
export const targetNode = (design: Design) =>
  design.aim === 'output'
    ? Math.max(nodeOf(design), design.elements.length - (design.behind ?? 0))
    : nodeOf(design);

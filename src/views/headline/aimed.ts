import { conj, type Complex } from '../../math/complex';
import type { Snapshot } from '../../link/link';
import { rememberEach } from '../../math/remember';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import type { Design } from '../../network/design';
import { nodeOf } from '../../network/matching/node';

/** The impedance that a passive network's input was to have, and the node at which. */
export function typedAim({ design, view }: Snapshot) {
  const { target, aim } = view;
  return target && target.re > 0 && aim === 'input' && !isAmplifier(design)
    ? { target, node: nodeOf(design, view) }
    : null;
}

/** The design as a source sees it that the target would match. */
export const againstTarget = rememberEach(
  (design: Design, target: Complex, node: number): Design => ({
    ...design,
    source: sourceFor(target),
    elements: node > 0 ? design.elements.slice(node) : design.elements,
  }),
);

const sourceFor = rememberEach(conj);

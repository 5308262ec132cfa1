import { conj, type Complex } from '../../math/complex';
import { rememberEach } from '../../math/remember';
import { isAmplifier } from '../amplifier/unstable-ranges';
import { isFeeder, whyNoPart } from '../circuit/bought';
import type { Design } from '../circuit/design';
import { isBlackBox } from '../circuit/element';
import { nodeOf } from '../matching/node';

export interface TypedAim {
  readonly target: Complex;
  /** Whether it is the network's output that is to show the target, and not its input. */
  readonly isAtOutput: boolean;
  readonly node: number;
}

/** A network runs from its node to the first thing that Match could not have put there. */
function endOfNetwork(design: Design, start: number) {
  const end = design.elements.findIndex(
    (element, k) =>
      k >= start && (isFeeder(element) || isBlackBox(element) || whyNoPart(design, k)),
  );
  return end < 0 ? design.elements.length : end;
}

/** The impedance that a passive network was to show, and where. */
export function typedAim(design: Design): TypedAim | null {
  const { target, aim } = design;
  if (!target || target.re <= 0 || aim === 'noise' || isAmplifier(design)) return null;
  const isAtOutput = aim === 'output';
  const start = nodeOf(design);
  return isAtOutput && design.repeat > 1
    ? null
    : { target, isAtOutput, node: isAtOutput ? endOfNetwork(design, start) : start };
}

const matchFor = rememberEach(conj);

const cutAt = rememberEach(
  (design: Design, target: Complex, node: number, isAtOutput: boolean): Design =>
    isAtOutput
      ? { ...design, load: matchFor(target), states: [], elements: design.elements.slice(0, node) }
      : { ...design, source: matchFor(target), elements: design.elements.slice(node) },
);

/** The design with what the target would match in the place of all that lies beyond that node. */
export const againstTarget = (design: Design, aim: TypedAim | null) =>
  aim ? cutAt(design, aim.target, aim.node, aim.isAtOutput) : design;

import { range } from 'd3-array';
import type { Design, Element } from '../circuit/design';
import { createMaker, withReplaced } from '../circuit/edits';
import { elementWith, mountOf, partOf } from '../circuit/element';
import { isInUse } from '../circuit/fold';
import { distinctInUse } from '../circuit/tree';
import { withVariables, type Variable } from '../circuit/variables';

// The ways in which a board that was built may differ from its design.

/** Parts go by their numbers in the design. A node is so many elements behind the input. */
export type Fault =
  | { readonly type: 'none' }
  | ({ readonly type: 'value' } & Variable)
  /** The board is sound, and was measured in this state, from 1. */
  | { readonly type: 'state'; readonly state: number }
  | { readonly type: 'missing' | 'shorted'; readonly index: number }
  | { readonly type: 'swapped'; readonly index: number; readonly other: number }
  | { readonly type: 'line'; readonly node: number; readonly value: number }
  /** Without a node, at every one. */
  | { readonly type: 'pad'; readonly node?: number; readonly value: number }
  /** What adds an element comes second, since it changes the numbers. */
  | { readonly type: 'both'; readonly first: Fault; readonly second: Fault };

export const singleFaults = (fault: Fault) =>
  fault.type === 'both' ? [fault.first, fault.second] : [fault];

export const isFromKit = (fault: Fault) =>
  fault.type === 'value' && Boolean(fault.values?.['stock']);

/** Line and pads stay on a board, whatever is soldered. */
export const isInCopper = ({ type }: Fault) => type === 'line' || type === 'pad';

/** The design as it would have been built. A line's value is in degrees at the design's frequency. */
export function asBuilt(design: Design, fault: Fault): Design {
  const { elements } = design;
  const at = (index: number) =>
    distinctInUse(elements).find((place) => place.index === index)!.element;
  const make = createMaker(design);
  const inserted = (nodes: readonly number[], element: () => Element) => ({
    ...design,
    elements: nodes.reduceRight((all, node) => all.toSpliced(node, 0, element()), elements),
  });
  switch (fault.type) {
    case 'none':
      return design;
    case 'both':
      return asBuilt(asBuilt(design, fault.first), fault.second);
    case 'state':
      return { ...design, load: design.states[fault.state - 1]!.load };
    case 'value':
      return withVariables(design, [fault]);
    case 'missing':
    case 'shorted':
      return withReplaced(design, at(fault.index).id, (own) => [
        {
          ...make.element(`${mountOf(own)!}-r`, { r: fault.type === 'missing' ? Infinity : 0 }),
          id: own.id,
        },
      ]);
    case 'swapped': {
      const put = (all: Design, pad: Element, part: Element) =>
        withReplaced(all, pad.id, () => [
          elementWith({ ...pad, kind: `${mountOf(pad)!}-${partOf(part)!}` }, part.values),
        ]);
      return put(put(design, at(fault.index), at(fault.other)), at(fault.other), at(fault.index));
    }
    case 'line':
      return inserted([fault.node], () => make.element('line', { deg: fault.value }));
    case 'pad':
      return inserted(fault.node === undefined ? padNodes(design) : [fault.node], () =>
        make.element('shunt-c', { c: fault.value }),
      );
  }
}

/** One for each piece of copper: parts in shunt share theirs. */
export const padNodes = ({ elements }: Design) =>
  range(elements.length + 1).filter(
    (node) =>
      node === 0 || (mountOf(elements[node - 1]!) !== 'shunt' && isInUse(elements[node - 1]!)),
  );

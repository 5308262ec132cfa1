import { range, rollup } from 'd3-array';
import { whyNoPart } from '../../network/circuit/bought';
import type { Design } from '../../network/circuit/design';
import { sectionsOf, unrolled } from '../../network/circuit/fold';
import { inOrder, placesOf } from '../../network/circuit/tree';

/** What is to be bought or made, in the order of the schematic, and how often the repeat uses each. */
export function listedPlaces(design: Design) {
  const counts = rollup(
    unrolled(sectionsOf(design, range(design.elements.length))),
    ({ length }) => length,
    (top) => top,
  );
  return inOrder(placesOf(design.elements))
    .filter(({ index, isInUse }) => isInUse && !whyNoPart(design, index))
    .map((place) => ({ ...place, quantity: counts.get(place.top)! }));
}

import { range, rollup } from 'd3-array';
import { whyNoPart } from '../../network/circuit/bought';
import type { Design, Element } from '../../network/circuit/design';
import { isLine, mountOf, valuesOf } from '../../network/circuit/element';
import { sectionsOf, unrolled } from '../../network/circuit/fold';
import { inOrder, placesOf } from '../../network/circuit/tree';
import { knownPackage } from '../../network/parts/packages';
import { onPads } from '../../text/network-text';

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

/** What goes on each of the board's pads, from the input: a place, or null. Empty if the parts do not fit them. */
export function placesOnPads(design: Design) {
  const listed = listedPlaces(design);
  const matched = listed.filter(({ element }) => element.isMatched);
  const places =
    matched.length > 0
      ? matched
      : listed.filter(
          ({ element, index, top }) => index === top && mountOf(element) && !isLine(element),
        );
  const fitted = onPads(
    places.map(({ element }) => element),
    design.pads,
  );
  return fitted.some(Boolean)
    ? fitted.map((part) => places.find(({ element }) => element === part) ?? null)
    : [];
}

/** An empty series pad must be bridged. The link is named after its pad, and has the package of a part beside it. */
export function zeroOhmLinks(design: Design) {
  const places = placesOnPads(design);
  const size = places.map((place) => place && packageOf(place.element)).find(Boolean) ?? '';
  return places.flatMap((place, k) =>
    !place && design.pads[k] === 'series' ? { designator: `RP${k + 1}`, pad: k + 1, size } : [],
  );
}

/** Empty where it is not known. */
export function packageOf(element: Element) {
  const { core, package: stated = '', medium } = valuesOf(element);
  if (typeof core === 'string') return core === 'air' ? 'air coil' : `${core.split('-')[0]} toroid`;
  if (medium) return medium === 'cable' ? 'cable' : medium === 'ideal' ? 'line' : 'printed';
  return knownPackage(element) ?? (stated as string);
}

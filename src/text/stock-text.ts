import type { Element } from '../network/circuit/design';
import { valuesOf, withValues } from '../network/circuit/element';
import { placesOf } from '../network/circuit/tree';
import { isWithin, spanOf, type Span } from '../network/data/data-file';
import { dataOf } from '../network/circuit/measured';
import type { Stocked } from '../network/kinds/part-models';
import { areInParallel } from '../network/parts/drawer';
import { FAMILIES } from '../network/parts/families';
import type { Kit } from '../network/parts/kit';
import {
  isCoilOrCapacitor,
  NEAR_RESONANCE,
  qualityAt,
  selfResonance,
} from '../network/parts/resonance';
import { partKindOf } from '../network/parts/stock';
import { shortQuantity, spanText } from './display';
import { partText } from './part-text';

export const UNITS = { l: 'H', c: 'F' } as const;

/** A family's or a kit's name. */
export function stockName(id: string, kits: readonly Kit[] = []) {
  if (id === 'drawer') return 'My drawer';
  if (Object.hasOwn(FAMILIES, id)) return FAMILIES[id]!.name;
  return kits.find((kit) => kit.id === id)?.name ?? 'A kit that is not here';
}

/** Which part it is: its number, or the two that make it up. Empty for any other. */
export function whichPart(element: Element): string {
  const values = valuesOf(element);
  const { part = '', first, second } = values as Stocked;
  const kind = partKindOf(element);
  if (!kind || !first || !second) return part;
  const [one, other] = [first, second].map((value) => shortQuantity(value, UNITS[kind]));
  return `${one} and ${other} in ${areInParallel(kind, Number(values[kind]), first) ? 'parallel' : 'series'}`;
}

/** What is amiss with a part that is used in these bands, as the end of a sentence; null if nothing is. */
export function partCaution(element: Element, bands: readonly Span[]): string | null {
  if (!isCoilOrCapacitor(element)) return null;
  const data = dataOf(element);
  const known = data && spanOf(data.frequencies);
  if (known && !bands.every(({ start, stop }) => isWithin(known, start) && isWithin(known, stop)))
    return `has data only from ${spanText(known, 4)}. Beyond that, it is taken to keep its value and its Q`;
  const resonance = selfResonance(element) ?? Infinity;
  const highest = Math.max(...bands.map(({ stop }) => stop));
  if (highest < NEAR_RESONANCE * resonance) return null;
  // A choke on ferrite is a resistor here, and is best at its resonance.
  if (!partKindOf(element) && qualityAt(withValues(element, { cp: 0 }), highest) < 3) return null;
  const where = `its self-resonance at ${shortQuantity(resonance, 'Hz', 3)}`;
  return highest < resonance
    ? `is used near ${where}, where it acts as a larger part and varies more`
    : `is used past ${where}, where it acts as a ${partKindOf(element) === 'c' ? 'coil' : 'capacitor'}`;
}

/** The same for the parts of a proposed network, as sentences. */
export const cautionsOn = (parts: readonly Element[], bands: readonly Span[]) =>
  placesOf(parts).flatMap(({ element }) => {
    const caution = partCaution(element, bands);
    return caution ? `The ${partText(element)} ${caution}.` : [];
  });

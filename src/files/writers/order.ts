import { groups, range } from 'd3-array';
import type { Design, Element } from '../../network/circuit/design';
import { designatorOf, partNoun, repeated } from '../../network/circuit/designators';
import { elementWith, kindOf, valuesOf, withValues } from '../../network/circuit/element';
import { isNested } from '../../network/circuit/fold';
import { endsOf } from '../../network/circuit/tree';
import type { Stocked } from '../../network/kinds/part-models';
import { partKindOf } from '../../network/parts/stock';
import { listed } from '../../text/display';
import { partText } from '../../text/part-text';
import { stockName } from '../../text/stock-text';
import { toleranceText } from '../../text/tolerance-text';
import { listedPlaces, packageOf, placesOnPads, zeroOhmLinks } from './listed-places';
import { asCell, endCells, numberNote, numberNotes, valueCell } from './parts-list';

/** Distributors' list tools know the first three by these names, and assemblers Comment, Designator and Footprint. */
const HEADINGS = [
  'Quantity',
  'Manufacturer Part Number',
  'Customer Reference',
  'Description',
  'Value',
  'Tolerance',
  'Alternative Part Number',
  'Comment',
  'Designator',
  'Footprint',
  'Note',
];

/** JLCPCB's limit for one line. */
const MOST_DESIGNATORS = 200;

/** All that two items must share to be one line. */
interface Part {
  readonly description: string;
  readonly value: string;
  readonly number?: string;
  readonly tolerance?: string;
  readonly twin?: string;
  readonly size?: string;
  readonly note?: string;
}

interface Item {
  readonly designator: string;
  readonly part: Part;
}

function itemsOf(element: Element, designator: string, frequency: number): Item[] {
  if (isNested(element))
    return endsOf(element).flatMap((end) => {
      if (typeof end === 'string') return [];
      const [description, value] = endCells(end) as [string, string];
      return { designator: `Z${designator}`, part: { description, value } };
    });
  const { part = '', twin = '', stock, first, second } = valuesOf(element) as Stocked;
  const kind = partKindOf(element);
  if (kind && first && second)
    return [first, second].flatMap((value, k) =>
      itemsOf(
        withValues(element, { [kind]: value, first: undefined }),
        designator + 'AB'[k],
        frequency,
      ),
    );
  if (element.kind === 'series-rlc' || element.kind === 'shunt-rlc')
    return (['r', 'l', 'c'] as const).flatMap((key) => {
      const value = element.values[key];
      const alone = { ...element, kind: `series-${key}` } as const;
      const { tol } = element.values;
      return value === undefined
        ? []
        : itemsOf(
            elementWith(alone, { [key]: value, tol }),
            designator + key.toUpperCase(),
            frequency,
          );
    });
  // A part is the same in series and in shunt.
  const noun = partNoun(element);
  const description = stock && !part ? `${noun}: ${stockName(stock)}` : noun;
  const value = stock ? partText(element, 5) : valueCell(element, frequency);
  const number =
    'core' in element.values && element.values.core !== 'air' ? element.values.core : part;
  const tolerance = toleranceText(element);
  const size = packageOf(element);
  const note = numberNote(element);
  return [{ designator, part: { description, value, number, tolerance, twin, size, note } }];
}

/** Assemblers match a part by such words as "4.7uH 5%", in ASCII. */
const commentOn = ({ value, tolerance, number }: Part) =>
  [
    value
      .split(/[(·]|, Q /)[0]!
      .split(';', 2)
      .join(',')
      .trim(),
    tolerance,
    !value.includes(number ?? '') && number,
  ]
    .filter(Boolean)
    .join(' ')
    .replace(/ ([fpnµmkM]?[FHΩ])(?![A-Za-z])/g, '$1')
    .replace(/[µΩ₁₂×°]/g, (sign) => IN_ASCII[sign]!);

const IN_ASCII: Record<string, string> = {
  µ: 'u',
  Ω: 'R',
  '₁': '1',
  '₂': '2',
  '×': 'x',
  '°': 'deg',
};

const inCsv = (cell: string) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** The parts list as an order: a line for each different part, with its quantity and designators. */
export function orderCsv(design: Design): string {
  const items = listedPlaces(design).flatMap((place) =>
    itemsOf(place.element, designatorOf(place), design.frequency).flatMap((item) =>
      range(place.quantity).map((time) => ({
        ...item,
        designator: repeated(item.designator, time + 1),
        count: Number(valuesOf(place.element)['stack'] ?? 1),
      })),
    ),
  );
  const links = zeroOhmLinks(design).map(({ designator, size }) => ({
    designator,
    part: { description: 'Resistor: link', value: '0 Ω', size } as Part,
    count: 1,
  }));
  const rows = groups([...items, ...links], ({ part }) => JSON.stringify(part)).flatMap(
    ([, same]) =>
      range(0, same.length, MOST_DESIGNATORS).map((first) => {
        const { part, count } = same[0]!;
        const names = same
          .slice(first, first + MOST_DESIGNATORS)
          .map(({ designator }) => designator);
        return [
          String(count * names.length),
          part.number,
          names.join(' '),
          part.description,
          part.value,
          part.tolerance,
          part.twin,
          commentOn(part),
          names.join(),
          part.size,
          part.note,
        ];
      }),
  );
  const lineOf = (row: readonly (string | undefined)[]) =>
    row.map((cell) => inCsv(asCell(cell ?? '')));
  return [HEADINGS, ...rows].map((row) => `${lineOf(row).join()}\r\n`).join('');
}

/** What must still be done before it is uploaded. */
export function orderNotes(design: Design) {
  const bare = listedPlaces(design).filter(
    ({ element }) => 'package' in kindOf(element).parameters && !packageOf(element),
  );
  const onPads = placesOnPads(design);
  const sizes = new Set(onPads.flatMap((place) => (place && packageOf(place.element)) || []));
  return [
    design.pads.length > 0 &&
      onPads.length === 0 &&
      'The parts do not fit the pads, so no 0 Ω link is listed.',
    sizes.size > 1 && `The parts on the pads differ in their packages: ${listed([...sizes])}.`,
    ...numberNotes(design),
    bare.length > 0 &&
      `An assembler needs a package for ${bare.map(designatorOf).join(', ')}. Choose real parts, or type it under the card’s “more”.`,
  ].filter((note) => note !== false);
}

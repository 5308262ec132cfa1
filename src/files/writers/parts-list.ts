import { whyNoPart } from '../../network/circuit/bought';
import { designatorOf, nameAt } from '../../network/circuit/designators';
import { isNested } from '../../network/circuit/fold';
import { endsOf, placesOf } from '../../network/circuit/tree';
import { coverageOf } from '../../network/circuit/coverage';
import type { Design, Element, End } from '../../network/circuit/design';
import { isLine, kindOf, valuesOf } from '../../network/circuit/element';
import type { Stocked } from '../../network/kinds/part-models';
import { lackOfNumber } from '../../network/parts/packages';
import { LEFT_ALONE } from '../../text/reasons';
import { listedPlaces, packageOf, zeroOhmLinks } from './listed-places';
import { whichPart } from '../../text/stock-text';
import { windingText, woundValueText, type Wound } from '../../text/winding-text';
import { isMeasured } from '../../network/circuit/measured';
import { stressQuery } from '../../network/queries/power-queries';
import type { LineValues } from '../../network/kinds/lines';
import { isPrinted, metresOf } from '../../network/lines/line';
import { substrateName } from '../../network/lines/substrates';
import { MEASURES } from '../../network/power/crossing';
import { atPower } from '../../network/power/flow';
import { isRated } from '../../network/circuit/ratings';
import { ratingIn, safePower, type Stress } from '../../network/power/stress';
import { spansText } from '../../text/coverage-text';
import { listed, onOneLine, shortQuantity, valueText } from '../../text/display';
import { cableText, distanceText, mediumText } from '../../text/line-text';
import { endText, partText } from '../../text/part-text';
import { measureText, ratedText, safeText } from '../../text/power-text';
import { toleranceText } from '../../text/tolerance-text';

/** A spreadsheet would run a name that starts like a formula, and unquote one that starts with a quote. */
export const asCell = (text: string) => onOneLine(text).replace(/^(?=\s*[-=+@"])/, "'");

function cuttingText(line: LineValues, isOnPaper: boolean) {
  if (line.medium === 'ideal')
    return `${distanceText(metresOf(line), line.unit, 4)} at VF ${line.vf}`;
  // A report has a cable's loss coefficients among its models.
  if (line.medium === 'cable' && isOnPaper) return cableText(line);
  return mediumText(line, isPrinted(line) ? substrateName(line) : undefined);
}

function stressHeadings(design: Design, isOnPaper: boolean) {
  const { bands } = design;
  const { judged, isCut } = coverageOf(design, bands);
  const where = isCut
    ? judged.length > 0
      ? `, only ${spansText(judged)}`
      : ' (no data in band)'
    : '';
  // Scripts find a spreadsheet's columns by these words, bands or none.
  const usual = isOnPaper && bands.length === 0 ? '' : ' in band';
  return [
    ...['peak volts', 'RMS amps', 'heat'].map((what) => `Most ${what}${where || usual}`),
    'Rating',
    `Safe source power${where}`,
  ];
}

function stressCells(element: Element, stress: Stress, power: number | null) {
  const worst = MEASURES.map((measure) => {
    const value = atPower(measure, stress[measure].reading, power ?? NaN);
    return Number.isNaN(value)
      ? ''
      : measureText(measure, value, measure === 'volts' ? 'peak' : 'rms');
  });
  const rated = MEASURES.flatMap((measure) => {
    const rating = ratingIn(element, measure);
    return rating ? ratedText(measure, rating) : [];
  });
  const safe = safePower(element, stress);
  return [
    ...worst,
    rated.join(', '),
    safe ? safeText(safe.watts) + ((power ?? 0) > safe.watts ? ', exceeded' : '') : '',
  ];
}

/** What closes a chain is a part too. */
export const endCells = (end: Exclude<End, string>) =>
  isMeasured(end)
    ? [end.file.name, 'as measured']
    : [end.im === 0 ? 'Resistor' : 'Impedance', endText(end)];

const mainValuesText = (element: Element) =>
  Object.entries(kindOf(element).parameters)
    .filter(([key, { secondary }]) => !secondary && key in element.values)
    .map(([key, parameter]) => valueText(parameter, valuesOf(element)[key]))
    .join(', ');

/** Its value, with all that it takes to cut or to wind it. */
export function valueCell(element: Element, frequency: number, isOnPaper = false) {
  if (element.kind === 'file') return 'as measured';
  const { q } = valuesOf(element);
  const more = isLine(element)
    ? `${element.values.medium === 'ideal' ? ` at ${shortQuantity(frequency, 'Hz')}` : ''}, ${cuttingText(element.values, isOnPaper)}`
    : 'core' in element.values
      ? `; ${woundValueText(element as Wound, frequency).replace(' · ', ', ')} at ${shortQuantity(frequency, 'Hz')}; ${windingText(element.values)}`
      : typeof q === 'number'
        ? `, Q ${q}`
        : '';
  const which = [whichPart(element), 'package' in kindOf(element).parameters && packageOf(element)];
  const named = which.filter(Boolean).join(', ');
  return (
    (partText(element, 5, frequency) || mainValuesText(element)) + more + (named && ` (${named})`)
  );
}

/** With a power or a rating, a list has the worst stresses over the bands too. */
export const hasStresses = ({ power, elements }: Design) =>
  power !== null || placesOf(elements).some(({ element }) => isRated(element));

/** A row for each part. On paper it starts with the designator. */
export function partsTable(
  design: Design,
  stresses: ReturnType<typeof stressQuery.run> | null,
  isOnPaper = false,
) {
  const unstressed = stresses ? ['', '', '', '', ''] : [];
  const links = zeroOhmLinks(design).map(({ designator, pad, size }) => [
    designator,
    `Link on pad ${pad}`,
    size ? `0 Ω (${size})` : '0 Ω',
    '',
    '1',
    ...unstressed,
  ]);
  const rows = listedPlaces(design).flatMap((place) => {
    const { element, index } = place;
    const quantity = String(place.quantity);
    if (isNested(element))
      return endsOf(element).flatMap((end) =>
        typeof end === 'string'
          ? []
          : [[`${place.label}, end`, ...endCells(end), '', quantity, ...unstressed]],
      );
    return [
      [
        isOnPaper ? designatorOf(place) : place.label,
        nameAt(place),
        valueCell(element, design.frequency, isOnPaper),
        toleranceText(element),
        quantity,
        ...(stresses ? stressCells(element, stresses[index]!, design.power) : []),
      ],
    ];
  });
  const headings = ['No.', 'Part', 'Value', 'Tolerance', 'Quantity'];
  return {
    headings: [...headings, ...(stresses ? stressHeadings(design, isOnPaper) : [])],
    rows: [...rows, ...links],
  };
}

/** With tabs, for a spreadsheet. */
export function partsList(design: Design): string {
  const stresses = hasStresses(design) ? stressQuery.run(design, design.bands) : null;
  const { headings, rows } = partsTable(design, stresses);
  return [headings, ...rows].map((row) => `${row.map(asCell).join('\t')}\n`).join('');
}

/** A sentence on each element in use that the list leaves out. */
export const leftOutOfList = (design: Design) =>
  placesOf(design.elements).flatMap(({ index, label, isInUse }) => {
    const why = isInUse && whyNoPart(design, index);
    return why ? `Number ${label} is not listed, as ${LEFT_ALONE[why]}.` : [];
  });

/** Empty if its number seems whole, or if it has none. */
export function numberNote(element: Element) {
  const { part, data } = valuesOf(element) as Stocked;
  const lack = part && data && lackOfNumber(part);
  return lack
    ? `${part} is its file’s name, not a number to order by: add the maker’s code for the ${lack}.`
    : '';
}

export function numberNotes(design: Design) {
  const names = listedPlaces(design).flatMap((place) =>
    numberNote(place.element) ? designatorOf(place) : [],
  );
  return names.length > 0
    ? [
        `The numbers of ${listed(names)} are their files’ names. To order, add the maker’s codes for tolerance and packaging where they lack.`,
      ]
    : [];
}

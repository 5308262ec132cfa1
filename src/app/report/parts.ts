import type { Design } from '../../network/circuit/design';
import { hasRepeat } from '../../network/circuit/fold';
import { whyNotJudged } from '../../text/job-text';
import { validityWarnings } from '../../text/line-text';
import { percentText } from '../../text/proposal-text';
import { listedPlaces, placesOnPads } from '../../files/writers/listed-places';
import {
  hasStresses,
  leftOutOfList,
  numberNotes,
  partsTable,
} from '../../files/writers/parts-list';
import { designatorOf } from '../../network/circuit/designators';
import { isLine } from '../../network/circuit/element';
import { hasTolerances } from '../../network/circuit/tolerance';
import { yieldQuery } from '../../network/queries/matching-queries';
import { stressQuery } from '../../network/queries/power-queries';
import { isPrinted } from '../../network/lines/line';
import { YIELD_BUILDS } from '../../network/matching/monte-carlo';
import { bandsOrFrequency } from '../../network/sweep/points';
import type { Snapshot } from '../../link/link';
import { ask } from '../../state/background/ask';
import { counted, plain } from '../../text/display';
import { emptyPadText } from '../../text/network-text';
import { partCaution } from '../../text/stock-text';
import { coreHeatText } from '../../text/winding-text';
import { yieldCaveats } from '../../text/yield-text';
import { sentences, tableOf, type Findings } from './table';

/** So many cells of the parts table say what a part is. The rest are its stresses. */
const OWN_CELLS = 5;

function padsText(design: Design) {
  const { pads } = design;
  const fitted = placesOnPads(design);
  return (
    fitted.length > 0 &&
    `The pads, from the input: ${fitted.map((part, k) => `${pads[k]}, ${part ? designatorOf(part) : emptyPadText(pads[k]!)}`).join('; ')}.`
  );
}

export function partsOf({ design }: Snapshot): Findings {
  const { headings, rows } = partsTable(design, null, true);
  const bands = bandsOrFrequency(design.bands, design.frequency);
  return {
    tables: tableOf(
      'Parts',
      headings,
      rows.map(([name, part, value, tolerance, quantity]) => [
        name!,
        part!,
        value!,
        tolerance! && `±${tolerance}`,
        hasRepeat(design) ? quantity! : '',
      ]),
    ),
    warnings: listedPlaces(design).flatMap((place) => {
      const { element } = place;
      const caution = partCaution(element, bands);
      const faults =
        isLine(element) && isPrinted(element.values)
          ? validityWarnings(element.values, design.frequency)
          : [];
      return sentences(
        caution && `${designatorOf(place)} ${caution}.`,
        ...faults.map((fault) => `${designatorOf(place)}: ${fault}`),
      );
    }),
    notes: sentences(padsText(design), ...leftOutOfList(design), ...numberNotes(design)),
  };
}

export function stressesOf({ design }: Snapshot): Findings | null {
  const stresses = hasStresses(design) && ask(stressQuery, design, design.bands).value;
  if (!stresses) return null;
  const { power } = design;
  const { headings, rows } = partsTable({ ...design, pads: [] }, stresses, true);
  const stressCells = (row: readonly string[]) => [row[0]!, ...row.slice(OWN_CELLS)];
  const cores = listedPlaces(design).flatMap((place) => {
    const { values } = place.element;
    const heat =
      power !== null &&
      'core' in values &&
      coreHeatText(values, stresses[place.index], power, design.duty);
    return heat ? { ...heat, name: designatorOf(place) } : [];
  });
  return {
    tables: tableOf('Stresses', stressCells(headings), rows.map(stressCells)),
    warnings: sentences(...cores.map(({ name, warning }) => warning && `${name}: ${warning}`)),
    notes: cores.map(({ name, note }) => `${name}: ${note}`),
  };
}

export function yieldText({ design }: Snapshot) {
  if (!hasTolerances(design)) return null;
  const why = whyNotJudged(design);
  if (why) return why;
  const vswr = design.vswrLimit;
  const { value } = ask(yieldQuery, design);
  const test = design.goals.length > 0 ? 'meet every goal' : `keep to a VSWR of ${plain(vswr)}`;
  return [
    `With each value spread evenly over its tolerance, ${percentText(value ?? NaN)} of ${counted(YIELD_BUILDS, 'build')} ${test}.`,
    ...yieldCaveats(design),
  ].join(' ');
}

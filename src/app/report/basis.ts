import { groups } from 'd3-array';
import { measuredRuns } from '../../network/data/gaps';
import { spansText } from '../../text/coverage-text';
import { listedPlaces } from '../../files/writers/listed-places';
import type { Snapshot } from '../../link/link';
import type { Element } from '../../network/circuit/design';
import { designatorOf } from '../../network/circuit/designators';
import { isBlackBox, isLine, kindOf, nameOf, valuesOf } from '../../network/circuit/element';
import { allPlacesOf, isCircuit } from '../../network/circuit/tree';
import type { DataFile } from '../../network/data/data-file';
import { dataOf, filesInUse, removedLine } from '../../network/circuit/measured';
import type { Stocked } from '../../network/kinds/part-models';
import { FAMILIES } from '../../network/parts/families';
import { inEachState } from '../../network/sweep/states';
import { counted, grouped, listed, valueText } from '../../text/display';
import { partText } from '../../text/part-text';
import { removedText } from '../../text/removal-text';
import { CORE_CREDIT, CORES_VARY } from '../../text/winding-text';
import { sentences } from './table';

// The data and the models that a report's figures rest on.

const fileText = (file: DataFile) =>
  `${file.name}: ${counted(file.frequencies.length, 'point')}${file.thinnedFrom ? `, thinned from ${grouped(file.thinnedFrom)}` : ''}, ${spansText(measuredRuns(file))}${file.isUncalibrated ? ', not calibrated' : ''} (checksum ${file.id}).`;

const STRAYS = ['q', 'q1', 'q2', 'qat', 'esr', 'esl', 'cp', 'via', 'loss', 'leak'];

function valuesText(element: Element, keys: readonly string[]) {
  const { parameters } = kindOf(element);
  const values = valuesOf(element);
  return keys
    .filter((key) => parameters[key] && values[key] && values[key] !== parameters[key].fallback)
    .map((key) => valueText(parameters[key]!, values[key]))
    .join(', ');
}

function modelText(element: Element): string | null {
  const { values } = element;
  const strays = valuesText(element, STRAYS);
  const more = (text: string) => (strays ? `${text}, with ${strays}` : text);
  if (element.kind === 'file' || 'of' in values) return null;
  if (dataOf(element)) return more('the maker’s S-parameters');
  if (isBlackBox(element))
    return `typed, and the same at every frequency: ${valuesText(element, Object.keys(kindOf(element).parameters))}`;
  if ('core' in values)
    return more(
      values.core === 'air'
        ? 'Wheeler’s and Medhurst’s formulas'
        : 'the core’s published permeability and loss',
    );
  if (isLine(element) && element.values.medium !== 'ideal')
    return {
      cable: `AC6LA’s cable model, with ${valuesText(element, ['z0', 'vf', 'k0', 'k1', 'k2'])}`,
      microstrip: 'Hammerstad and Jensen’s microstrip, with dispersion and smooth copper',
      cpwg: 'a field solution of the cross-section, with dispersion and smooth copper',
    }[element.values.medium];
  const { stock = '' } = valuesOf(element) as Stocked;
  if (Object.hasOwn(FAMILIES, stock)) return more(`typical of “${FAMILIES[stock]!.name}”`);
  return strays || 'ideal';
}

export function basisOf({ design, view }: Snapshot): string[] {
  const places = listedPlaces(design);
  const files = new Set(
    [...inEachState(design), ...view.pins.map((pin) => pin.design)].flatMap((own) =>
      filesInUse(own),
    ),
  );
  const through = removedLine(design.load);
  const inLoad = allPlacesOf(design).filter(
    ({ top, element }) => top < 0 && !('of' in element.values),
  );
  const hasCore = places.some(
    ({ element: { values } }) => 'core' in values && values.core !== 'air',
  );
  return sentences(
    ...[...files].map(fileText),
    through && `The load was measured through ${removedText(through)}, which is removed.`,
    isCircuit(design.load) &&
      `The load is a model: ${inLoad.map(({ element }) => `${nameOf(element)} ${partText(element)}`).join('; ')}.`,
    ...groups(places, ({ element }) => modelText(element)).map(
      ([model, same]) => model && `${listed(same.map(designatorOf))}: ${model}.`,
    ),
    hasCore && `${CORES_VARY} ${CORE_CREDIT}`,
  );
}

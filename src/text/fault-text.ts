import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { kindOf, valuesOf } from '../network/circuit/element';
import type { RealParameter } from '../network/circuit/parameter';
import { placesOf } from '../network/circuit/tree';
import type { Diagnosis, Fault } from '../network/fitting/faults';
import type { Remedy } from '../network/fitting/remedy';
import { listed } from './bound-text';
import { capitalised, plain, shortQuantity } from './display';
import { figureText } from './goal-text';

const nameAt = ({ elements }: Design, index: number) => designatorOf(placesOf(elements)[index]!);

/** A value for one key of a part. Without one, the design's own. */
function sizeText(
  { elements }: Design,
  { index, key, value }: { index: number; key: string; value?: number },
) {
  const { element } = placesOf(elements)[index]!;
  const { unit, name } = kindOf(element).parameters[key] as RealParameter;
  return (
    shortQuantity(value ?? Number(valuesOf(element)[key]), unit, 3) + (unit ? '' : ` (${name})`)
  );
}

const nodeText = (design: Design, node: number) =>
  node === 0
    ? 'at the input'
    : node === design.elements.length
      ? 'at the load'
      : `behind ${nameAt(design, node - 1)}`;

/** As a clause: "C2 is 4.7 pF, not 3.9 pF". */
export function faultText(design: Design, fault: Fault): string {
  switch (fault.type) {
    case 'none':
      return 'the board is as designed';
    case 'value':
      return `${nameAt(design, fault.index)} is ${sizeText(design, fault)}, not ${sizeText(design, { ...fault, value: undefined })}`;
    case 'missing':
    case 'shorted':
      return `${nameAt(design, fault.index)} is ${fault.type}`;
    case 'swapped':
      return `${nameAt(design, fault.index)} and ${nameAt(design, fault.other)} are swapped`;
    case 'line':
      return `there is ${plain(fault.value, 3)}° more line ${nodeText(design, fault.node)}`;
    case 'pad':
      return `there is ${shortQuantity(fault.value, 'F', 2)} to ground ${fault.node === undefined ? 'at every pad' : nodeText(design, fault.node)}`;
  }
}

const MOST_TIES = 3;

export function diagnosisText(design: Design, { explanations, isExplained }: Diagnosis) {
  const first = faultText(design, explanations[0]!.fault);
  if (!isExplained)
    return `No one fault explains the measurement. The nearest is that ${first}. Look for two faults, or check the load and the calibration.`;
  const ties = explanations
    .filter(({ isTied }) => isTied)
    .map(({ fault }) => faultText(design, fault));
  const more = ties.length > MOST_TIES ? [`${ties.length - MOST_TIES} more`] : [];
  return ties.length === 0
    ? `${capitalised(first)}.`
    : `${capitalised(first)}. The data cannot tell that from ${ties.length > 1 ? 'these' : 'this'}: ${listed([...ties.slice(0, MOST_TIES), ...more])}.`;
}

/** Null where there is nothing to do. */
export function remedyText(design: Design, fault: Fault, { change, before, after }: Remedy) {
  if (fault.type === 'none') return null;
  const deed =
    fault.type === 'value'
      ? `Change ${nameAt(design, fault.index)} for one that acts as ${sizeText(design, { ...fault, value: undefined })}`
      : fault.type === 'swapped'
        ? 'Swap them back'
        : 'index' in fault
          ? `${fault.type === 'missing' ? 'Fit or resolder' : 'Clear the short across'} ${nameAt(design, fault.index)}`
          : change &&
            `Change ${nameAt(design, change.index)} from ${sizeText(design, { ...change, value: undefined })} to ${sizeText(design, change)}`;
  if (!deed) return 'No one part makes up for that.';
  const [was, is] = [before, after].map(({ vswr }) => figureText('vswr', vswr?.value));
  return `${deed}.${after.vswr ? ` The worst VSWR then goes from ${was} to ${is}.` : ''}`;
}

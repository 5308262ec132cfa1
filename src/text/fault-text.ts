import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { kindOf, valuesOf } from '../network/circuit/element';
import type { RealParameter } from '../network/circuit/parameter';
import { placesOf } from '../network/circuit/tree';
import type { Diagnosis, Fault } from '../network/fitting/faults';
import type { Remedy } from '../network/fitting/remedy';
import type { Stocked } from '../network/kinds/part-models';
import { capitalised, plain, shortQuantity } from './display';
import { figureText, stateName } from './goal-text';
import { quoted } from './refusal';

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

const numberOf = ({ part }: Stocked = {}) => (part ? ` (${part})` : '');

const nodeText = (design: Design, node: number) =>
  node === 0
    ? 'at the input'
    : node === design.elements.length
      ? 'at the load'
      : `between ${nameAt(design, node - 1)} and ${nameAt(design, node)}`;

/** As a clause: "C2 is 4.7 pF, not 3.9 pF". */
export function faultText(design: Design, fault: Fault): string {
  switch (fault.type) {
    case 'none':
      return 'the board is as designed';
    case 'state':
      return `the board is as designed, and was measured with ${quoted(stateName(design, fault.state))}`;
    case 'value':
      return `${nameAt(design, fault.index)} ${fault.values && !fault.values['stock'] ? 'acts as' : 'is'} ${sizeText(design, fault)}${numberOf(fault.values)}, not ${sizeText(design, { ...fault, value: undefined })}`;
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
  const more = ties.length > MOST_TIES ? [`one of ${ties.length - MOST_TIES} more`] : [];
  return ties.length === 0
    ? `${capitalised(first)}.`
    : `${capitalised(first)}. Or else ${[...ties.slice(0, MOST_TIES), ...more].join(', or ')}: the data cannot tell these apart.`;
}

/** Null where there is nothing to do. */
export function remedyText(design: Design, fault: Fault, { change, before, after }: Remedy) {
  if (fault.type === 'none' || fault.type === 'state') return null;
  const deed =
    fault.type === 'value'
      ? `Change ${nameAt(design, fault.index)} to ${sizeText(design, { ...fault, value: undefined })}${numberOf(valuesOf(placesOf(design.elements)[fault.index]!.element))}`
      : fault.type === 'swapped'
        ? 'Swap them back'
        : 'index' in fault
          ? `${fault.type === 'missing' ? 'Fit or resolder' : 'Clear the short across'} ${nameAt(design, fault.index)}`
          : change &&
            `Change ${nameAt(design, change.index)} from ${sizeText(design, { ...change, value: undefined })} to ${sizeText(design, change)}`;
  if (!deed)
    return `Changing one part would gain next to nothing.${before.vswr ? ` The worst VSWR is ${figureText('vswr', before.vswr.value)}.` : ''}`;
  const [was, is] = [before, after].map(({ vswr }) => figureText('vswr', vswr?.value));
  if (after.vswr && was === is) return `${deed} if you like, but the worst VSWR stays at ${is}.`;
  return `${deed}.${after.vswr ? ` The worst VSWR then goes from ${was} to ${is}.` : ''}`;
}

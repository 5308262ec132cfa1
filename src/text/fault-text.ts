import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { kindOf, valuesOf } from '../network/circuit/element';
import type { RealParameter } from '../network/kinds/parameter';
import { placesOf } from '../network/circuit/tree';
import type { Diagnosis, Explanation } from '../network/fitting/diagnosis';
import { isInCopper, singleFaults, type Fault } from '../network/fitting/faults';
import type { Remedy } from '../network/fitting/remedy';
import type { Stocked } from '../network/kinds/part-models';
import { capitalised, fixed, plain, shortQuantity } from './display';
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
    case 'both':
      return `${faultText(design, fault.first)}, and ${faultText(design, fault.second)}`;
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

export function diagnosisText(design: Design, { explanations, explains, noise }: Diagnosis) {
  const [{ fault, residual }] = explanations as [Explanation];
  const first = faultText(design, fault);
  if (explains === 'little')
    return `No one or two faults explain the measurement. The nearest is that ${first}. Check the load and the calibration.`;
  if (explains === 'most')
    return `Most of the difference goes if ${first}. But that leaves ${fixed(residual, 4)} in Γ, where the noise is ${fixed(noise, 4)}, so something else differs too.`;
  const ties = explanations
    .filter(({ isTied }) => isTied)
    .map(({ fault }) => faultText(design, fault));
  const more = ties.length > MOST_TIES ? [`one of ${ties.length - MOST_TIES} more`] : [];
  return ties.length === 0
    ? `${capitalised(first)}.`
    : `${capitalised(first)}. Or else ${[...ties.slice(0, MOST_TIES), ...more].join(', or ')}: the data cannot tell these apart.`;
}

function deedText(design: Design, fault: Fault, { change }: Remedy) {
  switch (fault.type) {
    case 'value':
      return `change ${nameAt(design, fault.index)} to ${sizeText(design, { ...fault, value: undefined })}${numberOf(valuesOf(placesOf(design.elements)[fault.index]!.element))}`;
    case 'swapped':
      return `swap ${nameAt(design, fault.index)} and ${nameAt(design, fault.other)} back`;
    case 'missing':
      return `fit or resolder ${nameAt(design, fault.index)}`;
    case 'shorted':
      return `clear the short across ${nameAt(design, fault.index)}`;
    default:
      return (
        isInCopper(fault) &&
        change &&
        `change ${nameAt(design, change.index)} from ${sizeText(design, { ...change, value: undefined })} to ${sizeText(design, change)}`
      );
  }
}

/** Null where there is nothing to do. A result is promised only where the faults explain all. */
export function remedyText(
  design: Design,
  { explanations, explains, remedy }: Diagnosis & { remedy: Remedy },
) {
  const { fault } = explanations[0]!;
  const { before, after } = remedy;
  if (explains === 'little' || fault.type === 'none' || fault.type === 'state') return null;
  const deeds = singleFaults(fault).flatMap((one) => deedText(design, one, remedy) || []);
  const deed = deeds.length > 0 && capitalised(deeds.join(', and '));
  if (explains === 'most') return deed ? `${deed}, and then measure again.` : null;
  if (!deed)
    return `Changing one part would gain next to nothing.${before.vswr ? ` The worst VSWR is ${figureText('vswr', before.vswr.value)}.` : ''}`;
  const [was, is] = [before, after].map(({ vswr }) => figureText('vswr', vswr?.value));
  if (after.vswr && was === is) return `${deed} if you like, but the worst VSWR stays at ${is}.`;
  return `${deed}.${after.vswr ? ` The worst VSWR then goes from ${was} to ${is}.` : ''}`;
}

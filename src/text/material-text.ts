import { HUNDRED_FEET, type Cable } from '../network/lines/cable';
import { isSameCable, listedAs } from '../network/lines/cables';
import { matchedDbPerMetre } from '../network/lines/data-sheet';
import { substrateName } from '../network/lines/substrates';
import type { Material } from '../network/circuit/line-synthesis';
import { plain, significant } from './display';
import { MEDIUM_NAMES, mediumName } from './line-text';

/** "RG-213", "RG-213, edited", "Microstrip on FR-4". */
export function materialName(material: Material): string {
  if (material.medium !== 'cable')
    return `${MEDIUM_NAMES[material.medium]} on ${substrateName(material) ?? `εᵣ ${plain(material.er)}`}`;
  const listed = listedAs(material.name);
  return mediumName(material) + (listed && !isSameCable(listed.cable, material) ? ', edited' : '');
}

export const lossText = (cable: Cable, frequency: number, isInFeet: boolean) =>
  `${significant(matchedDbPerMetre(cable, frequency) * (isInFeet ? HUNDRED_FEET : 100), 3)} dB/100 ${isInFeet ? 'ft' : 'm'}`;

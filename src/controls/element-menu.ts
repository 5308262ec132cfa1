import { KINDS } from '../network/circuit/element';
import { addElement } from '../state/elements';
import { chooseMedium } from '../state/medium';

const MEDIA = [
  ['cable', 'Cable…'],
  ['microstrip', 'Microstrip…'],
  ['cpwg', 'Coplanar line…'],
] as const;

/** Every kind that can be added, at a place in the list or else next to the load. */
export const kindEntries = (place?: number) =>
  ['Series', 'Shunt', 'Lines', 'Blocks'].flatMap((group) => [
    group,
    ...[...KINDS]
      .filter(([, kind]) => kind.group === group)
      .map(([key, { name }]) => ({ label: name, run: () => addElement(key, place) })),
    ...(group === 'Lines' ? MEDIA : []).map(([medium, label]) => ({
      label,
      run: () => chooseMedium({ place, medium }),
    })),
  ]);

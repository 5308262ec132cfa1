import { READY_MADE } from '../network/circuit/edits';
import { KINDS } from '../network/circuit/element';
import { openDialog } from '../state/dialogs';
import { chooseMeasuredPart, reshape, withInserted, type Position } from '../state/nesting';

const MEDIA = [
  ['cable', 'Cable…'],
  ['microstrip', 'Microstrip…'],
  ['cpwg', 'Coplanar line…'],
] as const;

const CIRCUITS = [
  ['trap', 'Trap', 'a coil and a capacitor in parallel'],
  ['biasFeed', 'Bias feed', 'a choke, a bypass and a resistor'],
  ['bridgedT', 'Bridged T', 'an attenuator, to start from'],
] as const;

/** Every kind that can be added, and the circuits that are ready made. */
export function kindEntries(at: Position = {}) {
  const insert = (build: Parameters<typeof withInserted>[2]) => () =>
    void reshape((design) => withInserted(design, at, build));
  const kinds = ['Series', 'Shunt', 'Lines', 'Blocks'].flatMap((group) => [
    group,
    ...[...KINDS]
      .filter(([, kind]) => kind.group === group)
      .map(([key, { name }]) => ({ label: name, run: insert((_, make) => make.element(key)) })),
    // A line inside a circuit gets its medium on its card.
    ...(group === 'Lines' && !at.circuit ? MEDIA : []).map(([medium, label]) => ({
      label,
      run: () => openDialog({ name: 'medium', question: { place: at.place, medium } }),
    })),
  ]);
  return [
    ...kinds,
    'Circuits',
    ...CIRCUITS.map(([key, label, hint]) => ({ label, hint, run: insert(READY_MADE[key]) })),
    ...(['series', 'shunt'] as const).map((mount) => ({
      label: `Measured one-port in ${mount}…`,
      run: () =>
        chooseMeasuredPart((design, part) =>
          withInserted(design, at, (_, make) => make.branch(mount, [], part)),
        ),
    })),
  ];
}

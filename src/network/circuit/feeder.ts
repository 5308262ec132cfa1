import { UNPLACED } from './fold';
import { isMeasured } from './measured';
import type { Design, Element } from './design';
import { nextId } from './element';
import type { LineValues } from '../kinds/lines';
import { metresOf } from '../lines/line';

// To remove a line says where a load was measured. If that line stays connected, it is in the chain too.

/** Where the matching network is built: at which end of the line. */
export type Site = 'antenna' | 'radio';

const SHAPE = ['medium', 'len', 'deg', 'z0', 'vf', 'k0', 'k1', 'k2', 'loss'];

const isSameLine = (one: object, other: object) =>
  SHAPE.every((key) => Reflect.get(one, key) === Reflect.get(other, key));

/** The place in the chain of the line that was removed from the load; −1 if it is not there. */
export function feederIndex({ load, elements }: Design): number {
  const through = isMeasured(load) && load.through;
  return through
    ? elements.findIndex(({ kind, values }) => kind === 'line' && isSameLine(values, through))
    : -1;
}

/** With the line in front of the whole network, behind it, or not in the chain. */
export function withFeederFor(design: Design, site: Site | null): Design {
  const { load, elements } = design;
  if (!isMeasured(load) || !load.through) return design;
  const index = feederIndex(design);
  const feeder: Element = elements[index] ?? {
    ...UNPLACED,
    id: nextId(design),
    kind: 'line',
    values: load.through,
  };
  const network = elements.filter((element) => element !== feeder);
  return {
    ...design,
    elements: site === 'antenna' ? [feeder, ...network] : site ? [...network, feeder] : network,
  };
}

/** With another line removed from the load, or none. Its copy in the chain follows. */
export function withLineRemoved(design: Design, through?: LineValues): Design {
  const { load, elements } = design;
  if (!isMeasured(load)) return design;
  const index = feederIndex(design);
  const feeder = elements[index] as Element<'line'> | undefined;
  const { vmax, imax, pmax } = feeder?.values ?? {};
  const ratings = Object.fromEntries(
    Object.entries({ vmax, imax, pmax }).filter(([, value]) => value),
  );
  const copies =
    through && feeder && metresOf(through) >= 0
      ? [{ ...feeder, values: { ...through, ...ratings } }]
      : [];
  return {
    ...design,
    load: { file: load.file, port: load.port, ...(through && { through }) },
    elements: feeder ? elements.toSpliced(index, 1, ...copies) : elements,
  };
}

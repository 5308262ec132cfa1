import type { Design } from '../circuit/design';
import { isPart, valuesOf, withValues } from '../circuit/element';
import { allPlacesOf, mapChains } from '../circuit/tree';
import { isLocked, sizesOf } from '../circuit/variables';

/** A value that a fit may change. It goes by its element's identity, since it may lie in the load. */
export interface Free {
  readonly id: number;
  readonly key: string;
  readonly value: number;
  readonly min?: number;
  readonly max?: number;
}

/** The sizes of all that is not locked, in the load too. An RLC is locked against the optimiser, and is there to be fitted. */
export function freeIn(design: Design): Free[] {
  const places = new Map(
    allPlacesOf(design)
      .filter(({ isInUse }) => isInUse)
      .map((place) => [place.element.id, place]),
  );
  return [...places.values()]
    .filter(
      ({ element }) =>
        (!isLocked(element) || isPart(element, 'rlc')) && !('core' in element.values),
    )
    .flatMap((place) => {
      const { min, max } = valuesOf(place.element) as Pick<Free, 'min' | 'max'>;
      return sizesOf(place).flatMap(({ key, value }) =>
        value > 0 ? { id: place.element.id, key, value, min, max } : [],
      );
    });
}

export const withFree = (design: Design, free: readonly Free[], values: readonly number[]) =>
  mapChains(design, (chain) =>
    chain.map((element) =>
      free.reduce(
        (last, { id, key }, k) =>
          id === element.id ? withValues(last, { [key]: values[k] }) : last,
        element,
      ),
    ),
  );

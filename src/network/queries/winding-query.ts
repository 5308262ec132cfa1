import type { Design, Element } from '../circuit/design';
import { withReplaced } from '../circuit/edits';
import { createElement, elementWith, mountOf } from '../circuit/element';
import { placesOf } from '../circuit/tree';
import type { Span } from '../data/data-file';
import type { Choice } from '../parts/winder';
import { ratingsOf } from '../circuit/ratings';
import type { Stress } from '../power/stress';
import type { Query } from './query';
import { stressQuery } from './power-queries';

/** A wound coil in an inductor's place, with that one's ratings. */
export function asWound(old: Element, winding: Choice['winding'], design: Design): Element {
  const { vmax, imax, pmax } = ratingsOf(old);
  const coil = createElement(old.id, `${mountOf(old)!}-coil`, design, {
    vmax,
    imax,
    pmax,
    ...winding,
  });
  return elementWith({ ...old, kind: coil.kind }, coil.values);
}

interface Asked {
  readonly id: number;
  readonly choices: readonly Choice[];
  readonly bands: readonly Span[];
}

/** What each choice would have to stand in the place of one inductor. */
export const windingStressQuery: Query<(Stress | undefined)[], Asked> = {
  name: 'winding stress',
  key: (design, { id, choices, bands }) => [choices, id, bands, design],
  milliseconds: (design, { choices, bands }) =>
    choices.length * stressQuery.milliseconds(design, bands),
  run(design, { id, choices, bands }) {
    const index = placesOf(design.elements).findIndex(({ element }) => element.id === id);
    return choices.map(({ winding }) => {
      const wound = withReplaced(design, id, (old) => [asWound(old, winding, design)]);
      return stressQuery.run(wound, bands)[index];
    });
  },
};

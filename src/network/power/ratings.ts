import type { Element } from '../circuit/design';
import type { Ratings } from '../kinds/parameters';

export const RATING_KEYS = ['vmax', 'imax', 'pmax'] as const;

export const ratingsOf = ({ values }: Element) => values as Ratings;

export const isRated = (element: Element) =>
  !element.bypassed && RATING_KEYS.some((key) => key in element.values);

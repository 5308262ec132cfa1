import type { Element } from './design';
import type { Ratings } from '../kinds/parameters';
import { isInUse } from './fold';

export const RATING_KEYS = ['vmax', 'imax', 'pmax'] as const;

export const ratingsOf = ({ values }: Element) => values as Ratings;

export const isRated = (element: Element) =>
  isInUse(element) && RATING_KEYS.some((key) => key in element.values);

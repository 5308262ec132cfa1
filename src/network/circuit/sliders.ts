import { RANGE_KEYS, ratings, STOCK_KEYS } from '../kinds/parameters';
import type { Element } from './design';
import { kindOf, valuesOf } from './element';

/** They say what a part must stand or may be, and are no values of it. */
const isSetting = (key: string) =>
  key in ratings || [...RANGE_KEYS, ...STOCK_KEYS, 'tol', 'pm', 'at', 'qat'].includes(key);

/** The values of an element that have sliders. One behind its "more" counts once it has been set. */
export const sliderKeysOf = (element: Element) =>
  Object.entries(kindOf(element).parameters).flatMap(([key, parameter]) => {
    const value = valuesOf(element)[key];
    const isUnset =
      parameter.secondary &&
      (typeof parameter.fallback === 'function' || value === parameter.fallback);
    if (value === undefined || isUnset || isSetting(key)) return [];
    if (parameter.type !== 'complex') return key;
    return (parameter.form === 'polar' ? ['mag', 'deg'] : ['re', 'im']).map(
      (part) => `${key}.${part}`,
    );
  });

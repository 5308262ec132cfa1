import { roundToDigits } from '../math/rounding';
import type { Design, Element } from '../network/circuit/design';
import { kindOf, valuesOf } from '../network/circuit/element';
import { hasRepeat } from '../network/circuit/fold';
import { allPlacesOf } from '../network/circuit/tree';
import { accessTo, type Access, type Varied } from '../network/circuit/variation';
import type { RealParameter } from '../network/kinds/parameter';
import { RANGE_KEYS, ratings, STOCK_KEYS, type Adjustable } from '../network/kinds/parameters';
import { setDesign, setLayers, setView, useStore } from './store';

// Choosing what the sweep goes over.

const POINTS = 201;

/** They say what a part must stand or may be, and are no values of it. */
const isSetting = (key: string) =>
  key in ratings || [...RANGE_KEYS, ...STOCK_KEYS, 'tol', 'pm', 'at', 'qat'].includes(key);

/** The values of an element that have sliders. One behind its "more" counts once it has been set. */
const keysOf = (element: Element) =>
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

/** The part's own range, or else one about its value. */
function usualRange(design: Design, { key }: Varied, { value, unit, domain, place }: Access) {
  const span = (start: number, stop: number, isLog = false) => ({
    start: Math.max(roundToDigits(start, 2), domain.min ?? -Infinity),
    stop: Math.min(roundToDigits(stop, 2), domain.max ?? Infinity),
    isLog,
  });
  const size = Number.isFinite(value) ? Math.abs(value) : 0;
  const kind = place && kindOf(place.element);
  const { min = 0, max } = (kind?.sizes?.includes(key) ? place!.element.values : {}) as Adjustable;
  if (max !== undefined && max > min)
    return { start: min, stop: max, isLog: min > 0 && max > 5 * min };
  if (key === 'repeat') return span(1, Math.max(10, 2 * value));
  if (key.endsWith('.deg')) return span(-180, 180);
  const slider = (kind?.parameters[key] as RealParameter | undefined)?.slider(design);
  if (slider?.scale === 'linear')
    return span(key === 'k' && value >= 0 ? 0 : slider.low, Math.max(slider.high, 2 * size));
  if (/\.(mag)$/.test(key)) return span(0, 2 * size || 1);
  if (value > 0 && size > 0 && !/\.(x|im)$|^r[12]$/.test(key))
    return span(size / 5, size * 5, true);
  if (slider?.scale === 'log') return span(slider.low, slider.high, true);
  const reach = Math.max(3 * size, unit === 'Ω' ? 2 * design.z0 : 0) || 1;
  return span(-reach, reach);
}

/** Geometry then shows the fixed points' loci too, if it shows the fixed points. */
export function sweepValue(varied: Varied) {
  const { design, view } = useStore.getState();
  const range = usualRange(design, varied, accessTo(design, varied)!);
  setDesign({ vary: { ...varied, ...range, points: POINTS } });
  setView({ panel: 'sweep' });
  setLayers({ locus: true, 'fixed-locus': view.layers['fixed-locus'] || view.layers.fixed });
}

const entriesFor = (design: Design, id: number | null, keys: readonly string[]) =>
  keys.flatMap((key) => {
    const access = accessTo(design, { id, key });
    const checked = design.vary?.id === id && design.vary.key === key;
    return access
      ? { access, checked, run: () => (checked ? sweepFrequency() : sweepValue({ id, key })) }
      : [];
  });

export const sweepFrequency = () => setDesign({ vary: null });

/** Each value of one element that can be swept, with the way to start that and to end it. */
export const sweepsOf = (design: Design, element: Element) =>
  entriesFor(design, element.id, keysOf(element));

export const allSweepsOf = (design: Design) => [
  ...[
    ...new Set(allPlacesOf(design).flatMap(({ element, isInUse }) => (isInUse ? element : []))),
  ].flatMap((element) => sweepsOf(design, element)),
  ...entriesFor(design, null, ['load.r', 'load.x', ...(hasRepeat(design) ? ['repeat'] : [])]),
];

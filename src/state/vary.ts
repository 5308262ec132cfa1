import { roundToDigits } from '../math/rounding';
import type { Design, Element } from '../network/circuit/design';
import { kindOf } from '../network/circuit/element';
import { hasRepeat } from '../network/circuit/fold';
import { sliderKeysOf } from '../network/circuit/sliders';
import { allPlacesOf } from '../network/circuit/tree';
import { accessTo, type Access, type Varied } from '../network/circuit/variation';
import type { RealParameter } from '../network/kinds/parameter';
import type { Adjustable } from '../network/kinds/parameters';
import { setDesign, setLayers, setView, useStore } from './store';

// Choosing what the sweep goes over.

const POINTS = 201;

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
  if (key.endsWith('.mag')) return span(0, 2 * size || 1);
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
  entriesFor(design, element.id, sliderKeysOf(element));

export const allSweepsOf = (design: Design) => [
  ...[
    ...new Set(allPlacesOf(design).flatMap(({ element, isInUse }) => (isInUse ? element : []))),
  ].flatMap((element) => sweepsOf(design, element)),
  ...entriesFor(design, null, ['load.r', 'load.x', ...(hasRepeat(design) ? ['repeat'] : [])]),
];

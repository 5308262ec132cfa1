import { bisectLeft } from 'd3-array';
import { div, ZERO, type Complex } from '../../math/complex';
import { IDENTITY, multiply, type Mobius } from '../../math/mobius';
import { toSphere, type Point } from '../../math/point';
import { isAmplifier } from '../amplifier/active';
import type { Design, Element } from '../circuit/design';
import { isPart, kindOf, mountOf, partOf, valuesOf } from '../circuit/element';
import { hasRepeat, isInUse } from '../circuit/fold';
import { chainPort, twoPortOf } from '../circuit/ports';
import { sourcePoint } from '../circuit/source';
import type { Mount } from '../kinds/kind';
import { bounded, type Bounded } from '../problem/bounds';
import { isCoilOrCapacitor } from '../parts/resonance';
import { chainMatrix } from '../two-port/two-port';

export const MOST_ADJUSTABLE = 4;

/** A coil, a capacitor or a resistor of the main chain that has a greatest value. */
export const isAdjustable = (element: Element) =>
  isPart(element, 'r', 'l', 'c') && 'max' in element.values && isInUse(element);

/** Adjustable or fixed. */
export const isOfTuner = (element: Element) =>
  isAdjustable(element) || (isCoilOrCapacitor(element) && isInUse(element));

/** The place of the capacitor that a relay moves, and of the part that it passes. */
export function relayIn({ elements }: Design): readonly [number, number] | null {
  const place = elements.findIndex(
    (element) => isAdjustable(element) && valuesOf(element)['relay'] === 'yes',
  );
  const other = [place + 1, place - 1].find((k) => elements[k] && isAdjustable(elements[k]));
  return place < 0 || other === undefined ? null : [place, other];
}

/** The design, and the same with its relay thrown if it has one. */
export function sidesOfRelay(design: Design): Design[] {
  const [one, other] = relayIn(design) ?? [];
  if (one === undefined) return [design];
  const { elements } = design;
  return [
    design,
    { ...design, elements: elements.with(one, elements[other!]!).with(other!, elements[one]!) },
  ];
}

export interface Dial {
  readonly variable: Bounded;
  readonly mount: Mount;
  /** What it adds at its least and its greatest value: a normalised impedance in series, or an admittance in shunt. */
  readonly ends: readonly [Complex, Complex];
  /** Whether that grows with its value, and not with 1 over it. */
  readonly isDirect: boolean;
  /** The fixed parts between it and the next dial or the load. */
  readonly behind: Mobius;
}

/** A design at one frequency, as fixed two-ports and dials that each add along a straight line. */
export interface Tuner {
  readonly source: Point;
  readonly ahead: Mobius;
  readonly dials: readonly Dial[];
  /** Each fixed coil or capacitor: the next dial behind it, and a map from the pair in front of that, or the load's, to its volts. */
  readonly probes: readonly { readonly dial: number; readonly m: Mobius }[];
}

const ANY = { lmin: null, lmax: null, cmin: null, cmax: null };

/** A series capacitor or a shunt coil of no value is a break, which no line reaches. */
const LEAST_SHARE = 1e-4;

export type TunerFault = 'none' | 'many' | 'repeat' | 'active' | 'source' | 'blocked';

export function tunerOf(design: Design): Tuner | TunerFault {
  const { elements, frequency, z0 } = design;
  const places = [...elements.keys()].filter((k) => isAdjustable(elements[k]!));
  if (places.length === 0) return 'none';
  if (places.length > MOST_ADJUSTABLE) return 'many';
  if (hasRepeat(design)) return 'repeat';
  if (isAmplifier(design)) return 'active';
  const source = sourcePoint(design);
  if (toSphere(source)[0] <= 1e-9) return 'source';
  const fixed = [-1, ...places].map((place, k) =>
    place + 1 === (places[k] ?? elements.length)
      ? IDENTITY
      : chainMatrix(chainPort(elements.slice(place + 1, places[k]), design)),
  );
  if (fixed.includes(null)) return 'blocked';
  const dials = places.map((index, k): Dial => {
    const element = elements[index]!;
    const mount = mountOf(element)!;
    const key = partOf(element)!;
    const isDirect = (key === 'c') === (mount === 'shunt');
    const { max } = element.values as { max: number };
    const range = bounded({ index, key, value: max }, element, frequency, ANY);
    const low = range.low || (isDirect ? 0 : (range.step ?? LEAST_SHARE * max));
    const added = (value: number) => {
      const { v, i } = kindOf(element).branch!.impedance(
        { ...element.values, [key]: value },
        frequency,
      );
      const ohms = { re: i.re * z0, im: i.im * z0 };
      return mount === 'series' ? div(v, ohms) : div(ohms, v);
    };
    return {
      variable: { ...range, low },
      mount,
      isDirect,
      ends: [added(low), added(max)],
      behind: fixed[k + 1]!,
    };
  });
  const probes = elements.flatMap((element, k) => {
    if (places.includes(k) || !isOfTuner(element)) return [];
    const dial = bisectLeft(places, k);
    const behind = chainMatrix(chainPort(elements.slice(k + 1, places[dial]), design))!;
    const { b } = chainMatrix(twoPortOf(element, design))!;
    const own = mountOf(element) === 'series' ? { ...IDENTITY, a: ZERO, b } : IDENTITY;
    return { dial, m: multiply(own, behind) };
  });
  return { source, ahead: fixed[0]!, dials, probes };
}

/** A value's place on its dial's line, from 0 to 1. */
export const placeOn = ({ variable: { low, high }, isDirect }: Dial, value: number) =>
  (isDirect ? (value - low) / (high - low) : (1 / value - 1 / low) / (1 / high - 1 / low)) || 0;

export const valueOn = ({ variable: { low, high }, isDirect }: Dial, place: number) =>
  isDirect ? low + place * (high - low) : 1 / ((1 - place) / low + place / high);

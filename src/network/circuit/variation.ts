import { abs, arg, complex, polarDegrees, toDegrees, ZERO, type Complex } from '../../math/complex';
import { rememberEach } from '../../math/remember';
import { NOT_NEGATIVE, type RealParameter } from '../kinds/parameter';
import { STOCK_KEYS } from '../kinds/parameters';
import { MAX_REPEAT, type Design, type Sweep, type Value } from './design';
import { applies, kindOf, valuesOf, withValues } from './element';
import { isMeasured } from './measured';
import { allPlacesOf, isCircuit, mapChains, type Place } from './tree';

// A sweep of one of the design's values, at its frequency.

/** A key of the element with this identity, such as `c` or `z.re`. Without an element, `repeat`, or `r` or `x` of the `load` or the `source`. */
export interface Varied {
  readonly id: number | null;
  readonly key: string;
}

export interface Variation extends Sweep, Varied {}

/** The way to a value that can be swept. */
export interface Access extends Pick<RealParameter, 'name' | 'unit' | 'domain'> {
  /** NaN if it is not set. */
  readonly value: number;
  readonly place?: Place;
  readonly set: (value: number) => Design;
}

/** With another value, it is no longer a part that exists. */
export const NOT_STOCKED = Object.fromEntries(STOCK_KEYS.map((key) => [key, undefined]));

type ComplexPart = readonly [
  name: string,
  get: (z: Complex) => number,
  set: (z: Complex, to: number) => Complex,
];

export const COMPLEX_PARTS: Record<string, ComplexPart> = {
  re: ['real part', ({ re }) => re, ({ im }, to) => complex(to, im)],
  im: ['imaginary part', ({ im }) => im, ({ re }, to) => complex(re, to)],
  mag: ['magnitude', abs, (z, to) => polarDegrees(to, toDegrees(arg(z)))],
  deg: ['angle', (z) => toDegrees(arg(z)), (z, to) => polarDegrees(abs(z), to)],
};

function ofDesign(design: Design, key: string): Access | null {
  const { repeat: value } = design;
  if (key === 'repeat') {
    const domain = { min: 1, max: MAX_REPEAT, whole: true };
    return { name: 'sections', unit: '', domain, value, set: (repeat) => ({ ...design, repeat }) };
  }
  const [, end, part] = (/^(load|source)\.([rx])$/.exec(key) ?? []) as [
    string,
    ('load' | 'source')?,
    string?,
  ];
  const own = end && (design[end] ?? complex(design.z0));
  if (!own || isMeasured(own) || isCircuit(own)) return null;
  const ohms = typeof own === 'string' ? ZERO : own;
  const [, get, set] = COMPLEX_PARTS[part === 'r' ? 're' : 'im']!;
  return {
    name: `${end} ${part === 'r' ? 'resistance' : 'reactance'}`,
    unit: 'Ω',
    domain: {},
    value: own === 'open' ? NaN : get(ohms),
    set: (to) => ({ ...design, [end]: set(ohms, to) }),
  };
}

/** Null where the design has no such value. */
export function accessTo(design: Design, { id, key: path }: Varied): Access | null {
  if (id === null) return ofDesign(design, path);
  const place = allPlacesOf(design).find(({ element }) => element.id === id);
  if (!place) return null;
  const { element, index, top } = place;
  const [key = '', part] = path.split(/\.(.*)/);
  const kind = kindOf(element);
  const values = valuesOf(element);
  const parameter = Object.hasOwn(kind.parameters, key) && kind.parameters[key];
  const own = values[key];
  if (!parameter || !applies(parameter, kind, values)) return null;
  const isSize = kind.sizes?.includes(key);
  // A maker's data is of one value, and a line has only one of its two lengths.
  if (isSize && ('data' in values || 'second' in values || (own === undefined && kind.exclusive)))
    return null;
  const put = (value: Value): Design => {
    const changed = withValues(element, {
      ...(isSize && 'stock' in values && NOT_STOCKED),
      [key]: value,
    });
    return index === top
      ? { ...design, elements: design.elements.with(top, changed) }
      : mapChains(design, (chain) => chain.map((one) => (one.id === id ? changed : one)));
  };
  if (parameter.type === 'real' && part === undefined)
    return { ...parameter, place, value: (own as number | undefined) ?? NaN, set: put };
  if (parameter.type !== 'complex' || !own || !Object.hasOwn(COMPLEX_PARTS, part!)) return null;
  const [name, get, set] = COMPLEX_PARTS[part!]!;
  return {
    name: `${parameter.name} ${name}`,
    unit: part === 'deg' ? '°' : parameter.unit,
    domain: part === 'mag' ? NOT_NEGATIVE : {},
    place,
    value: get(own as Complex),
    set: (to) => put(set(own as Complex, to)),
  };
}

export const variedOf = rememberEach(
  (design: Design) => design.vary && accessTo(design, design.vary),
);

/** As a link has it: `2.c`. */
export const variedText = (design: Design) =>
  [variedOf(design)?.place?.label, design.vary!.key].filter(Boolean).join('.');

/** Whether the load can move along the sweep. */
export const movesLoad = (design: Design) =>
  !design.vary || design.vary.key.startsWith('load.') || variedOf(design)?.place?.top === -1;

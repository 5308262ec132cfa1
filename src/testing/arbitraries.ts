import fc from 'fast-check';
import { abs, complex, div, sqrt } from '../math/complex';
import { determinant, mapEntries } from '../math/mobius';
import { pairSize } from '../math/point';
import { EMPTY_DESIGN } from '../network/circuit/design';
import { createElement, KINDS } from '../network/circuit/element';
import { domainFault } from '../network/circuit/parameter';

/** Spread evenly; fc.double crowds its values near zero. */
export const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => low + ((high - low) * k) / 1e6);

export const anyComplex = (size = 3) =>
  fc.tuple(between(-size, size), between(-size, size)).map(([re, im]) => complex(re, im));

export const anyPoint = fc
  .record({ v: anyComplex(), i: anyComplex() })
  .filter((point) => pairSize(point) > 0.1);

export const anyMatrix = fc
  .record({ a: anyComplex(), b: anyComplex(), c: anyComplex(), d: anyComplex() })
  .filter((m) => abs(determinant(m)) > 0.1);

export const anyMotion = anyMatrix.map((m) => ({
  m: mapEntries(m, (entry) => div(entry, sqrt(determinant(m)))),
  root: 1,
}));

const EXTREMES = [0, 1, -1, 90, 180, -50, 50, 1e-30, 1e30, -1e30, 1e-12, 1e12, Infinity];

function anyValue(parameter, extreme) {
  if (parameter.type === 'choice') return fc.constantFrom(...parameter.options);
  if (parameter.type === 'text') return fc.constantFrom('RG-58', '50% ½″ & more');
  if (parameter.type === 'complex') {
    const part = fc.constantFrom(...EXTREMES);
    const value = extreme
      ? fc.oneof(anyComplex(), fc.record({ re: part, im: part }))
      : anyComplex();
    return value.filter((z) => !domainFault(z));
  }
  const { scale, low, high } = parameter.slider(EMPTY_DESIGN);
  const usual =
    scale === 'log'
      ? between(Math.log(low), Math.log(high)).map(Math.exp)
      : between(scale === 'signed' ? -200 : low, scale === 'signed' ? 200 : high);
  const value = extreme ? fc.oneof(usual, fc.constantFrom(...EXTREMES)) : usual;
  return value.filter((x) => !domainFault(x, parameter.domain));
}

function anyElement(kinds, extreme, media) {
  const ofKind = (name) => {
    const kind = KINDS.get(name);
    const entries = Object.entries(kind.parameters);
    const model = Object.fromEntries(entries.map(([key, p]) => [key, anyValue(p, extreme)]));
    if (media && model.medium) model.medium = fc.constantFrom(...media);
    const requiredKeys = entries.filter(([, p]) => !p.optional).map(([key]) => key);
    return fc
      .record(model, { requiredKeys })
      .filter((values) => !kind.fault?.(values) && !kind.exclusive?.every((key) => key in values))
      .map((values) => createElement(0, name, EMPTY_DESIGN, values));
  };
  return fc.oneof(...kinds.map(ofKind));
}

/** With `extreme`, values include zeros, poles and the limits of the range. */
export const anyDesign = ({
  kinds = [...KINDS.keys()].filter((kind) => kind !== 'file'),
  extreme = false,
  maxLength = 5,
  media,
} = {}) =>
  fc
    .record({
      frequency: between(0.5e9, 2e9),
      z0: fc.constantFrom(50, 75, 12.5),
      load: fc.oneof(anyComplex(200), fc.constantFrom('open', 'short', complex(-50))),
      repeat: extreme ? fc.constantFrom(1, 2, 100) : fc.constant(1),
      elements: fc.array(anyElement(kinds, extreme, media), { maxLength }),
    })
    .map((design) => ({
      ...EMPTY_DESIGN,
      ...design,
      elements: design.elements.map((element, id) => ({ ...element, id })),
    }));

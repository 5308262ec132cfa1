import fc from 'fast-check';
import { abs, complex, div, sqrt } from '../math/complex';
import { determinant, mapEntries } from '../math/mobius';
import { pairSize } from '../math/point';
import { EMPTY_DESIGN } from '../network/circuit/design';
import { createElement, KINDS } from '../network/circuit/element';
import { STOCK_KEYS } from '../network/kinds/parameters';
import { LEAF_KINDS } from '../network/kinds/kinds';
import { domainFault } from '../text/element-reasons';

/** The kinds that need neither data nor a circuit. */
export const TYPED_KINDS = Object.keys(LEAF_KINDS).filter((kind) => kind !== 'file');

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
    // A part's place in a stock is no value to draw at random.
    const entries = Object.entries(kind.parameters).filter(([key]) => !STOCK_KEYS.includes(key));
    const model = Object.fromEntries(entries.map(([key, p]) => [key, anyValue(p, extreme)]));
    if (model.turns) model.turns = fc.integer({ min: 1, max: 40 });
    for (const [key, { domain }] of entries)
      if (domain?.whole) model[key] = fc.integer({ min: 1, max: 9 });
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
export const anyDesign = ({ kinds = TYPED_KINDS, extreme = false, maxLength = 5, media } = {}) =>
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

/** Gives each element its identity and each circuit its name. */
function numbered(design) {
  let id = 0;
  let names = 0;
  const circuit = (own) => ({ ...own, name: `c${++names}`, elements: own.elements.map(element) });
  const element = (own) => ({
    ...own,
    id: id++,
    values: Object.fromEntries(
      Object.entries(own.values).map(([key, value]) => [
        key,
        value.elements ? circuit(value) : value,
      ]),
    ),
  });
  const elements = design.elements.map(element);
  return { ...design, elements, load: design.load.elements ? circuit(design.load) : design.load };
}

const anyPassiveOhms = fc
  .tuple(between(1, 200), between(-200, 200))
  .map(([re, im]) => complex(re, im));

/** Branches and groups, up to two deep, with passive ends. `accept` chooses among the leaves. */
export function anyTree({ kinds = TYPED_KINDS, extreme = false, accept = () => true } = {}) {
  const leaf = anyElement(kinds, extreme).filter(accept);
  const end = fc.oneof(fc.constantFrom('open', 'short'), anyPassiveOhms);
  const chainOf = (element) => fc.array(element, { minLength: 1, maxLength: 3 });
  const holding = (inner) => {
    const onePort = fc.record({ elements: chainOf(inner), end });
    const twoPort = fc.record({ elements: chainOf(inner), end: fc.constant('short') });
    const nested = (kind, values) =>
      fc.record(
        { kind, values, bypassed: fc.nat(11).map((k) => k === 7) },
        { noNullPrototype: true },
      );
    return fc.oneof(
      leaf,
      nested(fc.constantFrom('series-branch', 'shunt-branch'), fc.record({ of: onePort })),
      nested(
        fc.constant('group'),
        fc.record({ of: twoPort, common: onePort, beside: twoPort }, { requiredKeys: ['of'] }),
      ),
    );
  };
  const inner = fc.oneof({ arbitrary: leaf, weight: 3 }, holding(leaf));
  return fc
    .record({
      frequency: between(0.5e9, 2e9),
      z0: fc.constantFrom(50, 75),
      load: fc.oneof(anyPassiveOhms, fc.record({ elements: chainOf(inner), end: anyPassiveOhms })),
      repeat: fc.constantFrom(1, 1, 2),
      elements: chainOf(holding(inner)),
    })
    .map((design) => numbered({ ...EMPTY_DESIGN, ...design }));
}

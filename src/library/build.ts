import * as v from 'valibot';
import { MAX_DEPTH } from '../network/circuit/design';
import type { DataFile } from '../network/data/data-file';
import type { Kit } from '../network/parts/kit';
import { quoted, refuse } from '../text/refusal';
import { wellFormed } from '../link/names';
import { writeComplex } from '../link/numbers';
import type { Circuit, DesignOptions, Element } from './api';
import { checked, options } from './arguments';
import { fileBehind, isMeasurement, kitBehind, type Document } from './handles';
import { soundLink } from './opening';

const number = v.union([v.number(), v.nan()]);
const pair = v.strictTuple([number, number]);
const list = v.array(v.unknown());
const word = v.union([number, v.string()]);

const RANGE = { start: number, stop: number, points: number, log: v.optional(v.boolean()) };

const rangeText = ({ start, stop, points, log }: NonNullable<DesignOptions['sweep']>) =>
  `${start}:${stop}:${points}${log ? ':log' : ''}`;

const OPTIONS = options({
  frequency: number,
  z0: number,
  load: v.unknown(),
  source: v.unknown(),
  elements: list,
  sweep: v.strictObject(RANGE),
  vary: v.strictObject({ of: v.string(), ...RANGE }),
  bands: v.array(pair),
  goals: v.array(
    v.strictObject({
      quantity: v.string(),
      band: pair,
      max: v.optional(number),
      min: v.optional(number),
    }),
  ),
  states: v.array(
    v.strictObject({ name: v.optional(v.string()), load: v.nonNullish(v.unknown()) }),
  ),
  pads: v.array(v.string()),
  stock: options({ coils: list, capacitors: list, coilQ: number, capacitorQ: number }),
  keys: v.record(v.string(), v.optional(v.union([word, v.array(word)]))),
});

const CIRCUIT = v.strictObject({
  elements: list,
  end: v.optional(v.unknown()),
  name: v.optional(v.string()),
});
const ELEMENT = v.looseObject({ kind: v.string() });

const isCircuit = (value: unknown): value is Circuit =>
  value instanceof Object && 'elements' in value && !('link' in value);

/** It writes a link and reads that, so a design from code is held to the same rules. */
export function documentFrom(given: DesignOptions): Document {
  const {
    frequency,
    z0,
    load,
    source,
    elements = [],
    sweep,
    vary,
    bands,
    goals = [],
    states = [],
    pads,
    stock = {},
    keys = {},
  } = checked(OPTIONS, given, 'options');
  const pieces: string[] = [];
  const shelf = new Map<string, DataFile>();
  const names = new Map<Circuit, string>();
  const kits: Kit[] = [];
  const put = (key: string, text?: string | false) =>
    text && pieces.push(encodeURIComponent(wellFormed(`${key}=${text}`)));

  function nameOf(circuit: Circuit, depth: number): string {
    if (depth > MAX_DEPTH) refuse(`Circuits may lie at most ${MAX_DEPTH} deep.`);
    if (names.has(circuit)) return names.get(circuit)!;
    const { name: wanted, end = 'short' } = checked(CIRCUIT, circuit, 'circuit');
    const name = wanted && ![...names.values()].includes(wanted) ? wanted : `c${names.size + 1}`;
    names.set(circuit, name);
    putChain(`e.${name}`, circuit.elements, depth);
    put(`end.${name}`, endText(end, 'end'));
    return name;
  }

  function textOf(value: unknown, key: string, depth = 0): string | undefined {
    if (typeof value === 'number' || typeof value === 'boolean')
      return String(Number(value)).replace('Infinity', 'inf');
    if (typeof value === 'string' || value === undefined) return value;
    if (isCircuit(value)) return nameOf(value, depth + 1);
    if (!(value instanceof Object && 'frequencies' in value)) {
      const [re, im] = checked(pair, value, key);
      return writeComplex({ re, im });
    }
    const file = fileBehind(value);
    shelf.set(file.id, file);
    return file.id;
  }

  const endText = (end: unknown, key: string) =>
    isCircuit(end) || isMeasurement(end)
      ? `${isCircuit(end) ? 'circuit' : 'file'}:${textOf(end, key)}`
      : textOf(end, key);

  function putChain(key: string, chain: readonly unknown[], depth: number) {
    for (const element of chain) {
      const { kind, ...values } = checked(ELEMENT, element, 'element') as Element;
      const own = Object.entries(values).flatMap(([name, value]) => {
        const text = textOf(value, `${kind}.${name}`, depth);
        if (text?.includes(',')) refuse(`The value ${quoted(text)} of ${name} has a comma.`);
        return text === undefined ? [] : `${name}=${text}`;
      });
      put(key, `${kind}:${own.join()}`);
    }
  }

  function putSupplies(key: string, drawer: string, supplies: readonly unknown[] = []) {
    const ids = supplies.map((one) => {
      if (typeof one === 'number') return 'drawer';
      if (typeof one === 'string') return one;
      kits.push(kitBehind(one));
      return kits.at(-1)!.id;
    });
    put(key, [...new Set(ids)].join());
    put(drawer, supplies.filter((one) => typeof one === 'number').join());
  }

  put('v', '1');
  put('load', endText(load, 'load'));
  put('source', endText(source, 'source'));
  put('sweep', sweep && rangeText(sweep));
  put('vary', vary && `${vary.of}:${rangeText(vary)}`);
  put('band', bands?.map((band) => band.join(':')).join());
  put('pads', pads?.join());
  putChain('e', elements, 0);
  putSupplies('coils', 'drawer.l', stock.coils);
  putSupplies('capacitors', 'drawer.c', stock.capacitors);
  for (const { quantity, max, min, band } of goals) {
    if ((max === undefined) === (min === undefined))
      refuse('A goal needs one of max and min. For both, give two goals.');
    put('goal', [quantity, max === undefined ? 'min' : 'max', max ?? min, ...band].join(':'));
  }
  for (const { name = '', load: own } of states)
    put('state', `load=${endText(own, 'load')};name=${name}`);
  for (const [key, value] of [
    ...Object.entries({ f: frequency, z0, ql: stock.coilQ, qc: stock.capacitorQ }),
    ...Object.entries(keys),
  ])
    for (const one of [value].flat()) put(key, textOf(one, key));
  return { ...soundLink(`#${pieces.join('&')}`, shelf), kits };
}

import { writeComplex } from '../link/numbers';
import type { DataFile } from '../network/data/data-file';
import { MAX_DEPTH } from '../network/circuit/design';
import { quoted, refuse } from '../text/refusal';
import type { Circuit, DesignOptions, Element, Measurement } from './api';
import { soundLink } from './opening';

type Given = Element[string];

const isCircuit = (value: Given): value is Circuit =>
  typeof value === 'object' && 'elements' in value;

/** It writes a link and reads that, so a design from code is held to the same rules. */
export function designFrom(options: DesignOptions, dataOf: (given: Measurement) => DataFile) {
  const pieces: string[] = [];
  const shelf = new Map<string, DataFile>();
  const names = new Map<Circuit, string>();
  const put = (key: string, text?: string | false) =>
    text && pieces.push(encodeURIComponent(`${key}=${text}`));

  function nameOf(circuit: Circuit, depth: number): string {
    if (depth > MAX_DEPTH) refuse(`Circuits may lie at most ${MAX_DEPTH} deep.`);
    if (names.has(circuit)) return names.get(circuit)!;
    const name = `c${names.size + 1}`;
    names.set(circuit, name);
    putChain(`e.${name}`, circuit.elements, depth);
    put(`end.${name}`, endText(circuit.end ?? 'short'));
    return name;
  }

  function textOf(value: Given, depth = 0): string | undefined {
    if (typeof value === 'number') return String(value).replace('Infinity', 'inf');
    if (typeof value !== 'object') return value;
    if (isCircuit(value)) return nameOf(value, depth + 1);
    if (!('frequencies' in value)) return writeComplex({ re: value[0], im: value[1] });
    const file = dataOf(value);
    shelf.set(file.id, file);
    return file.id;
  }

  const endText = (end: Given) =>
    typeof end === 'object' && !Array.isArray(end)
      ? `${isCircuit(end) ? 'circuit' : 'file'}:${textOf(end)}`
      : textOf(end);

  function putChain(key: string, elements: readonly Element[], depth: number) {
    for (const { kind, ...values } of elements) {
      const keys = Object.entries(values).flatMap(([name, value]) => {
        const text = textOf(value, depth);
        if (text?.includes(',')) refuse(`The value ${quoted(text)} of ${name} has a comma.`);
        return text === undefined ? [] : `${name}=${text}`;
      });
      put(key, `${kind}:${keys.join()}`);
    }
  }

  const { frequency, z0, load, source, elements = [], sweep, bands, keys = {} } = options;
  put('v', '1');
  put('f', textOf(frequency));
  put('z0', textOf(z0));
  put('load', endText(load));
  put('source', endText(source));
  put('sweep', sweep && `${sweep.start}:${sweep.stop}:${sweep.points}${sweep.log ? ':log' : ''}`);
  put('band', bands?.map((band) => band.join(':')).join());
  putChain('e', elements, 0);
  for (const [key, value] of Object.entries(keys))
    for (const one of [value].flat()) put(key, textOf(one));
  return soundLink(`#${pieces.join('&')}`, shelf);
}

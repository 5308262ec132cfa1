import type { Element, Subcircuit, Value } from '../network/circuit/design';
import {
  applies,
  elementWith,
  isKindName,
  kindOf,
  valuesOf,
  withFallbacks,
} from '../network/circuit/element';
import type { Context, Parameter } from '../network/kinds/parameter';
import { unsoundText } from '../text/element-reasons';
import { attempt, quoted, refuse } from '../text/refusal';
import {
  choiceCodec,
  complexCodec,
  flagCodec,
  realCodec,
  splitOnce,
  type Codec,
  type LeaveOut,
} from './codec';
import { dataCodec, type DataShelf } from './data-keys';
import { labelCodec } from './names';

export const FLAGS = new Map([
  ['off', 'bypassed'],
  ['once', 'isOnce'],
  ['matched', 'isMatched'],
] as const);

/** The data and the circuits that an element can name. */
export interface Named {
  readonly shelf: DataShelf;
  /** Throws a `Refusal`. */
  readonly circuit: (name: string) => Subcircuit;
}

export const NOTHING_NAMED: Named = {
  shelf: new Map(),
  circuit: () => refuse('there is no such circuit'),
};

function codecOf(parameter: Parameter, { shelf, circuit } = NOTHING_NAMED): Codec<Value> {
  if (parameter.type === 'data') return dataCodec(shelf);
  if (parameter.type === 'circuit') return { read: circuit, write: ({ name }: Subcircuit) => name };
  if (parameter.type === 'text') return labelCodec;
  if (parameter.type === 'choice') return choiceCodec(parameter.options);
  return parameter.type === 'real' ? realCodec(parameter.domain, parameter.unit) : complexCodec;
}

/** Throws a `Refusal` if no element is left; a bad key that it can do without goes to `leaveOut`. */
export function readElement(
  text: string,
  id: number,
  context: Context,
  named: Named,
  leaveOut: LeaveOut,
): Element {
  const [name, list] = splitOnce(text, ':');
  if (!isKindName(name)) refuse(`${quoted(name)} is not a kind of element`);
  const kind = kindOf({ kind: name });
  const parameters = new Map(Object.entries(kind.parameters));
  const given: Record<string, Value> = {};
  const dropped: [piece: string, reason: string][] = [];
  const seen = new Set<string>();
  const flags: { bypassed: boolean; isOnce?: boolean; isMatched?: boolean } = { bypassed: false };

  const readPiece = (key: string, value: string) => {
    if (seen.has(key)) refuse(`${key} is given twice, and the first one counts`);
    seen.add(key);
    const flag = FLAGS.get(key as 'off');
    if (flag) return void (flags[flag] = flagCodec.read(value));
    const parameter = parameters.get(key) ?? refuse(`${name} has no key ${quoted(key)}`);
    const rival = kind.exclusive?.includes(key) && kind.exclusive.find((other) => other in given);
    if (rival) refuse(`${rival} and ${key} cannot both be given, and the first one counts`);
    given[key] = codecOf(parameter, named).read(value);
  };
  for (const piece of list.split(',').filter(Boolean)) {
    attempt(
      () => readPiece(...splitOnce(piece, '=')),
      (reason) => dropped.push([piece, reason]),
    );
  }

  const values = withFallbacks(kind, given, context);
  for (const key of Object.keys(given).filter((own) => !(own in values))) {
    const when = parameters.get(key)!.when!;
    dropped.push([key, `it goes only with ${when.key} ${when.options.join(' or ')}`]);
  }
  const missing = [...parameters].find(
    ([key, parameter]) =>
      !parameter.optional && !(key in values) && applies(parameter, kind, values),
  );
  const unsound = !missing && kind.fault?.(values);
  const fault = missing ? `it needs ${missing[0]}` : unsound && unsoundText(unsound, values);
  if (fault) {
    const causes = dropped.slice(0, 3).map(([piece, reason]) => `for ${quoted(piece)}, ${reason}`);
    refuse([fault, ...causes].join('; '));
  }
  for (const [piece, reason] of dropped) leaveOut(`${quoted(piece)} of ${name}`, reason);
  return elementWith({ id, kind: name, ...flags }, values);
}

export function writeElement(element: Element): string {
  const pieces = Object.entries(kindOf(element).parameters).flatMap(([key, parameter]) => {
    const value = valuesOf(element)[key];
    // Defaults that depend on the design are functions, so those values are always written.
    if (value === undefined || value === parameter.fallback) return [];
    return `${key}=${codecOf(parameter).write(value)}`;
  });
  for (const [key, flag] of FLAGS) if (element[flag]) pieces.push(`${key}=1`);
  return `${element.kind}:${pieces.join(',')}`;
}

import type { Complex } from '../math/complex';
import type { Termination } from '../network/circuit/design';
import type { Domain, Unit } from '../network/kinds/parameter';
import { domainFault } from '../text/element-reasons';
import { quoted, refuse } from '../text/refusal';
import { readComplex, readReal, writeComplex, writeReal } from './numbers';

/** One kind of value, to and from its text in a link. `read` throws a `Refusal`. */
export interface Codec<T> {
  read(text: string): T;
  write(value: T): string;
}

function within<T extends number | Complex>(value: T, domain?: Domain): T {
  const fault = domainFault(value, domain);
  return fault ? refuse(`it ${fault}`) : value;
}

export const realCodec = (domain: Domain, unit: Unit = ''): Codec<number> => ({
  read: (text) => within(readReal(text, unit), domain),
  write: (value) => writeReal(value, unit),
});

export const complexCodec: Codec<Complex> = {
  read: (text) => within(readComplex(text)),
  write: writeComplex,
};

export const choiceCodec = <T extends string>(options: readonly T[]): Codec<T> => ({
  read: (text) =>
    options.find((option) => option === text) ??
    refuse(`${quoted(text)} is not one of ${options.join(', ')}`),
  write: (value) => value,
});

export const flagCodec: Codec<boolean> = {
  read: (text) => choiceCodec(['0', '1']).read(text) === '1',
  write: (value) => (value ? '1' : '0'),
};

export const terminationCodec: Codec<Termination> = {
  read: (text) => {
    if (text === 'inf') return 'open';
    return text === 'open' || text === 'short' ? text : complexCodec.read(text);
  },
  write: (value) => (typeof value === 'string' ? value : complexCodec.write(value)),
};

/** A place in a list: from 0 in the program, from 1 in a link. */
export const placeCodec = (count: number): Codec<number> => ({
  read: (text) => realCodec({ min: 1, max: count, whole: true }).read(text) - 1,
  write: (index) => String(index + 1),
});

/** Named numbers with colons between them. */
export const recordCodec = <K extends string>(
  fields: Record<K, Codec<number>>,
): Codec<Record<K, number>> => {
  const keys = Object.keys(fields) as K[];
  return {
    read(text) {
      const parts = text.split(':');
      if (parts.length !== keys.length) refuse(`it must have the form ${keys.join(':')}`);
      const entries = keys.map((key, k) => [key, fields[key].read(parts[k] ?? '')]);
      return Object.fromEntries(entries) as Record<K, number>;
    },
    write: (value) => keys.map((key) => fields[key].write(value[key])).join(':'),
  };
};

/** Splits at the first separator. */
export function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

/** Reports a piece of a link that is left out, and why. */
export type LeaveOut = (piece: string, reason: string) => void;

/** With commas between the items. */
export const listCodec = <T>(item: Codec<T>, most: number): Codec<readonly T[]> => ({
  read(text) {
    const items = text.split(',').filter(Boolean);
    return items.length > most
      ? refuse(`it can list at most ${most}`)
      : items.map((part) => item.read(part));
  },
  write: (items) => items.map((value) => item.write(value)).join(),
});

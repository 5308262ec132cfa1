import { quoted, refuse } from '../text/refusal';

import * as v from 'valibot';
import type * as Api from './api';

// A script's arguments can be anything, so each is looked at before the core sees it.

export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  name: string,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  const path = [name, v.getDotPath(issue)].filter(Boolean).join('.');
  const needed =
    issue.type === 'custom' ? issue.message : issue.expected?.replace('(number | NaN)', 'number');
  return refuse(
    issue.expected === 'never'
      ? `${path} is not an option.`
      : issue.input === undefined
        ? `${path} is missing.`
        : `${path} is ${issue.received.slice(0, 60)}, where ${needed ?? 'something else'} is needed.`,
  );
}

/** Valibot takes a list for an object. */
export const options = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(
    v.custom<object>((given) => !Array.isArray(given), 'an object'),
    v.partial(v.strictObject(entries)),
  );

/** A function's last argument, which may be left out. `map` passes an index there. */
export const optionsIn = <Entries extends v.ObjectEntries>(entries: Entries, given: unknown) =>
  checked(
    options(entries),
    given === undefined || typeof given === 'number' ? {} : given,
    'options',
  );

export const callback = <Argument>() =>
  v.custom<(own: Argument) => void>((given) => typeof given === 'function', 'a function');

export const CONTROL = {
  signal: v.custom<AbortSignal>(
    (given) => typeof (given as AbortSignal)?.aborted === 'boolean',
    'an AbortSignal',
  ),
  onProgress: callback<number>(),
};

export function stopIfAborted({ signal }: Api.Control) {
  if (signal?.aborted) throw new DOMException('The search was stopped.', 'AbortError');
}

/** Lets the caller's other work, and an abort, have their turn. */
export async function pause(control: Api.Control) {
  await new Promise((resolve) => setTimeout(resolve));
  stopIfAborted(control);
}

export const isContent = (given: unknown): given is Api.Content =>
  typeof given === 'string' ||
  ArrayBuffer.isView(given) ||
  Object.prototype.toString.call(given).endsWith('ArrayBuffer]');

export function bytesOf(content: unknown): Uint8Array {
  if (!isContent(content))
    refuse('A file’s content must be a string, an ArrayBuffer or a view of one, such as a Buffer.');
  if (typeof content === 'string') return new TextEncoder().encode(content);
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : new Uint8Array(content);
}

export const textOf = (given: unknown, name: string) => checked(v.string(), given, name);

export const portOf = (given: unknown, ports: number) =>
  Number.isInteger(given) && (given as number) >= 1 && (given as number) <= ports
    ? (given as number) - 1
    : refuse(`There is no port ${String(given)}: they count from 1 to ${ports}.`);

export const entryIn = <T>(table: Record<string, T>, key: unknown, noun: string) =>
  typeof key === 'string' && Object.hasOwn(table, key)
    ? table[key]!
    : refuse(`${quoted(String(key))} is no ${noun}. They are ${Object.keys(table).join(', ')}.`);

/** Adds what is no data of an object, so that copies and comparisons do not see it. */
export const withHidden = <T extends object, More extends object>(target: T, more: More) =>
  Object.defineProperties(
    target,
    Object.fromEntries(
      Object.entries(Object.getOwnPropertyDescriptors(more)).map(([key, own]) => [
        key,
        { ...own, enumerable: false },
      ]),
    ),
  ) as T & More;

import { attempt, quoted } from '../text/refusal';
import type { Codec, LeaveOut } from './codec';

/** For each field, its key in a link and how its value is written. */
export type KeyTable<T> = {
  readonly [F in keyof T]: readonly [key: string, Codec<NonNullable<T[F]>>];
};

const rowsOf = <T>(table: KeyTable<T>) =>
  Object.entries(table) as [field: keyof T, readonly [string, Codec<unknown>]][];

/** Takes the table's keys out of `pieces`. */
export function readKeys<T>(table: KeyTable<T>, pieces: Map<string, string>, leaveOut: LeaveOut) {
  const found: Partial<Record<keyof T, unknown>> = {};
  for (const [field, [key, codec]] of rowsOf(table)) {
    const text = pieces.get(key);
    if (text === undefined) continue;
    pieces.delete(key);
    attempt(
      () => (found[field] = codec.read(text)),
      (reason) => leaveOut(quoted(`${key}=${text}`), reason),
    );
  }
  return found as Partial<T>;
}

export function writeKeys<T>(table: KeyTable<T>, values: T, defaults: Partial<T>): string[] {
  return rowsOf(table).flatMap(([field, [key, codec]]) => {
    const value = values[field];
    const fallback = defaults[field];
    if (value === null) return [];
    const text = codec.write(value);
    const isDefault = fallback !== undefined && fallback !== null && text === codec.write(fallback);
    return isDefault ? [] : `${key}=${text}`;
  });
}

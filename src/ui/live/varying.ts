import { rememberLast } from '../../math/remember';
import { host, type State } from '../host';

/** A prop that may follow a slider: a value, or the way to it from the store. */
export type Varying<T> = T | ((state: State) => T);

const follows = <T>(value: Varying<T>): value is (state: State) => T => typeof value === 'function';

export const read = <T>(value: Varying<T>, state = host.store.getState()): T =>
  follows(value) ? value(state) : value;

/** Works it out again only when the value has changed. */
export function derive<T, U>(value: Varying<T>, change: (value: T) => U): Varying<U> {
  if (!follows(value)) return change(value);
  const once = rememberLast(change);
  return (state) => once(value(state));
}

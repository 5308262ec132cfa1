import { InputError } from '../library';
import type { Design } from '../library/api';

/** The world outside, which `bin/smith-sphere.js` supplies. The readers throw an `Error` with a reason. */
export interface Host {
  readFile(path: string): Uint8Array;
  /** The paths of the files in a folder and its folders, and of what cannot be looked into; null if it is no folder. */
  listFolder(path: string): string[] | null;
  /** It gives false once nobody reads any more. */
  print(text: string): unknown;
  /** A line on standard error. */
  tell(line: string): void;
}

/** As `util.parseArgs` takes them. */
export const OPTIONS = {
  load: { type: 'string', multiple: true },
  kit: { type: 'string', multiple: true },
  to: { type: 'string' },
  format: { type: 'string' },
  json: { type: 'boolean' },
  port: { type: 'string', short: 'p' },
  help: { type: 'boolean', short: 'h' },
} as const;

export type Flags = {
  readonly [Key in keyof typeof OPTIONS]?: (typeof OPTIONS)[Key] extends { multiple: true }
    ? readonly string[]
    : (typeof OPTIONS)[Key] extends { type: 'string' }
      ? string
      : boolean;
};

export interface Call {
  readonly design: Design;
  /** What follows the design. */
  readonly paths: readonly string[];
  readonly flags: Flags;
  readonly host: Host;
}

export interface Verb {
  /** Besides `--load` and `--json`. */
  readonly flags?: readonly (keyof Flags)[];
  /** It takes each file as the load in turn, those of `--load` too. */
  readonly takesFiles?: boolean;
  /** It designs for the bands, or else for the frequency. */
  readonly designs?: boolean;
  /** It returns whether every goal is met, and throws an `InputError` for bad input. */
  run(call: Call): boolean | Promise<boolean>;
}

export function reject(message: string): never {
  throw new InputError(message);
}

/** What `read` gives, or what `onRefusal` makes of bad input. */
export function attempt<T, U>(read: () => T, onRefusal: (message: string) => U): T | U {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return onRefusal(error.message);
    throw error;
  }
}

/** A name from a file must neither start a line of its own nor steer the terminal. */
export const harmless = (text: string) => text.replace(/\p{Cc}/gu, ' ');

/** A list of numbers stays on one line. */
export const jsonText = (value: unknown) =>
  `${JSON.stringify(value, null, 2).replace(/\[\n[-+\d\s.,e]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`;

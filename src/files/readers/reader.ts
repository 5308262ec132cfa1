import type { Sheet } from '../columns/sheet';
import type { Table } from '../table';
import type { Progress } from '../text';

/** A file as a reader gets it. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** All of it. Asking for it refuses a file that is not text. */
  readonly text: string;
  /** Enough of the text to tell the format by. */
  readonly start: string;
  readonly onProgress?: Progress;
}

/** One format. It gives a network, or sheets whose headings say what they hold, or throws a `Refusal`. */
export interface Reader {
  recognises(source: Source): boolean;
  read(source: Source): Table | readonly Sheet[];
}

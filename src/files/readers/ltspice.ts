import { inHertz } from '../columns/sheet';
import { delimitedSheets } from './delimited';
import type { Reader } from './reader';

/** "Export data as text" of an AC analysis: a complex cell for each trace, and a block for each step. */
export const ltspice: Reader = {
  recognises: ({ start }) => /^\s*Freq\.\t/.test(start),
  read: (source) => delimitedSheets(source).map(inHertz),
};

import { antScope } from './antscope';
import { citi } from './citi';
import { delimited } from './delimited';
import { ltspice } from './ltspice';
import { nec } from './nec';
import { ngspice } from './ngspice';
import { qucs } from './qucs';
import type { Reader } from './reader';
import { spiceRaw } from './spice-raw';
import { touchstone } from './touchstone';

/** The first that recognises a file reads it. The first needs no text, and the last takes any. */
export const READERS: readonly Reader[] = [
  spiceRaw,
  antScope,
  citi,
  qucs,
  touchstone,
  nec,
  ltspice,
  ngspice,
  delimited,
];

import { agilent4294a } from './agilent-4294a';
import { anritsu } from './anritsu';
import { antScope } from './antscope';
import { citi } from './citi';
import { delimited } from './delimited';
import { feko } from './feko';
import { ltspice } from './ltspice';
import { mdif } from './mdif';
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
  mdif,
  touchstone,
  nec,
  feko,
  anritsu,
  agilent4294a,
  ltspice,
  ngspice,
  delimited,
];

import type { Element } from '../circuit/design';
import { valuesOf } from '../circuit/element';
import type { Stocked } from '../kinds/part-models';
import { FAMILIES } from './families';

// What makers' part numbers say of the package, in the inch code.

const METRIC = { '0402': '01005', '0603': '0201', 1005: '0402', 1608: '0603', 2012: '0805' };

const SIZE_CODES: readonly (readonly [RegExp, Readonly<Record<string, string>>])[] = [
  // Murata
  [
    /^(?:LQ[A-Z]|G[A-Z][A-Z])(\d\d)/,
    { '02': '01005', '03': '0201', 15: '0402', 18: '0603', 21: '0805' },
  ],
  // TDK and Taiyo Yuden
  [/^(?:ML[A-Z]|MHQ|HKQ?|C(?=\d{4}(?:C0G|CH|X\d[RS])))(\d{4})/, METRIC],
  // Coilcraft's files
  [
    /^(\d\d)(?:C[ST]|D[CS]|H[CPQ]|PA)/,
    { '02': '0201', '04': '0402', '06': '0603', '08': '0805', 10: '1008' },
  ],
  // Johanson
  [
    /^(?:L-?|(?:\d{3})?R)(\d\d)[A-Z]/,
    { '03': '01005', '05': '0201', '07': '0402', 14: '0603', 15: '0805' },
  ],
  // Samsung
  [/^CL(\d\d)[A-Z]/, { '03': '0201', '05': '0402', 10: '0603', 21: '0805' }],
  // ATC
  [/^(?:ATC)?600([LSF])/, { L: '0402', S: '0603', F: '0805' }],
];

function packageInNumber(part: string) {
  const number = part.toUpperCase();
  for (const [pattern, sizes] of SIZE_CODES) {
    const code = pattern.exec(number)?.[1];
    if (code) return sizes[code];
  }
  return /^[A-Z]{0,3}(01005|0201|0402|0603|0805|1008|1206|1210)/.exec(number)?.[1];
}

/** As its family or its number has it. */
export function knownPackage(element: Element) {
  const { stock = '', part = '' } = valuesOf(element) as Stocked;
  return Object.hasOwn(FAMILIES, stock) ? FAMILIES[stock]!.size : packageInNumber(part);
}

/** What a number that came from a file's name lacks for an order; null if it seems whole. */
export function lackOfNumber(part: string) {
  if (/^(LQ[A-Z]|G[A-Z]M)\d\w+\d$/i.test(part)) return 'packaging';
  const hasTolerance = /(\d[NPRU]\d?|R\d\d|\d{3})X?[A-DF-HJKMSW][A-Z\d]/i.test(part.slice(5));
  return hasTolerance || /^\d{8,}[A-Z]*$/i.test(part) ? null : 'tolerance and packaging';
}

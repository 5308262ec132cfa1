import { POSITIVE } from '../network/kinds/parameter';
import { CORES } from '../network/windings/cores';
import type { PartKind } from '../network/data/measured-part';
import { shortQuantity, shownPower } from './display';
import { domainFault } from './element-reasons';
import { attempt, quoted, refuse } from './refusal';
import { UNITS } from './stock-text';
import { readTypedReal } from './typed-quantity';

export const drawerText = (values: readonly number[], kind: PartKind) =>
  values.map((value) => shortQuantity(value, UNITS[kind])).join(', ');

function entriesIn(typed: string) {
  const words = typed
    // Counts, ratings and materials are skipped.
    .replace(/(?<![\w.,])\d+ ?[x×] ?(?=\d)|(?<=[a-zµμ]) ?[x×] ?\d+\b|\(\d+\)/gi, ' ')
    .replace(/(\d)[^\S\r\n]+(?=[a-zµμ])/gi, '$1')
    .split(/[\s;]+|(?<!\d),|,(?!\d)/)
    .filter((word) => word && !/^(±?[\d.]+(k?V|%)|NP[O0]|C[O0]G)$/i.test(word));
  // A lone comma between digits is a decimal one.
  return words.flatMap((word) => (word.split(',').length > 2 ? word.split(',') : word));
}

/** "10p, 4n7, 100 220 470 pF". Bare numbers that rise to one with a prefix take that, and a capacitor's are otherwise in pF. */
export function readDrawer(typed: string, kind: PartKind, most: number): number[] {
  const entries = entriesIn(typed);
  if (entries.length > 10 * most) refuse(`A drawer holds at most ${most} values.`);
  const unit = UNITS[kind];
  let power: number | undefined;
  let next = 0;
  const values = entries.toReversed().map((entry) => {
    const isBare = /^[\d.,]+$/.test(entry);
    const digits = parseFloat(entry.replace(/[,pnuµμ](?=\d)/i, '.'));
    if (isBare && digits >= next) power = kind === 'c' ? -12 : undefined;
    if (isBare && power === undefined) refuse(`${quoted(entry)} needs a unit, such as nH or µH.`);
    next = digits;
    const read = (text: string) =>
      attempt(
        () => readTypedReal(text, { unit, shownPower: isBare ? power : 0 }),
        (reason) => refuse(`${quoted(entry)}: ${reason}`),
      );
    const value = read(entry);
    const fault = domainFault(value, POSITIVE);
    if (fault) refuse(`${quoted(entry)} ${fault}.`);
    const prefix = /[pnuµμm]/i.exec(entry)?.[0];
    if (prefix) power = shownPower(read(`1${prefix}`), unit);
    return value;
  });
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  return distinct.length > most ? refuse(`A drawer holds at most ${most} values.`) : distinct;
}

/** "T50-2, t-37-6; FT 82-43". */
export function readCores(typed: string): string[] {
  const names = typed
    .toUpperCase()
    .replace(/T[- ](?=\d)/g, 'T')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !CORES.has(name));
  return unknown
    ? refuse(`${quoted(unknown)} is not among the cores, which have names like T50-2 and FT82-43.`)
    : [...new Set(names)];
}

import {
  basesFor,
  term,
  termKey,
  type ColumnMeaning,
  type Part,
  type Term,
} from '../../files/columns/column-meaning';
import { unit, type Base, type ColumnUnit } from '../../files/columns/units';
import { prefixOf } from '../../text/prefixes';

const PART_NAMES: Record<Part, string> = {
  re: 'real',
  im: 'imaginary',
  size: 'size',
  db: 'in dB',
  loss: 'loss in dB',
  vswr: 'as VSWR',
  angle: 'phase',
  unsigned: '|X|, with no sign',
  ls: 'series L',
  cs: 'series C',
  rp: 'parallel R',
  xp: 'parallel X',
  lp: 'parallel L',
  cp: 'parallel C',
  q: 'Q',
  d: 'D',
};

const OWN_NAMES: Record<string, string> = {
  unused: 'not used',
  frequency: 'Frequency',
  reference: 'Reference',
  'reference-im': 'Reference, imag.',
  'Z re': 'R',
  'Z im': 'X',
  'Z size': '|Z|',
  'Y re': 'G',
  'Y im': 'B',
  'Y size': '|Y|',
  'S11 loss': 'Return loss',
  'S11 vswr': 'VSWR',
};

export function nameOfMeaning({ role, term: of, isNegated }: ColumnMeaning): string {
  if (isNegated) return `−${nameOfMeaning({ role, term: of })}`;
  const ports = !of?.to
    ? ''
    : /^\d\d$/.test(of.to + of.from)
      ? of.to + of.from
      : `(${of.to},${of.from})`;
  if (!of || !(role in PART_NAMES)) return `${OWN_NAMES[role] ?? role} ${of?.to ?? ''}`.trim();
  const part = PART_NAMES[role as Part];
  const isOwn = of.letter === 'Z' && !ports && !/db|angle/.test(role);
  return (
    OWN_NAMES[`${of.letter}${ports} ${role}`] ?? (isOwn ? part : `${of.letter}${ports} ${part}`)
  );
}

export const keyOfMeaning = ({ role, term: of, isNegated }: ColumnMeaning) =>
  `${isNegated ? '-' : ''}${role} ${of ? termKey(of) : ''}`;

const partsOf = (of: Term, ...parts: Part[]) =>
  parts.map((role): ColumnMeaning => ({ role, term: of }));

/** What a user can say that a column is. */
export const MEANINGS: readonly ColumnMeaning[] = [
  { role: 'unused' },
  { role: 'frequency' },
  ...partsOf(term('Z'), 're', 'im', 'size', 'db', 'angle'),
  ...partsOf(term('S', '1'), 're', 'im', 'db', 'size', 'loss', 'vswr', 'angle'),
  ...partsOf(term('Z'), 'ls', 'cs', 'rp', 'xp', 'lp', 'cp', 'q', 'd'),
  ...partsOf(term('Y'), 're', 'im', 'size', 'angle'),
  ...[term('S', '2', '1'), term('S', '1', '2'), term('S', '2')].flatMap((of) =>
    partsOf(of, 're', 'im', 'db', 'size', 'angle'),
  ),
  { role: 'im', term: term('Z'), isNegated: true },
  { role: 'reference' },
];

const POWERS: Partial<Record<Base, readonly number[]>> = {
  Hz: [0, 3, 6, 9, 12],
  Ω: [0, -3, 3, 6],
  S: [0, -3, -6],
  H: [0, -3, -6, -9, -12],
  F: [0, -6, -9, -12, -15],
  '': [0, -3],
};

export function unitsFor(meaning: ColumnMeaning): ColumnUnit[] {
  const isPlain = /unused|vswr|^[qd]$/.test(meaning.role);
  const usual = isPlain
    ? []
    : basesFor(meaning).flatMap((base) => (POWERS[base] ?? [0]).map((power) => unit(base, power)));
  const own = meaning.unit;
  return own && !isPlain && !usual.some((other) => nameOfUnit(other) === nameOfUnit(own))
    ? [...usual, own]
    : usual;
}

const UNIT_NAMES: Partial<Record<Base, string>> = {
  '°': 'degrees',
  rad: 'radians',
  '×Z₀': 'normalised',
};

export function nameOfUnit({ base, power }: ColumnUnit): string {
  if (base === '') return power === 0 ? 'ratio' : `×1e${power}`;
  return UNIT_NAMES[base] ?? `${prefixOf(power)?.replace('u', 'µ')}${base}`;
}

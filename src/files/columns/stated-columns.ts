import { partsOfCell } from './cells';
import { readHeading, REFERENCE_IN_HEADING } from './heading';
import {
  basesFor,
  isSize,
  term,
  termKey,
  type Columns,
  type ColumnMeaning,
} from './column-meaning';
import type { Sheet } from './sheet';
import { readUnit } from './units';

/** A bare "Phase" or "Imag" belongs to the quantity just before it, if that lacks one. */
function bindBareParts(meanings: ColumnMeaning[]) {
  const owned = new Set(
    meanings.flatMap(({ role, term: of }) => (of ? `${termKey(of)} ${role}` : [])),
  );
  const lacks = ({ term: of }: ColumnMeaning, role: string) =>
    of && !owned.has(`${termKey(of)} ${role}`);
  const waiting = new Set(
    meanings.flatMap((other) =>
      other.term && isSize(other) && lacks(other, 'angle') ? termKey(other.term) : [],
    ),
  );
  const bareAngles = meanings.filter(({ role, term: of }) => role === 'angle' && !of).length;
  meanings.forEach((meaning, k) => {
    const before = meanings[k - 1];
    if (meaning.term || !before || !lacks(before, meaning.role)) return;
    if (meaning.role === 'im' && before.role === 're')
      meanings[k] = { ...meaning, term: before.term };
    if (meaning.role !== 'angle' || !isSize(before)) return;
    // With |Z| and a return loss both at hand, one phase could be of either.
    const isGuess = meaning.isGuess || waiting.size > bareAngles;
    meanings[k] = { ...meaning, term: before.term, isGuess };
  });
}

/** "Return loss" beside "S11 phase" is of that port. */
function numberLoneReflections(meanings: ColumnMeaning[]) {
  const ports = new Set(
    meanings.flatMap(({ term: of }) =>
      of?.letter === 'S' && of.to && of.to === of.from ? of.to : [],
    ),
  );
  const [port] = ports;
  if (ports.size !== 1) return;
  meanings.forEach((meaning, k) => {
    if (meaning.term && termKey(meaning.term) === termKey(term('S')))
      meanings[k] = { ...meaning, term: term('S', port) };
  });
}

/** With no S to refer to, a complex "port impedance" is likely what the port sees. */
function claimLoneReference(meanings: ColumnMeaning[]) {
  const [re, im] = ['reference', 'reference-im'].map((wanted) =>
    meanings.findIndex(({ role }) => role === wanted),
  ) as [number, number];
  if (re < 0 || im < 0 || !meanings.every(({ role }) => /frequency|reference|unused/.test(role)))
    return;
  meanings[re] = { ...meanings[re], role: 're', term: term('Z'), isGuess: true };
  meanings[im] = { ...meanings[im], role: 'im', term: term('Z'), isGuess: true };
}

/** With the unit of its cells; a unit that does not suit it shows that the heading was misunderstood. */
function withUnit(meaning: ColumnMeaning, cell = ''): ColumnMeaning {
  const unit = partsOfCell(cell)?.unit ?? meaning.unit;
  if (!unit) return meaning;
  if (unit.base === 'Hz' && meaning.role === 'unknown') return { role: 'frequency', unit };
  if (unit.base === 'dB' && meaning.role === 'size') return { ...meaning, role: 'db', unit };
  const suits = unit.base === '' || basesFor(meaning).includes(unit.base);
  if (meaning.role === 'unused' || meaning.role === 'time') return meaning;
  return suits || !(meaning.term || meaning.role === 'frequency')
    ? { ...meaning, unit }
    : { role: 'unknown', unit };
}

const STATED_REFERENCE =
  /(?<!alt\.? )\b(z_?[0o]|z_?ref|(?:ref(?:erence|\.)?|system|port|characteristic)[ _]*(?:impedance|resistance|imp\.?|z_?[0o]?)|(?:re)?normali[sz]ed to|parameters?\W{1,3}R|ref(?:erence)?)\b[ "]{0,3}([([]?(?:ohms?|Ω)[)\]]?)?[\s:=,;"]{1,20}(\d+(?:[.,]\d+)?) ?([a-zΩ]*)/gi;

/** "Reference, 10 MHz external" states no impedance. */
function referenceIn(title: string): number | null {
  for (const [, name = '', before, digits = '', after = ''] of title
    .normalize('NFKC')
    .matchAll(STATED_REFERENCE)) {
    const ohms = Number(digits.replace(',', '.'));
    const isOhms = Boolean(before) || readUnit(after)?.base === 'Ω';
    const isPlain =
      !readUnit(after) && (!/^ref(erence)?$/i.test(name) || ohms === 50 || ohms === 75);
    if (ohms > 0 && (isOhms || isPlain)) return ohms * 10 ** (readUnit(after)?.power ?? 0);
  }
  return null;
}

/** What a sheet says of itself, in its headings, its cells' units and its title. */
export function statedColumns({ headings, rows, title }: Sheet): Columns {
  const titleUnit = readUnit(/freq\w{0,6} unit\W{1,9}(\w+)/i.exec(title)?.[1] ?? '');
  const meanings = headings.map((heading, k) => withUnit(readHeading(heading), rows[0]?.cells[k]));
  const hasNamed = meanings.some(({ role, isGuess }) => role === 'frequency' && !isGuess);
  meanings.forEach((meaning, k) => {
    if (meaning.role !== 'frequency') return;
    meanings[k] =
      hasNamed && meaning.isGuess
        ? { role: 'unknown' }
        : { role: 'frequency', unit: meaning.unit ?? titleUnit };
  });
  numberLoneReflections(meanings);
  bindBareParts(meanings);
  claimLoneReference(meanings);
  const inHeadings = headings.map(
    (heading, k) =>
      meanings[k]!.term?.letter === 'S' &&
      Number(REFERENCE_IN_HEADING.exec(heading.slice(0, 300).normalize('NFKC'))?.[1]),
  );
  // Columns against different references cannot share one.
  const [reference, other] = new Set(inHeadings.filter(Boolean) as number[]);
  if (other)
    inHeadings.forEach(
      (ohms, k) => ohms && ohms !== reference && (meanings[k] = { role: 'unused' }),
    );
  return { meanings, reference: reference ?? referenceIn(title) };
}

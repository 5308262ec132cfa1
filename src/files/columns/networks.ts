import { group, least } from 'd3-array';
import { MAX_PORTS } from '../../network/data/data-file';
import { entryFrom, type Entry } from './forms';
import { term, termKey, type ColumnMeaning, type Term } from './column-meaning';

/** Columns that make a network. */
export interface Network {
  readonly letter: Term['letter'];
  readonly ports: readonly string[];
  /** The matrix by rows; null where the table lacks a term. */
  readonly entries: readonly (Entry | null)[];
  /** Whether terms that it lacks were copied from across the diagonal. */
  readonly isMirrored?: boolean;
  /** Of columns that stand side by side. */
  readonly variation: string;
}

type Terms = Map<string, { term: Term; parts: Map<string, number> }>;

/** For a port whose impedance and admittance each lack a part, as Cp and G do. It is given once, for the admittance. */
function mixedEntry(of: Term, terms: Terms): Entry | null {
  if (of.letter !== 'Y' || of.to !== of.from) return null;
  const impedance = term('Z', of.to);
  const own = terms.get(termKey(impedance))?.parts ?? new Map<string, number>();
  const others = [...terms.get(termKey(of))!.parts].map(
    ([part, column]) => [`admittance ${part}`, column] as const,
  );
  return entryFrom(impedance, own) ? null : entryFrom(impedance, new Map([...own, ...others]));
}

/** The whole terms of each variation. A term that comes again starts another set. */
function entrySets(meanings: readonly ColumnMeaning[]) {
  const sets = new Map<string, { variation: string; terms: Terms }>();
  const seen = new Map<string, number>();
  const rankOf = ({ isGuess, isMemory }: ColumnMeaning) => (isGuess ? 2 : isMemory ? 1 : 0);
  const sureFirst = [...meanings.entries()].sort(([, a], [, b]) => rankOf(a) - rankOf(b));
  for (const [column, { role, term: of, variation = '' }] of sureFirst) {
    if (!of || role.startsWith('reference')) continue;
    const place = `${variation}\n${termKey(of)}\n${role}`;
    const count = seen.get(place) ?? 0;
    seen.set(place, count + 1);
    const set = sets.get(`${variation}\n${count}`) ?? { variation, terms: new Map() };
    sets.set(`${variation}\n${count}`, set);
    const own = set.terms.get(termKey(of)) ?? { term: of, parts: new Map() };
    set.terms.set(termKey(of), own);
    own.parts.set(role, column);
  }
  return [...sets.values()].map(({ variation, terms }) => ({
    variation,
    entries: [...terms.values()].flatMap(
      ({ term: of, parts }) => entryFrom(of, parts) ?? mixedEntry(of, terms) ?? [],
    ),
  }));
}

// A collator that is made at the start would cost every command 10 ms.
const inOrder = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true });

/** A whole matrix; or, of S, what an analyser measures forwards from the first port. */
function matrixIn(entries: readonly Entry[], letter: Term['letter']) {
  const own = entries.filter(({ term: of }) => of.letter === letter && of.from !== '');
  const byKey = new Map(own.map((entry) => [termKey(entry.term), entry]));
  const all = [...new Set(own.flatMap(({ term: of }) => [of.to, of.from]))].sort(inOrder);
  const at = (to: string, from: string) => byKey.get(termKey(term(letter, to, from))) ?? null;
  const over = (ports: readonly string[]) => ({
    letter,
    ports,
    entries: ports.flatMap((to) => ports.map((from) => at(to, from))),
  });
  if (all.length < 2) return null;
  if (own.length === all.length ** 2 && all.length <= MAX_PORTS) return over(all);
  // A simulator writes one triangle of a reciprocal network. A lone S₂₁ may be an amplifier's.
  const triangle =
    all.length <= MAX_PORTS
      ? all.flatMap((to) => all.map((from) => at(to, from) ?? at(from, to)))
      : [null];
  if (triangle.every(Boolean) && (letter !== 'S' || all.length > 2 || !at(all[1]!, all[0]!)))
    return { letter, ports: all, entries: triangle, isMirrored: true };
  const [first = ''] = all;
  const second = all.slice(1).find((to) => at(to, first));
  return letter === 'S' && second && at(first, first) ? over([first, second]) : null;
}

/** R and X come first, since they need no reference. Among several ports, Z₁₁ is not what a port shows. */
function rankOf({ term: { letter, to }, form }: Entry, hasSeveralPorts: boolean): number {
  if (form.parts[1] === 'unsigned') return 5;
  if (letter === 'S') return 1;
  if (to && hasSeveralPorts) return 4;
  return letter === 'Z' && form.format === 'RI' ? 0 : letter === 'Z' ? 2 : 3;
}

export const portsIn = (meanings: readonly ColumnMeaning[]) =>
  new Set(meanings.flatMap(({ term: of }) => (of?.from ? [of.to, of.from] : [])));

/** Every network that the columns hold, the likeliest first. */
export function networksIn(meanings: readonly ColumnMeaning[]): Network[] {
  const hasSeveralPorts = portsIn(meanings).size > 1;
  return entrySets(meanings).flatMap(({ variation, entries }) => {
    const matrix = matrixIn(entries, 'S') ?? matrixIn(entries, 'Z') ?? matrixIn(entries, 'Y');
    const reflections = entries.filter(
      ({ term: of }) => of.to === of.from && !matrix?.ports.includes(of.to),
    );
    const [first] = reflections
      .map(({ term: of }) => of.to)
      .filter(Boolean)
      .sort(inOrder);
    // A column with no port, such as R or Γ, speaks of the first one.
    const byPort = [
      ...group(reflections, ({ term: { to } }) => (to || (first === 'out' ? '' : first)) ?? ''),
    ].sort(([a], [b]) => inOrder(a, b));
    const onePorts = byPort.map(([, own]) => {
      const entry = least(own, (candidate) => rankOf(candidate, hasSeveralPorts))!;
      return { letter: entry.term.letter, ports: [entry.term.to], entries: [entry] };
    });
    return [...(matrix ? [matrix] : []), ...onePorts].map((network) => ({ ...network, variation }));
  });
}

export const columnsOf = ({ entries }: Network) => entries.flatMap((entry) => entry?.columns ?? []);

/** The frequency that stands before a column, or else the table's first; −1 if there is none. */
export function frequencyFor(meanings: readonly ColumnMeaning[], column: number): number {
  const before = meanings.findLastIndex(({ role }, k) => role === 'frequency' && k < column);
  return before >= 0 ? before : meanings.findIndex(({ role }) => role === 'frequency');
}

/** A transmission with both its parts, as a one-port's entry, where there is no network. */
export function transmissionIn(meanings: readonly ColumnMeaning[]): Network | undefined {
  if (
    meanings.some(({ role, term: of }) => of && of.to === of.from && !role.startsWith('reference'))
  )
    return;
  for (const { variation, entries } of entrySets(meanings)) {
    const entry = entries.find(({ term: of }) => of.letter === 'S' && of.to !== of.from);
    if (entry) return { letter: 'S', ports: [''], entries: [entry], variation };
  }
}

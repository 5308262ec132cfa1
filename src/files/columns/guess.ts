import { max, min, range } from 'd3-array';
import { numbersOfSoundRows } from './cells';
import {
  hasFrequency,
  isSize,
  isUnassigned,
  term,
  type Columns,
  type ColumnMeaning,
  type Part,
  type Term,
} from './column-meaning';
import { columnsOf, networksIn } from './networks';
import type { Sheet } from './sheet';
import { unit } from './units';

/** Below this, a frequency without a unit could well be in kHz, MHz or GHz. */
export const SURELY_HERTZ = 1e6;

const largest = (numbers: readonly number[]) => max(numbers, Math.abs) ?? 0;

/** Angles that all stay within one turn of radians could be either. */
export const couldBeRadians = (angles: readonly number[]) =>
  largest(angles) > 0 && largest(angles) < 6.284;

/** Megahertz. An analyser's reflections in these bands are not at as many gigahertz. */
const AMATEUR_BANDS = [
  [1.7, 2.1],
  [3.3, 4.1],
  [6.7, 7.5],
  [9.9, 10.4],
] as const;

function frequencyPower(numbers: readonly number[], isReflection: boolean): number {
  const start = min(numbers) ?? 0;
  const stop = max(numbers) ?? 0;
  if (stop >= SURELY_HERTZ) return 0;
  if (stop > 6000) return 3;
  const isAmateur = AMATEUR_BANDS.some(([low, high]) => start >= low && stop <= high);
  return isReflection && stop < 13 && !isAmateur ? 9 : 6;
}

/** The first column that mostly rises, unless it only counts the rows. */
function frequencyColumn(numbers: readonly (readonly number[])[]): number {
  const rises = (own: readonly number[]) =>
    own.length > 0 &&
    own.every((x) => x >= 0) &&
    own.filter((x, k) => x > own[k - 1]!).length >= (own.length - 1) * 0.6;
  const counts = (own: readonly number[]) =>
    own.length > 1 &&
    own[0]! <= 1 &&
    own.every((x, k) => Number.isInteger(x) && x - own[0]! === k * (own[1]! - own[0]!));
  const [first = 0, second] = range(numbers.length).filter((k) => rises(numbers[k]!));
  return second === first + 1 && numbers.length > 3 && counts(numbers[first]!) ? second : first;
}

type PairGuess = readonly [Term['letter'], Part, Part];

function guessPair(first: readonly number[], second: readonly number[], title: string): PairGuess {
  const isAngle = largest(second) <= 360;
  if (isAngle && /impedance mag\w* phase|\|Z\|\W{1,3}(θ|theta|phase)/i.test(title))
    return ['Z', 'size', 'angle'];
  if (first.every((x, k) => Math.hypot(x, second[k] ?? 0) <= 1.1)) return ['S', 're', 'im'];
  if (isAngle && first.every((x) => x >= 0 && x <= 1.1)) return ['S', 'size', 'angle'];
  return isAngle && first.every((x) => x <= 0.5) ? ['S', 'db', 'angle'] : ['Z', 're', 'im'];
}

/** R and X give themselves away where another column holds their |Z| or their VSWR. */
function provenImpedance(
  numbers: readonly (readonly number[])[],
  free: readonly number[],
): number | undefined {
  const vswr = (r: number, x: number) =>
    2 / (1 - Math.hypot(r - 50, x) / Math.hypot(r + 50, x)) - 1;
  const near = free.slice(0, 16);
  return near.find((column, place) => {
    const r = numbers[column] ?? [];
    const x = numbers[near[place + 1] ?? -1] ?? [];
    const follows = (other: number, formula: typeof vswr) =>
      x.length > 0 &&
      r.every((own, k) => Math.abs(formula(own, x[k]!) / numbers[other]![k]! - 1) < 0.01);
    return (
      largest(r) > 2 &&
      near.some(
        (other, k) =>
          k !== place && k !== place + 1 && (follows(other, Math.hypot) || follows(other, vswr)),
      )
    );
  });
}

/** In Touchstone's order. */
const TWO_PORT = [term('S', '1'), term('S', '2', '1'), term('S', '1', '2'), term('S', '2')];

/** Gives columns that say nothing, or only "Real" or "Phase", the meaning that their numbers suggest. */
function guessValues(
  meanings: ColumnMeaning[],
  numbers: readonly (readonly number[])[],
  title: string,
) {
  const lone = meanings.findIndex((meaning) => meaning.term && isSize(meaning));
  const angle = meanings.findIndex(({ role, term: of }) => role === 'angle' && !of);
  if (lone >= 0 && angle >= 0)
    return void (meanings[angle] = { ...meanings[angle]!, term: meanings[lone]!.term });
  const free = [...meanings.keys()].filter(
    (k) => isUnassigned(meanings[k]!) && numbers[k]!.length > 0,
  );
  const proven = provenImpedance(numbers, free);
  const named = free.find((k) => /^(re|db|size|loss)$/.test(meanings[k]!.role));
  const from = free.indexOf(proven ?? named ?? free[0]!);
  const first = free[from];
  const second = free[from + 1];
  if (first === undefined || second === undefined) return;
  const [byNumbers, ...parts] =
    proven === undefined
      ? guessPair(numbers[first]!, numbers[second]!, title)
      : (['Z', 're', 'im'] as const);
  const letter =
    meanings[first]!.unit?.base === 'Ω' ? 'Z' : meanings[first]!.role === 'loss' ? 'S' : byNumbers;
  const count =
    letter === 'S' && from === 0 && (free.length === 4 || free.length === 8) ? free.length / 2 : 1;
  const terms =
    count > 1
      ? TWO_PORT
      : [
          /\bS(21|12)\b/.test(title) && !/\bS(11|22)\b/.test(title) && letter === 'S'
            ? TWO_PORT[1]
            : term(letter),
        ];
  free.slice(from, from + 2 * count).forEach((column, k) => {
    const { role, unit: stated } = meanings[column]!;
    const part =
      stated?.base === 'Ω'
        ? (['re', 'im'] as const)[k % 2]!
        : stated?.base === 'dB'
          ? 'db'
          : stated?.base === '°'
            ? 'angle'
            : parts[k % 2]!;
    meanings[column] = {
      ...meanings[column],
      role: role === 'unknown' ? part : role,
      term: terms[k >> 1],
    };
  });
}

/** The likeliest meaning of every column, for the user to confirm. What the sheet states is kept. */
export function guessColumns(sheet: Sheet, stated: Columns): Columns {
  const numbers = numbersOfSoundRows(sheet);
  const meanings = [...stated.meanings];
  if (!hasFrequency(meanings)) {
    const column = frequencyColumn(numbers);
    meanings[column] = { role: 'frequency' };
    // What stands before it counts the rows or names them, unless no pair follows it.
    for (let k = 0; k < column && column + 2 < meanings.length; k++)
      if (meanings[k]!.role === 'unknown') meanings[k] = { role: 'unused' };
  }
  if (networksIn(meanings).length === 0) guessValues(meanings, numbers, sheet.title);
  const isReflection = networksIn(meanings)[0]?.letter === 'S';
  const complete = (meaning: ColumnMeaning, column: number): ColumnMeaning => {
    const { role, term: of } = meaning;
    const own = numbers[column]!;
    if (!of && !/frequency|reference/.test(role)) return { role: 'unused' };
    if (meaning.unit) return meaning;
    if (role === 'frequency') return { role, unit: unit('Hz', frequencyPower(own, isReflection)) };
    if (role === 'angle')
      return {
        ...meaning,
        unit: unit(
          couldBeRadians(own) && (isReflection || largest(own) <= Math.PI / 2) ? 'rad' : '°',
        ),
      };
    if (role !== 'size' || of?.letter !== 'S') return meaning;
    if (own.some((x) => x < -1e-6)) return { ...meaning, role: 'db' };
    return of.to === of.from && largest(own) > 1.5 ? { ...meaning, role: 'loss' } : meaning;
  };
  // With spare columns out of the way, what the user changes is what is read.
  const used = new Set(networksIn(meanings).flatMap(columnsOf));
  const isSpare = ({ role, term: of }: ColumnMeaning, k: number) =>
    of && used.size > 0 && !used.has(k) && !role.startsWith('reference');
  const numbered = (of?: Term) => (of?.letter === 'S' && of.to === '' ? TWO_PORT[0] : of);
  return {
    ...stated,
    meanings: meanings.map((meaning, k) =>
      isSpare(meaning, k)
        ? { role: 'unused' }
        : complete({ ...meaning, term: numbered(meaning.term), isGuess: false }, k),
    ),
  };
}

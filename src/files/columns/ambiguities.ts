import { max } from 'd3-array';
import { quoted } from '../../text/refusal';
import { numbersIn } from './cells';
import { couldBeRadians, SURELY_HERTZ } from './guess';
import { hasFrequency, isSize, isUnassigned, type ColumnMeaning } from './column-meaning';
import { columnsOf, frequencyFor, type Network } from './networks';
import type { Sheet } from './sheet';

/** Why the user must confirm a network that the headings seem to give; null if they leave no doubt. */
export function whyAsk(
  sheet: Sheet,
  meanings: readonly ColumnMeaning[],
  network: Network,
): string | null {
  const columns = columnsOf(network);
  const nameOf = (column: number) => quoted(sheet.headings[column] ?? '');
  const frequency = frequencyFor(meanings, columns[0]!);
  if (!meanings[frequency]?.unit && (max(numbersIn(sheet, frequency)) ?? Infinity) < SURELY_HERTZ)
    return 'The frequency has no unit.';
  const guessed = columns.find((column) => meanings[column]?.isGuess);
  if (guessed !== undefined) return `It is not plain what ${nameOf(guessed)} is.`;
  const unstated = (wanted: string) =>
    columns.filter((column) => meanings[column]!.role === wanted && !meanings[column]!.unit);
  if (couldBeRadians(unstated('angle').flatMap((column) => numbersIn(sheet, column))))
    return 'The phase has no unit, and could be in degrees or radians.';
  const tooLarge = unstated('size').find((column) => {
    const { letter, to, from } = meanings[column]!.term!;
    const sizes = letter === 'S' && to === from ? numbersIn(sheet, column) : [];
    return sizes.every((x) => x >= 0) && sizes.some((x) => x > 1.5);
  });
  return tooLarge === undefined
    ? null
    : `${nameOf(tooLarge)} has no unit, and is too large for the size of a reflection.`;
}

const EXPORT =
  'Export S₁₁ as real and imaginary parts or as dB and phase, or R and X, or a Touchstone file.';
const ONLY_MAGNITUDE = `It has no phase. A magnitude alone gives no impedance, nor does a VSWR alone or with a return loss: both are magnitudes. ${EXPORT}`;

/** Why a sheet holds no network, and what to do about it; null where it may hold one under other names. */
export function whyNoNetwork(sheet: Sheet, meanings: readonly ColumnMeaning[]): string | null {
  if (!hasFrequency(meanings) && meanings[0]?.role === 'time')
    return 'It runs over time or distance, not frequency. Export a sweep over frequency, such as an AC analysis.';
  const open = [...meanings.keys()].filter((k) => isUnassigned(meanings[k]!));
  // An analyser that shows a magnitude fills the second column of its trace with zeros.
  const telling = open.filter(
    (k) => sheet.rows.length < 2 || k !== open.at(-1) || numbersIn(sheet, k).some((x) => x !== 0),
  );
  const terms = meanings.filter((meaning) => meaning.term && !meaning.role.startsWith('reference'));
  const reflections = terms.filter(({ term }) => term!.to === term!.from);
  const hasLooseAngle =
    reflections.some(isSize) && telling.some((k) => meanings[k]!.role === 'angle');
  if (hasLooseAngle || telling.length + (hasFrequency(meanings) ? 0 : reflections.length - 1) >= 2)
    return null;
  const hasGain = sheet.headings.some((heading) => /gain/i.test(heading));
  if ((terms.length > 0 || hasGain) && reflections.length === 0)
    return `It holds only a transmission, such as S₂₁, which gives no impedance. ${EXPORT}`;
  if (reflections.length > 0 && !reflections.some(isSize))
    return `It holds only one part of each complex value, which gives no impedance. ${EXPORT}`;
  return reflections.length + telling.length > 0
    ? ONLY_MAGNITUDE
    : `None of its columns is a reflection, an impedance or an admittance. ${EXPORT}`;
}

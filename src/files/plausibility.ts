import { median, min, range } from 'd3-array';
import { abs, type Complex } from '../math/complex';
import { fromPlane, quotient } from '../math/point';
import { entryOf, spanOf, type Measurement } from '../network/data/data-file';
import { shortQuantity } from '../text/display';
import type { Table } from './table';

/** So many points, spread over the data, are enough to judge it by. */
const LOOKED_AT = 500;

function track(data: Measurement, row: number, column: number): Complex[] {
  const { length } = data.frequencies;
  return range(0, length, Math.ceil(length / LOOKED_AT)).map((point) =>
    entryOf(data, point, row, column),
  );
}

/** A scalar instrument writes a size that changes, and 0 for every angle. */
const lacksPhase = (values: readonly Complex[], { format }: Table) =>
  format !== 'RI' &&
  values.every(({ re, im }) => im === 0 && re >= 0) &&
  values.some(({ re }) => re !== values[0]!.re);

/** Simple analysers measure only the size of the phase, so a reactance that passes 0 bounces back. */
function lacksSign(gammas: readonly Complex[], hasAngleColumn: boolean): boolean {
  if (gammas.length < 3 || gammas.some(({ im }) => im < 0) || gammas.every(({ im }) => im === 0))
    return false;
  const reactances = gammas.map((gamma) => quotient(fromPlane('gamma', gamma))?.im ?? Infinity);
  const least = min(reactances)!;
  // A coil's reactance only rises. It is the size of a capacitor's that falls.
  const falls = reactances[0]! - least > 0.02 * median(reactances)!;
  return falls && (hasAngleColumn || 2 * least < Math.min(reactances[0]!, reactances.at(-1)!));
}

/** Sentences on data that keeps to its format, but is more likely mislabelled than true. */
export function plausibilityWarnings(
  data: Measurement,
  table: Table,
  isFromSheet: boolean,
): string[] {
  const {
    parameter,
    isNormalised,
    references: [ohms = 1],
  } = table;
  const { stop } = spanOf(data.frequencies);
  const s11 = track(data, 0, 0);
  const isFarAbove = abs(s11[s11.length >> 1]!) > 5;
  return [
    isFarAbove &&
      'Its |S₁₁| is far above 1. If the numbers are ohms, they are labelled as S by mistake.',
    !isFarAbove &&
      s11.every((gamma) => abs(gamma) > 1.05) &&
      'It reflects more than it receives at every point, which no passive load does.',
    stop > 2e12 && `It reaches ${shortQuantity(stop, 'Hz', 3)}. Check its frequency unit.`,
    parameter !== 'S' &&
      isNormalised &&
      ohms !== 1 &&
      `Its ${parameter}-parameters were read as normalised to ${ohms} Ω, as Touchstone 1 has them.`,
    parameter === 'S' &&
      lacksPhase(s11, table) &&
      'The phase of S₁₁ is 0 at every point. If it was not measured, the impedances are wrong: a magnitude alone gives none.',
    parameter === 'S' &&
      data.ports > 1 &&
      lacksPhase(track(data, 1, 0), table) &&
      'S₂₁ has no phase: it is 0 at every point. Delays and what a load does through it will be wrong.',
    lacksSign(s11, isFromSheet && table.format !== 'RI') &&
      'The phase is never negative, so the sign of X may be missing. Some analysers cannot tell it; where |X| falls with frequency, the load is really capacitive.',
  ].filter((warning) => warning !== false);
}

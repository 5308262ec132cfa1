import { least } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import type { KitPart } from '../../network/parts/kit';
import type { PartKind } from '../../network/parts/measured-part';

// Makers put a part's value and tolerance into its number, each in a code of its own. So every
// reading of the name is tried, and the measurement says which one it is.

/** A letter stands for the decimal point, and gives the unit. Three digits are two and a count of zeros. */
const UNITS: Record<PartKind, Record<string, readonly number[]>> = {
  l: { N: [1e-9], U: [1e-6], R: [1e-6, 1e-9], '': [1e-9, 1e-6] },
  c: { P: [1e-12], N: [1e-9], U: [1e-6], R: [1e-12], '': [1e-12] },
};

const PERCENT: Record<string, number> = { F: 1, G: 2, H: 3, J: 5, K: 10, M: 20 };

/** In nanohenries and picofarads. */
const ABSOLUTE: Record<PartKind, Record<string, number>> = {
  l: { W: 0.05, B: 0.1, C: 0.2, S: 0.3, D: 0.5 },
  c: { A: 0.05, W: 0.05, B: 0.1, C: 0.25, D: 0.5 },
};

/** The smallest coils measure far less than they are sold as, since the fixture's own short is taken off. */
const FURTHEST = 1.75;

function* readingsOf(name: string, kind: PartKind) {
  for (const { 0: text, 1: number, 2: letter, index } of name.matchAll(/(\d*\.?\d+) ?([PNU])[FH]/g))
    for (const unit of UNITS[kind][letter!] ?? [])
      yield { value: Number(number) * unit, end: index + text.length, doubt: 0 };
  for (const { 1: before = '', 2: letter, 3: after = '', index } of name.matchAll(
    /(?<!\d)(?=(\d*)([PNUR])(\d{0,2}))/g,
  ))
    // The digits in front may begin with those of the series.
    for (const whole of new Set([before, before.slice(-2), before.slice(-1)]))
      for (const unit of UNITS[kind][letter!] ?? [])
        if (whole + after)
          yield {
            value: Number(`0${whole}.${after}`) * unit,
            end: index + before.length + 1 + after.length,
            doubt: whole === before ? 0 : 0.1,
          };
  for (const { 1: digits, 2: zeros, index } of name.matchAll(/(?=(\d\d)(\d)(?!\d))/g))
    for (const unit of UNITS[kind]['']!)
      yield { value: Number(digits) * 10 ** Number(zeros) * unit, end: index + 3, doubt: 0.15 };
}

/** "LQP15MN2N7B02" of "LQP15MN2N7B02_series.s2p", without how it was measured. */
export const partNumberOf = (file: string) =>
  file.replace(/\.\w+$/, '').replace(/[-_ ](series|shunt|DC[\d.]+V|-?\d+degC)(?![a-z]).*$/i, '');

/** What a part is sold as, from its number. If that says nothing near the measured value, it is that. */
export function nominalOf(
  number: string,
  kind: PartKind,
  measured: number,
): Pick<KitPart, 'value' | 'tolerance'> {
  const name = number.toUpperCase().replace(/[\u039c]/g, 'U');
  const missOf = (value: number) => Math.abs(Math.log(value / measured));
  const near = [...readingsOf(name, kind)].filter(
    ({ value }) => missOf(value) < Math.log(FURTHEST),
  );
  const found = least(near, ({ value, doubt }) => missOf(value) + doubt);
  if (!found) return { value: roundToDigits(measured, 3), tolerance: {} };
  const letter = /^X?([A-Z])/.exec(name.slice(found.end))?.[1] ?? '';
  const amount = ABSOLUTE[kind][letter];
  return {
    value: roundToDigits(found.value, 6),
    tolerance: PERCENT[letter]
      ? { tol: PERCENT[letter] }
      : amount
        ? { pm: roundToDigits(amount * (kind === 'l' ? 1e-9 : 1e-12), 3) }
        : {},
  };
}

import { least } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { valuesBetween } from '../../network/parts/e-series';
import type { KitPart } from '../../network/parts/kit';
import type { PartKind } from '../../network/data/measured-part';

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

/** By how much a part may miss its name: ferrite and most ceramics fall far short of theirs at radio frequencies. */
const FURTHEST = { sure: 1.75, likely: 1.15, chance: 1.06 };

/** Or by this much, since a maker leaves some of the fixture in, or takes too much off. */
const FIXTURE = { l: 0.55e-9, c: 0.35e-12 };

const letterAt = (name: string, end: number) => /^X?([A-Z])/.exec(name.slice(end))?.[1] ?? '';

const isPreferred = (value: number) =>
  valuesBetween('E24', 0.999 * value, 1.001 * value).length > 0;

function* readingsOf(given: string, kind: PartKind) {
  const name = given.toUpperCase().replace(/[\u039c]/g, 'U');
  const reading = (
    value: number,
    end: number,
    doubt: number,
    trust: keyof typeof FURTHEST = 'sure',
    hasUnit = true,
  ) => ({
    value,
    letter: letterAt(name, end),
    doubt: doubt + (isPreferred(value) ? 0 : 0.1),
    trust,
    hasUnit,
  });
  // In "15NH02" and "HK15NH-T", N is the unit and H the tolerance.
  for (const { 0: text, 1: number, 2: letter, index } of name.matchAll(
    /(\d*\.?\d+) ?([PNU])[FH](?![A-Z\d])/g,
  ))
    if (given.slice(index, index + text.length) !== text || !/[A-Z\d]/.test(name[index - 1] ?? ''))
      for (const unit of UNITS[kind][letter!] ?? [])
        yield reading(Number(number) * unit, index + text.length, -0.01);
  for (const { 1: before = '', 2: letter, 3: after = '', index } of name.matchAll(
    /(?<!\d)(?=(\d*)([PNUR])(\d{0,2}))(?![NR]\d[NR]\d)/g,
  ))
    // The digits in front may begin with those of the series, and "R05L" at the start is a series too.
    for (const whole of index === 0 && /^R\d\d[A-Z]\d/.test(name)
      ? []
      : new Set([before, before.slice(-2), before.slice(-1)]))
      for (const unit of UNITS[kind][letter!] ?? [])
        yield reading(
          Number(`0${whole}.${after}`) * unit,
          index + before.length + 1 + after.length,
          (whole === before ? 0 : 0.1) + (!whole && letter !== 'R' ? 0.4 : 0),
          'sure',
          // A bead's ohms may be followed by an N too.
          whole.length < 3,
        );
  for (const { 0: run, index } of name.matchAll(/\d{3,}/g)) {
    const end = index + run.length;
    const [a, b, c] = Array.from(run.slice(-3), Number) as [number, number, number];
    const letter = letterAt(name, end);
    const isCatalogue = run.length > 5 && !(letter in PERCENT && run.length < 8);
    const trust =
      isCatalogue || a === 0
        ? 'chance'
        : letter in PERCENT || letter in ABSOLUTE[kind]
          ? 'sure'
          : 'likely';
    // 8 and 9 stand for a hundredth and a tenth. Some catalogues put the count of zeros first.
    const sizes = [
      (10 * a + b) * 10 ** (c > 7 ? c - 10 : c),
      ...(isCatalogue ? [(10 * b + c) * 10 ** (a - 1)] : []),
    ];
    for (const size of sizes)
      for (const unit of UNITS[kind]['']!) yield reading(size * unit, end, 0.15, trust, false);
  }
}

/** "LQP15MN2N7B02" of "LQP15MN2N7B02_series.s2p", without how it was measured. */
export const partNumberOf = (file: string) =>
  file
    .replace(/\.\w+$/, '')
    .replace(/([-_ ][HV])?[-_ ](series|shunt|ser|snt|DC[\d.]+V|-?\d+degC)(?![a-z]).*$/i, '');

/** The series of ferrite beads and noise filters that the large makers sell. Some of them measure much as a coil or a capacitor does. */
export const isNoiseFilter = (number: string) =>
  /^(BL[AEM]|NF[AELMPRWZ]|M[MP]Z|ME[AM]|YFF)\d/i.test(number);

/** Whether the name seems to have a value of at least that. */
export const claimsAtLeast = (name: string, kind: PartKind, least: number) =>
  [...readingsOf(name, kind)].some(({ value, trust }) => value >= least && trust !== 'chance');

export type Nominal = Pick<KitPart, 'value' | 'tolerance'>;

/** What a part is sold as, from its number; null if that says nothing near the measured value, which has that relative error. */
export function namedAs(
  number: string,
  kind: PartKind,
  measured: number,
  error = 0,
): (Nominal & { hasUnit: boolean }) | null {
  const missOf = (value: number, grace = 0) =>
    Math.abs(Math.log((value + grace) / (measured + grace)));
  const near = [...readingsOf(number, kind)].filter(
    ({ value, trust }) =>
      value > 0 &&
      (missOf(value) < Math.log(FURTHEST[trust]) + error ||
        (trust === 'sure' && Math.abs(value - measured) < FIXTURE[kind])),
  );
  const found = least(near, ({ value, doubt }) => missOf(value, FIXTURE[kind]) + doubt);
  if (!found) return null;
  const { letter, hasUnit } = found;
  const amount = ABSOLUTE[kind][letter];
  return {
    hasUnit,
    value: roundToDigits(found.value, 6),
    tolerance: PERCENT[letter]
      ? { tol: PERCENT[letter] }
      : amount
        ? { pm: roundToDigits(amount * (kind === 'l' ? 1e-9 : 1e-12), 3) }
        : {},
  };
}

/** The SI prefixes in use, by their power of ten. */
export const PREFIX_POWERS: ReadonlyMap<string, number> = new Map(
  Object.entries({ f: -15, p: -12, n: -9, u: -6, m: -3, k: 3, M: 6, G: 9, T: 12 }),
);

const PREFIXES = new Map([
  [0, ''],
  ...[...PREFIX_POWERS].map(([prefix, power]) => [power, prefix] as const),
]);

export const prefixOf = (power: number) => PREFIXES.get(power);

/** A decimal times a power of ten, rounded once, so that 63.7p is the same number as 63.7e-12. */
export function shifted(decimal: string | number, power: number): number {
  if (power === 0 && typeof decimal === 'number') return decimal + 0;
  const [mantissa, exponent = 0] = String(decimal).toLowerCase().split('e');
  return Number(`${mantissa}e${Number(exponent) + power}`);
}

/** The multiple of three at or below a number's power of ten. */
export const engineeringPower = (value: number) =>
  3 * Math.floor(Number(value.toExponential().split('e')[1]) / 3);

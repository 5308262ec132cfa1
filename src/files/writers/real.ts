/** A number as a file can hold it. */
export function real(value: number | null): number | 'inf' | '-inf' | null {
  if (value === null || Number.isNaN(value)) return null;
  return Number.isFinite(value) ? value + 0 : value > 0 ? 'inf' : '-inf';
}

export interface SliderRange {
  /** `signed` is logarithmic on both sides of a linear stretch through zero, `low` wide. */
  readonly scale: 'linear' | 'log' | 'signed';
  readonly low: number;
  readonly high: number;
  /** On a linear scale: it takes only `low` and whole steps above it. */
  readonly step?: number;
}

export const linearRange = (low: number, high: number): SliderRange => ({
  scale: 'linear',
  low,
  high,
});

export const logRange = (low: number, high: number): SliderRange => ({ scale: 'log', low, high });

/** Some decades each way from the power of ten nearest to `middle`. */
export function decadesAbout(middle: number, decades = 2): SliderRange {
  const power = Math.round(Math.log10(middle));
  return logRange(Number(`1e${power - decades}`), Number(`1e${power + decades}`));
}

export const signedAbout = (middle: number): SliderRange => ({
  scale: 'signed',
  low: middle / 10,
  high: middle * 40,
});

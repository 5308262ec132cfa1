/** In the order in which the parts of one arm are listed. */
export const RUNGS = ['series-l', 'series-c', 'shunt-l', 'shunt-c'] as const;
export type Rung = (typeof RUNGS)[number];

/** A ladder's kinds of part, from the source's side to the load's. */
export type Shape = readonly Rung[];

export const isSeries = (rung: Rung) => rung.startsWith('series');
export const isCoil = (rung: Rung) => rung.endsWith('l');

/** Its impedance if it is in series, or else its admittance, grows with the frequency. */
export const isLowPass = (rung: Rung) => isSeries(rung) === isCoil(rung);

export interface Demands {
  readonly isLowPass?: boolean;
  readonly blocksDc?: boolean;
  /** The load's side must reach ground through coils alone. */
  readonly drainsDc?: boolean;
}

export const meets = (shape: Shape, demands: Demands) =>
  (!demands.isLowPass || shape.every(isLowPass)) &&
  (!demands.blocksDc || shape.includes('series-c')) &&
  (!demands.drainsDc || shape.lastIndexOf('shunt-l') > shape.lastIndexOf('series-c'));

/** Each circuit once: within an arm the order means nothing, and two of a kind are one. */
export function shapesOf(size: number): Shape[] {
  if (size === 0) return [[]];
  return shapesOf(size - 1).flatMap((shape) => {
    const last = shape.at(-1);
    const canFollow = (rung: Rung) =>
      !last || isSeries(last) !== isSeries(rung) || (isCoil(last) && !isCoil(rung));
    return RUNGS.filter(canFollow).map((rung) => [...shape, rung]);
  });
}

/** What is left without one part, with the old places of each part that is left. Neighbours of a kind merge. */
export function without(shape: Shape, gone: number) {
  const arms: number[][] = [];
  shape.forEach((rung, k) => {
    if (k === gone) return;
    const arm = arms.at(-1);
    if (arm && isSeries(shape[arm[0]!]!) === isSeries(rung)) arm.push(k);
    else arms.push([k]);
  });
  const places = arms.flatMap((arm) =>
    RUNGS.map((rung) => arm.filter((k) => shape[k] === rung)).filter(({ length }) => length > 0),
  );
  return { shape: places.map(([k]) => shape[k!]!), places };
}

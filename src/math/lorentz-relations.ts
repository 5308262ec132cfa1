import { INDICES, type Matrix4 } from './lorentz';

const METRIC = [1, 1, 1, -1] as const;

export const largestEntry = (l: Matrix4) => Math.max(...l.flat().map(Math.abs));

/** The ten distinct entries of LᵀηL, each beside its value in η. */
export function lorentzRelations(l: Matrix4) {
  return INDICES.flatMap((first) =>
    INDICES.slice(first).map((second) => ({
      first,
      second,
      value: INDICES.reduce<number>((sum, k) => sum + METRIC[k] * l[k][first] * l[k][second], 0),
      required: first === second ? METRIC[first] : 0,
    })),
  );
}

/** The worst of the ten relations, against the square of the largest entry. */
export function lorentzResidual(l: Matrix4): number {
  const misses = lorentzRelations(l).map(({ value, required }) => Math.abs(value - required));
  return Math.max(...misses) / largestEntry(l) ** 2;
}

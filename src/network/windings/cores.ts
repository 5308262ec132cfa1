import { FERRITES, type Ferrite } from './ferrites';

/** A toroid's outer and inner diameter and its height, in metres. Iron powder has a mix and A_L, in henries for one turn. */
export type Core = { readonly outer: number; readonly inner: number; readonly height: number } & (
  { readonly ferrite: Ferrite } | { readonly mix: keyof typeof POWDERS; readonly henries: number }
);

/** Micrometals' mixes: the permeability, and the eddy coefficient of their loss formula. */
export const POWDERS = {
  2: { mu: 10, eddy: 9.6e-16 },
  6: { mu: 8.5, eddy: 8.9e-16 },
  10: { mu: 6, eddy: 8e-16 },
  17: { mu: 4, eddy: 4.4e-16 },
};

/** Millimetres; then for iron powder the A_L of the mixes 2, 6, 10 and 17 in nH, as far as they are made. */
const SIZES: Record<string, readonly number[]> = {
  FT37: [9.5, 4.75, 3.3],
  FT50: [12.7, 7.15, 4.9],
  FT82: [21, 13.2, 6.35],
  FT114: [29, 19, 7.5],
  FT140: [35.55, 23, 12.7],
  FT240: [61, 35.55, 12.7],
  T37: [9.53, 5.21, 3.25, 4, 3, 2.5, 1.5],
  T50: [12.7, 7.7, 4.83, 4.9, 4, 3.1, 1.8],
  T68: [17.5, 9.4, 4.83, 5.7, 4.7, 3.2, 2.1],
  T80: [20.3, 12.7, 6.35, 5.5, 4.5, 3.2, 2.2],
  T94: [23.9, 14.2, 7.9, 8.4, 7, 5.8],
  T106: [26.9, 14.5, 11.1, 13.5, 11.6],
  T130: [33, 19.8, 11.1, 11, 9.6],
  T200: [50.8, 31.8, 14, 12, 10.4],
};

/** By names such as FT240-43 and T50-6. */
export const CORES = new Map(
  Object.entries(SIZES).flatMap(
    ([name, [outer, inner, height, ...nanohenries]]): [string, Core][] => {
      const size = { outer: outer! / 1e3, inner: inner! / 1e3, height: height! / 1e3 };
      return nanohenries.length === 0
        ? FERRITES.map((ferrite) => [`${name}-${ferrite}`, { ...size, ferrite }])
        : ([2, 6, 10, 17] as const).flatMap((mix, k) =>
            nanohenries[k]
              ? [[`${name}-${mix}`, { ...size, mix, henries: nanohenries[k] / 1e9 }]]
              : [],
          );
    },
  ),
);

/** Mix 31 is not made in the small sizes. A link may still name them. */
export const SOLD_CORES = [...CORES.keys()].filter((name) => !/^FT\d\d-31$/.test(name));

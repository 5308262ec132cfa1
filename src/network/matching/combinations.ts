/** Every way to take one from each list. */
export const combinationsOf = <T>(lists: readonly (readonly T[])[]) =>
  lists.reduce<T[][]>(
    (all, list) => all.flatMap((begun) => list.map((value) => [...begun, value])),
    [[]],
  );

/** Sets of nodes that are joined. */
function createIslands() {
  const parents = new Map<string, string>();
  const root = (node: string): string => {
    let top = node;
    while (parents.has(top)) top = parents.get(top)!;
    if (top !== node) parents.set(node, top);
    return top;
  };
  const areJoined = (a: string, b: string) => root(a) === root(b);
  return {
    areJoined,
    join: (a: string, b: string) => {
      if (!areJoined(a, b)) parents.set(root(a), root(b));
    },
  };
}

/**
 * SPICE solves a circuit at 0 Hz first, and its matrix is singular if a node floats there or if
 * coils and wires close a loop. This follows both as the netlist grows.
 */
export function createDcPaths() {
  const conducting = createIslands();
  const shorted = createIslands();
  return {
    conduct: conducting.join,
    short(a: string, b: string) {
      conducting.join(a, b);
      shorted.join(a, b);
    },
    isJoined: conducting.areJoined,
    isShorted: shorted.areJoined,
    floats: (node: string) => !conducting.areJoined(node, '0'),
  };
}

/** Remembers the last call, so that all who ask share one computation. */
export function rememberLast<A extends readonly unknown[], R>(compute: (...args: A) => R) {
  let last: { args: A; result: R } | undefined;
  return (...args: A): R => {
    if (last?.args.length !== args.length || args.some((arg, k) => arg !== last?.args[k])) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}

/** A browser's storage may be blocked or full, or hold anything. What fails there gives undefined. */
export function unlessBlocked<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

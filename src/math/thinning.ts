/** At most so many of them, with both ends. */
export function atMost<T>(count: number, all: ArrayLike<T>): T[] {
  const length = Math.min(count, all.length);
  return Array.from(
    { length },
    (_, k) => all[Math.round((k * (all.length - 1)) / (length - 1 || 1))]!,
  );
}

/** Appends a section `count` times in steps that double: `append` adds it as it stands, and `square` doubles it. */
export function bySquaring(count: number, append: () => void, square: () => void) {
  for (let left = count; left > 0; left >>= 1) {
    if (left & 1) append();
    if (left > 1) square();
  }
}

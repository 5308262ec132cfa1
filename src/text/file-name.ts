const MOST_LETTERS = 50;

/** A title as the start of a file's name that every system takes: "dipole-at-7.1-MHz". */
export function fileStem(title: string): string {
  const words = title
    .replace(/\.(s\d+p|csv|txt|ts)\b/gi, '')
    .replaceAll('Ω', ' ohm')
    .match(/(?:[\p{L}\p{M}\p{N}_]|(?<=\d)\.(?=\d))+/gu);
  const stem = Array.from(words?.join('-') ?? '').slice(0, MOST_LETTERS);
  return stem.join('').replace(/[-.]$/, '') || 'smith-sphere';
}

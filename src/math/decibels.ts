/** Of a ratio of powers. */
export const toDecibels = (ratio: number) => 10 * Math.log10(ratio);
export const fromDecibels = (db: number) => 10 ** (db / 10);

import { PREFIX_POWERS } from '../../text/prefixes';

/** `×Z₀` is a normalised impedance or admittance; an empty base is a prefix alone, as in "2.2k". */
export type Base =
  'Hz' | 'rad/s' | 'Ω' | 'S' | 'H' | 'F' | '°' | 'rad' | 'dB' | '%' | '×Z₀' | '' | 'other';

export interface ColumnUnit {
  readonly base: Base;
  /** Of ten. */
  readonly power: number;
}

export const unit = (base: Base, power = 0): ColumnUnit => ({ base, power });

const WHOLE_WORDS: readonly (readonly [RegExp, Base])[] = [
  [/^(°|o|deg\.?|degs|degrees?|grad)$/i, '°'],
  [/^(rad|radians?)$/i, 'rad'],
  [/^rad\/s(ec)?$/i, 'rad/s'],
  [/^db(ohms?|Ω)?$/i, 'dB'],
  [/^%$/, '%'],
  [/^([cmuμn]m|mils?|in|inch|ft|meter|[mnuμp]?sec|[mnuμp]s|s|dB[imcdV]|cel|°C|m?[VAW])$/, 'other'],
];

const BASES: readonly (readonly [RegExp, Base])[] = [
  [/^(.*?)hz$/i, 'Hz'],
  [/^(.*?)(?:ohms?|Ω)$/i, 'Ω'],
  [/^(.*?)(?:S|[sS]ie(?:mens)?|mhos?)$/, 'S'],
  [/^(.*?)H$/, 'H'],
  [/^(.*?)F$/, 'F'],
  [/^(.*?)U?$/, ''],
];

function powerOf(prefix: string, base: Base): number | undefined {
  if (prefix === '') return 0;
  if (/^meg$/i.test(prefix) || (base === 'Hz' && prefix === 'm')) return 6;
  const usual = prefix.replace('μ', 'u').replace('K', 'k');
  return PREFIX_POWERS.get(base === 'Hz' && /[gt]/.test(usual) ? usual.toUpperCase() : usual);
}

/** A unit as a heading or a cell writes it; undefined if the text is none. */
export function readUnit(text: string): ColumnUnit | undefined {
  const word = text.normalize('NFKC').trim();
  if (word === '' || word.length > 12) return undefined;
  const whole = WHOLE_WORDS.find(([pattern]) => pattern.test(word));
  if (whole) return unit(whole[1]);
  for (const [pattern, base] of BASES) {
    const prefix = pattern.exec(word)?.[1];
    const power = prefix === undefined ? undefined : powerOf(prefix, base);
    if (power !== undefined) return unit(base, power);
  }
  return undefined;
}

/** From a number in this base to hertz or degrees. */
export const factorOf = (base: Base) =>
  base === 'rad' ? 180 / Math.PI : base === 'rad/s' ? 1 / (2 * Math.PI) : base === '%' ? 0.01 : 1;

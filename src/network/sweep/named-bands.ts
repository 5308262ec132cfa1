import type { Span } from '../data/data-file';

/** 1 is Europe, Africa, the Middle East and northern Asia; 2 the Americas; 3 the rest of Asia, and the Pacific. */
export type Region = 1 | 2 | 3;

export interface NamedBand extends Span {
  readonly name: string;
  /** The ITU regions that have it so, where not all do. */
  readonly regions?: readonly Region[];
}

const inMegahertz = (
  rows: readonly (readonly [name: string, start: number, stop: number, ...regions: Region[]])[],
): NamedBand[] =>
  rows.map(([name, start, stop, ...regions]) => ({
    name: regions.length > 0 ? `${name}, region ${regions.join(' and ')}` : name,
    regions: regions.length > 0 ? regions : undefined,
    start: Math.round(start * 1e6),
    stop: Math.round(stop * 1e6),
  }));

/** Allocations differ by country, so these are starting points. */
// prettier-ignore
export const NAMED_BANDS = {
  Amateur: inMegahertz([
    ['160 m', 1.81, 2, 1], ['160 m', 1.8, 2, 2, 3], ['80 m', 3.5, 3.8, 1], ['80 m', 3.5, 4, 2], ['80 m', 3.5, 3.9, 3],
    ['60 m', 5.3515, 5.3665], ['40 m', 7, 7.2, 1, 3], ['40 m', 7, 7.3, 2], ['30 m', 10.1, 10.15], ['20 m', 14, 14.35],
    ['17 m', 18.068, 18.168], ['15 m', 21, 21.45], ['12 m', 24.89, 24.99], ['10 m', 28, 29.7],
    ['6 m', 50, 52, 1], ['6 m', 50, 54, 2, 3], ['4 m', 70, 70.5, 1], ['2 m', 144, 146, 1], ['2 m', 144, 148, 2, 3],
    ['1.25 m', 222, 225, 2], ['70 cm', 430, 440, 1, 3], ['70 cm', 420, 450, 2], ['23 cm', 1240, 1300],
  ]),
  ISM: inMegahertz([
    ['ISM 13.56 MHz', 13.553, 13.567], ['ISM 27 MHz', 26.957, 27.283], ['ISM 433 MHz', 433.05, 434.79],
    ['SRD 868 MHz', 863, 870], ['ISM 915 MHz', 902, 928], ['ISM 2.4 GHz', 2400, 2500], ['ISM 5.8 GHz', 5725, 5875],
  ]),
  'Wi-Fi': inMegahertz([['Wi-Fi and Bluetooth 2.4 GHz', 2400, 2483.5], ['Wi-Fi 5 GHz', 5150, 5850], ['Wi-Fi 6 GHz', 5925, 7125]]),
  GNSS: inMegahertz([
    ['GPS L1', 1563.42, 1587.42], ['GPS L2', 1215.6, 1239.6], ['GPS L5', 1164.45, 1188.45], ['All GNSS near L1', 1559, 1610],
  ]),
};

export const nameOfBand = ({ start, stop }: Span) =>
  Object.values(NAMED_BANDS)
    .flat()
    .find((band) => band.start === start && band.stop === stop)?.name;

const ASIA_IN_REGION_1 =
  /Dubai|Riyadh|Qatar|Bahrain|Kuwait|Muscat|Aden|Baghdad|Amman|Beirut|Damascus|Jerusalem|Gaza|Hebron|Nicosia|Famagusta|Istanbul|Baku|Tbilisi|Yerevan|Almaty|Aq|Atyrau|Oral|Qo|Qy|Tashkent|Samarkand|Bishkek|Dushanbe|Ashgabat|Ulaanbaatar|Hovd|Yekaterinburg|sk$|Barnaul|Chita|Khandyga|Vladivostok|Magadan|Sakhalin|Kamchatka|Anadyr|Ust-Nera/;

/** A guess from a time zone such as Europe/Oslo. It only decides which bands are listed first. */
export function regionOf(timeZone: string): Region | null {
  if (/^(America|US|Canada)\/|Honolulu|Bermuda|Stanley/.test(timeZone)) return 2;
  if (/^(Europe|Africa|Atlantic|Arctic)\//.test(timeZone)) return 1;
  if (timeZone.startsWith('Asia/')) return ASIA_IN_REGION_1.test(timeZone) ? 1 : 3;
  return /^(Australia|Pacific)\//.test(timeZone) ? 3 : null;
}

import { toDecibels } from '../math/decibels';
import { roundToStep } from '../math/rounding';
import type { WholeMap } from '../network/load-map/load-map';
import { decibels, plain, significant } from './display';

export interface MapWords {
  readonly name: string;
  /** A level, and a value. */
  readonly level: (value: number) => string;
  readonly value: (value: number) => string;
}

const PASSIVE: Record<WholeMap, MapWords> = {
  vswr: {
    name: 'VSWR',
    level: (vswr) => `${plain(vswr)}:1`,
    value: (vswr) => significant(vswr, 3),
  },
  loss: { name: 'total loss', level: (db) => `${plain(db)} dB`, value: (db) => decibels(db) },
  efficiency: {
    name: 'efficiency',
    level: (percent) => `${plain(percent, 4)}%`,
    value: (percent) => `${significant(percent, percent > 99.9 ? 4 : 3)}%`,
  },
};

const inDecibels = (name: string, gainOf: (value: number) => number): MapWords => ({
  name,
  level: (value) => `${plain(roundToStep(gainOf(value), 0.1))} dB`,
  value: (value) => decibels(gainOf(value)),
});

/** The same numbers, as they are spoken of for an amplifier. */
const ACTIVE: Record<WholeMap, MapWords> = {
  vswr: PASSIVE.vswr,
  loss: inDecibels('gain', (loss) => 0 - loss),
  efficiency: inDecibels('operating gain', (percent) => toDecibels(percent / 100)),
};

export const mapWords = (isActive: boolean) => (isActive ? ACTIVE : PASSIVE);

export const valueIn = (words: MapWords, value: number | null) =>
  value === null ? 'none' : Number.isFinite(value) ? words.value(value) : 'no bound';

export const mapValueText = (map: WholeMap, value: number | null, isActive = false) =>
  valueIn(mapWords(isActive)[map], value);

import type { Point } from '../../math/point';
import { isNearlyPassive } from '../noise/element-noise';
import { loadPoint } from '../circuit/ports';
import type { Measurement } from '../data/data-file';
import { isMeasured } from '../circuit/measured';
import type { End, Termination } from '../circuit/design';
import type { Context } from '../kinds/parameter';
import { gridFrom } from '../sweep/grid';
import { closestPair, throughThree, withContinuousPhase, type Three } from './three-measurements';
import type { Scattering } from '../two-port/two-port';

/** A known load, and what was read at the input with it in place. */
export interface Reading {
  readonly known: Termination;
  readonly measured: End | null;
}

/** Distances on the unit sphere: below these, two points are one, and errors grow about a hundredfold. */
const COINCIDENT = 1e-6;
const CLOSE = 0.04;

/** What stands in the way of a solution, or makes it doubtful. */
export interface Finding {
  readonly cause: 'mixed' | 'disjoint' | 'same' | 'close' | 'infinite' | 'gain';
  /** For two that are the same or close: which they are, from 0. */
  readonly pair?: {
    readonly of: 'known' | 'measured';
    readonly first: number;
    readonly second: number;
  };
  /** Hertz, where the readings are files. */
  readonly frequency?: number;
}

export interface Fixture {
  /** Null where the finding allows none. */
  readonly result: Scattering | Measurement | null;
  readonly finding?: Finding;
}

function solveAt(
  readings: Three<Reading>,
  context: Context,
): { s: Scattering | null; finding?: Finding } {
  const points = (of: keyof Reading): Three<Point> => {
    const at = (k: 0 | 1 | 2) => loadPoint(readings[k][of]!, context);
    return [at(0), at(1), at(2)];
  };
  const loads = points('known');
  const inputs = points('measured');
  const known = { ...closestPair(loads), of: 'known' } as const;
  const measured = { ...closestPair(inputs), of: 'measured' } as const;
  const pair = known.gap < COINCIDENT || known.gap < measured.gap ? known : measured;
  if (pair.gap < COINCIDENT) return { s: null, finding: { cause: 'same', pair } };
  const s = throughThree(loads, inputs);
  if (!s) return { s, finding: { cause: 'infinite' } };
  if (pair.gap < CLOSE) return { s, finding: { cause: 'close', pair } };
  return isNearlyPassive(s) ? { s } : { s, finding: { cause: 'gain' } };
}

/** The two-port behind three whole readings: fixed if they are typed, and data if they are files. */
export function solveFixture(readings: Three<Reading>, context: Context): Fixture {
  const files = readings.flatMap(({ measured }) =>
    measured && isMeasured(measured) ? [measured.file] : [],
  );
  if (files.length === 0) {
    const { s, finding } = solveAt(readings, context);
    return { result: s && withContinuousPhase([context.frequency], [s])[0]!, finding };
  }
  if (files.length < 3) return { result: null, finding: { cause: 'mixed' } };
  const { frequencies } = gridFrom(null, ...files);
  if (frequencies.length === 0) return { result: null, finding: { cause: 'disjoint' } };
  const solved = [...frequencies].map((frequency) => {
    const { s, finding } = solveAt(readings, { ...context, frequency });
    return { s, finding: finding && { ...finding, frequency } };
  });
  const failed = solved.find(({ s }) => !s);
  if (failed) return { result: null, finding: failed.finding };
  const all = withContinuousPhase(
    frequencies,
    solved.map(({ s }) => s!),
  );
  const result: Measurement = {
    name: 'Three measurements',
    ports: 2,
    format: 'RI',
    frequencies,
    values: Float64Array.from(
      all.flatMap(({ s11, s12, s21, s22 }) =>
        [s11, s12, s21, s22].flatMap(({ re, im }) => [re + 0, im + 0]),
      ),
    ),
    references: Float64Array.of(context.z0, 0, context.z0, 0),
    waves: 'travelling',
    noise: new Float64Array(),
    noiseReference: context.z0,
    thinnedFrom: 0,
  };
  return { result, finding: solved.find(({ finding }) => finding)?.finding };
}

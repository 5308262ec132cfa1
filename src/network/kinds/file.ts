import type { DataFile } from '../data/data-file';
import { scatteringAt } from '../data/interpolation';
import { isMeasuredInShunt } from '../data/mounting';
import { mirrored, portPair } from '../data/port-pair';
import type { Context } from './parameter';
import { linearRange } from '../../math/slider-range';
import { fromScattering, renormalised, type TwoPort } from '../two-port/two-port';
import { defineKind } from './kind';
import { choice, real, temperature } from './parameters';
import { usage, usedAs, type Usage } from './usage';

export type FileValues = {
  data: DataFile;
  /** The file's ports that face the input and the load, from 1. */
  in: number;
  out: number;
  as: Usage;
  reverse: 'file' | 'symmetric';
  temp: number;
};

/** In the file's own order, whichever way round the element is used. */
export const pairOf = (values: FileValues) =>
  portPair(values.data, Math.min(values.in, values.out) - 1, Math.max(values.in, values.out) - 1);

export const lacksReverse = (values: FileValues) => !pairOf(values).hasReverse;

/** A part that was measured in shunt is across the line already, and grounding its far port would short it. */
export const usageOfFile = (values: FileValues): Usage =>
  values.as === 'shunt' && isMeasuredInShunt(pairOf(values)) ? 'given' : values.as;

/** A part in series is symmetric, so mounting it in shunt needs no reverse measurement. */
export const isMirrored = (values: FileValues) =>
  values.reverse === 'symmetric' || (values.as === 'shunt' && lacksReverse(values));

/** The chosen ports as they were measured, before any inverting or mounting. */
export function measuredTwoPort(values: FileValues, { frequency, z0 }: Context): TwoPort {
  const pair = pairOf(values);
  const { s11, s12, s21, s22 } = scatteringAt(
    isMirrored(values) ? mirrored(pair) : pair,
    frequency,
  );
  const facing =
    values.in < values.out ? { s11, s12, s21, s22 } : { s11: s22, s12: s21, s21: s12, s22: s11 };
  return renormalised(fromScattering(facing), pair.ohms / z0);
}

const port = (label: string, name: string, fallback: number) =>
  real(label, name, '', {
    fallback,
    domain: { min: 1, whole: true },
    slider: () => linearRange(1, 4),
  });

export const fileKind = defineKind<FileValues>({
  name: 'Data file',
  group: null,
  parameters: {
    data: { type: 'data', label: 'Data', name: 'checksum of the data' },
    in: port('In', 'port that faces the input', 1),
    out: port('Out', 'port that faces the load', 2),
    as: usage,
    reverse: choice('Reverse', 'S₁₂ and S₂₂', ['file', 'symmetric'], 'file'),
    temp: temperature,
  },
  start: () => ({}),
  fault: ({ data, in: first, out }) =>
    first === out || Math.max(first, out) > data.ports ? 'wrong ports' : null,
  twoPort: (values, context) => usedAs(usageOfFile(values), measuredTwoPort(values, context)),
});

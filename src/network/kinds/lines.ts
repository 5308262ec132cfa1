import { complex } from '../../math/complex';
import { printedFault } from '../lines/faults';
import { degreesOf, isPrinted, lineAt, type Line } from '../lines/line';
import { section, sectionMap, stubImpedance } from '../lines/section';
import type { Unsound } from '../reason';
import { onePortKinds } from './one-port-kinds';
import { defineKind } from './kind';
import { lineParameters, type LengthUnit } from './line-parameters';
import { linePath } from './line-path';
import { choice, partParameters, rangeFault, type Adjustable, type PartValues } from './parameters';

export type LineValues = Line &
  PartValues &
  Adjustable &
  Partial<Record<'pm' | 'zmin' | 'zmax' | 'wmin' | 'wmax', number>> & { unit: LengthUnit };

/** A line that is given in metres, and has at least this many, is there to reach somewhere. */
const FEEDER_METRES = 0.5;

function lineFault(line: LineValues): Unsound | null {
  if (line.medium === 'ideal') return (line.deg ?? line.len) === undefined ? 'no deg or len' : null;
  if ((line.len as number | undefined) === undefined) return 'no len';
  if (isPrinted(line)) return printedFault(line);
  return line.name !== undefined && (line.k0 ?? line.k1 ?? line.k2) === undefined
    ? 'cable without numbers'
    : null;
}

const lengthRules = {
  exclusive: ['deg', 'len'],
  sizes: ['deg', 'len'],
  fault: (line: LineValues) => lineFault(line) ?? rangeFault(line),
};

export const lineKinds = {
  line: defineKind<LineValues>({
    ...lengthRules,
    name: 'Line',
    group: 'Lines',
    parameters: { ...lineParameters, ...partParameters('auto') },
    whyFixed: (line) =>
      (line.len ?? 0) >= FEEDER_METRES ||
      (line.medium === 'ideal' && degreesOf(line, line.at) > 180)
        ? 'feeder'
        : null,
    // A line of impedance Z₀ would leave a matched point where it is.
    start: ({ z0 }) => ({ deg: 45, z0: 1.5 * z0 }),
    twoPort: (line, { frequency, z0 }) => section(lineAt(line, frequency), z0),
    reciprocalMap: (line, frequency, z0) => {
      const stretch = lineAt(line, frequency);
      return { m: sectionMap(stretch, z0), forward: complex(Math.exp(-stretch.nepers)) };
    },
    path: (line, { frequency, z0 }) => linePath(lineAt(line, frequency), z0),
  }),
  ...onePortKinds<LineValues & { end: 'open' | 'short' }>()('stub', {
    ...lengthRules,
    noun: 'stub',
    group: 'Lines',
    parameters: {
      ...lineParameters,
      end: choice('End', 'end', ['open', 'short']),
    },
    start: () => ({ deg: 45, end: 'short' }),
    impedance: (stub, frequency) => stubImpedance(lineAt(stub, frequency), stub.end),
  }),
};

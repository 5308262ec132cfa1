import { complex } from '../math/complex';
import { isCircuit } from '../network/circuit/tree';
import { isMeasured, removedLine } from '../network/data/measured';
import {
  EMPTY_DESIGN,
  MAX_REPEAT,
  POWER_LIMITS,
  type Design,
  type Element,
  type Load,
} from '../network/circuit/design';
import type { LineValues } from '../network/kinds/lines';
import { type IdealLine } from '../network/lines/line';
import { POSITIVE, type Context } from '../network/circuit/parameter';
import { refuse } from '../text/refusal';
import { createChainReader, writeChains, type Chains } from './chains';
import { realCodec, splitOnce, type Codec, type LeaveOut } from './codec';
import { endCodec, sweepCodec, type DataShelf } from './data-keys';
import { NOTHING_NAMED, readElement, writeElement, type Named } from './element';
import { readKeys, writeKeys, type KeyTable } from './key-table';

const contextKeys: KeyTable<Context> = {
  z0: ['z0', realCodec(POSITIVE)],
  frequency: ['f', realCodec(POSITIVE, 'Hz')],
};

const CIRCUIT = 'circuit:';

const loadCodec = ({ shelf, circuit }: Named): Codec<Load> => ({
  read: (text) =>
    text.startsWith(CIRCUIT) ? circuit(text.slice(CIRCUIT.length)) : endCodec(shelf).read(text),
  write: (load) => (isCircuit(load) ? CIRCUIT + load.name : endCodec(shelf).write(load)),
});

const designKeys = (named = NOTHING_NAMED): KeyTable<Omit<Design, 'elements' | keyof Context>> => ({
  load: ['load', loadCodec(named)],
  source: ['source', endCodec(named.shelf)],
  repeat: ['repeat', realCodec({ min: 1, max: MAX_REPEAT, whole: true })],
  sweep: ['sweep', sweepCodec],
  power: ['power', realCodec(POWER_LIMITS)],
});

/** It is written as a line's keys are. A line with one of them missing would be another line. */
const throughKey = (context: Context): KeyTable<{ through: LineValues | null }> => ({
  through: [
    'through',
    {
      read(text) {
        // A port extension may be negative, which no line can be.
        const positive = text.replace(/(^|,)deg=-/, '$1deg=');
        const { values } = readElement(
          `line:${positive}`,
          0,
          context,
          NOTHING_NAMED,
          (piece, reason) => refuse(`for ${piece}, ${reason}`),
        ) as Element<'line'>;
        return positive === text
          ? values
          : ({ ...values, deg: 0 - (values as IdealLine).deg! } as LineValues);
      },
      write: (values) =>
        splitOnce(writeElement({ id: 0, kind: 'line', bypassed: false, values }), ':')[1],
    },
  ],
});

/** Takes a design's keys out of `pieces`. */
export function readDesign(
  pieces: Map<string, string>,
  chains: Chains,
  shelf: DataShelf,
  leaveOut: LeaveOut,
): Design {
  const { z0 = EMPTY_DESIGN.z0, frequency = EMPTY_DESIGN.frequency } = readKeys(
    contextKeys,
    pieces,
    leaveOut,
  );
  const reader = createChainReader(chains, pieces, { z0, frequency }, shelf, leaveOut);
  const given = readKeys(designKeys({ shelf, circuit: reader.load }), pieces, leaveOut);
  const settings = { ...EMPTY_DESIGN, z0, frequency, load: complex(z0), ...given };
  const { through } = readKeys(throughKey(settings), pieces, leaveOut);
  if (through && isMeasured(settings.load)) settings.load = { ...settings.load, through };
  else if (through)
    leaveOut('The line of “through”', 'it is taken off a measured load, and there is none');

  const design = { ...settings, elements: reader.elements() };
  reader.finish(design);
  return design;
}

export const writeDesign = (design: Design) => [
  ...writeKeys<Context>(contextKeys, design, { z0: EMPTY_DESIGN.z0 }),
  ...writeKeys(designKeys(), design, { repeat: EMPTY_DESIGN.repeat }),
  ...writeKeys(throughKey(design), { through: removedLine(design.load) ?? null }, {}),
  ...writeChains(design),
];

/** The checksum of the data that one `key=value` of a design names, if it names any. */
export const dataNamedBy = (piece: string) =>
  (/^(?:source|load|end\.\w+)=file:(\w+)/.exec(piece) ??
    /^e(?:\.\w+)?=file:.*\bdata=(\w+)/.exec(piece))?.[1];

import { complex } from '../math/complex';
import { UNPLACED } from '../network/circuit/fold';
import { isCircuit } from '../network/circuit/tree';
import { isMeasured, removedLine } from '../network/circuit/measured';
import {
  EMPTY_DESIGN,
  MAX_REPEAT,
  POWER_LIMITS,
  type Design,
  type Element,
  type Load,
} from '../network/circuit/design';
import { MAX_GOALS, MAX_STATES } from '../network/circuit/job';
import type { LineValues } from '../network/kinds/lines';
import type { IdealLine } from '../network/lines/line';
import { POSITIVE, type Context } from '../network/kinds/parameter';
import { quoted, refuse } from '../text/refusal';
import { createChainReader, writeChains, type Chains } from './chains';
import { realCodec, splitOnce, type LeaveOut } from './codec';
import { endCodec, sweepCodec, type DataShelf } from './data-keys';
import { NOTHING_NAMED, readElement, writeElement, type Named } from './element';
import { readKeys, writeKeys, type KeyTable } from './key-table';
import { encodedName } from './names';
import { nestedKeys, refuseWhole, splitNested } from './nested-keys';
import { goalCodec, readEach } from './job-keys';

const contextKeys: KeyTable<Context> = {
  z0: ['z0', realCodec(POSITIVE)],
  frequency: ['f', realCodec(POSITIVE, 'Hz')],
};

const CIRCUIT = 'circuit:';

const loadKey = ({ shelf, circuit } = NOTHING_NAMED): KeyTable<{ load: Load }> => ({
  load: [
    'load',
    {
      read: (text) =>
        text.startsWith(CIRCUIT) ? circuit(text.slice(CIRCUIT.length)) : endCodec(shelf).read(text),
      write: (load) => (isCircuit(load) ? CIRCUIT + load.name : endCodec(shelf).write(load)),
    },
  ],
});

const designKeys = (
  named = NOTHING_NAMED,
): KeyTable<Pick<Design, 'source' | 'repeat' | 'sweep' | 'power'>> => ({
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
      write: (values) => splitOnce(writeElement({ ...UNPLACED, kind: 'line', values }), ':')[1],
    },
  ],
});

function readLoad(pieces: Map<string, string>, context: Context, named: Named, leaveOut: LeaveOut) {
  const { load = complex(context.z0) } = readKeys(loadKey(named), pieces, leaveOut);
  const { through } = readKeys(throughKey(context), pieces, leaveOut);
  if (through && isMeasured(load)) return { ...load, through };
  if (through)
    leaveOut('The line of “through”', 'it is taken off a measured load, and there is none');
  return load;
}

const writeLoad = (load: Load, context: Context) => [
  ...writeKeys(loadKey(), { load }, {}),
  ...writeKeys(throughKey(context), { through: removedLine(load) ?? null }, {}),
];

/** A state may bring its circuits along, as a pin does. They join the design's under names of their own. */
function withOwnNames(pieces: readonly string[], place: number) {
  const own = pieces.flatMap((piece) => /^e(?:nd)?\.(\w+)=/.exec(piece)?.[1] ?? []);
  return pieces.map((piece) =>
    piece.replace(/(^e\.|^end\.|circuit:|\b(?:of|common|beside)=)(\w+)/g, (all, _, name: string) =>
      own.includes(name) ? `${all}s${place + 1}` : all,
    ),
  );
}

/** A design's keys: those that stand once, its chains, and those that are repeated. */
export interface DesignKeys {
  readonly pieces: Map<string, string>;
  readonly chains: Chains;
  readonly state: readonly string[];
  readonly goal: readonly string[];
}

/** Takes a design's keys out of `pieces`. */
export function readDesign(
  { pieces, chains, state, goal }: DesignKeys,
  shelf: DataShelf,
  leaveOut: LeaveOut,
): Design {
  const { z0 = EMPTY_DESIGN.z0, frequency = EMPTY_DESIGN.frequency } = readKeys(
    contextKeys,
    pieces,
    leaveOut,
  );
  const context = { z0, frequency };
  const reader = createChainReader(chains, pieces, context, shelf, leaveOut);
  const named = { shelf, circuit: reader.load };

  function readState(text: string, place: number) {
    const { pieces: own, name } = splitNested(text);
    const stray = own.find((piece) => !/^(load|through|e(nd)?\.\w+)=/.test(piece));
    if (stray) refuse(`${quoted(stray)} is not a key of a state`);
    const keys = nestedKeys(withOwnNames(own, place), chains);
    if (!keys.has('load')) refuse('it needs a load');
    for (const [key, value] of keys) if (key.startsWith('end.')) pieces.set(key, value);
    return { name, load: readLoad(keys, context, named, refuseWhole) };
  }

  const design = {
    ...EMPTY_DESIGN,
    ...context,
    load: readLoad(pieces, context, named, leaveOut),
    ...readKeys(designKeys(named), pieces, leaveOut),
    elements: reader.elements(),
    states: readEach(state, 'State', MAX_STATES, readState, leaveOut),
    goals: readEach(goal, 'Goal', MAX_GOALS, (text) => goalCodec.read(text), leaveOut),
  };
  reader.finish(design);
  return design;
}

export function writeDesign(design: Design) {
  const [load, ...through] = writeLoad(design.load, design);
  return [
    ...writeKeys<Context>(contextKeys, design, { z0: EMPTY_DESIGN.z0 }),
    load!,
    ...writeKeys(designKeys(), design, { repeat: EMPTY_DESIGN.repeat }),
    ...through,
    ...writeChains(design),
    ...design.states.map(
      ({ name, load: own }) =>
        `state=${writeLoad(own, design).join(';')}${name && `;name=${encodedName(name)}`}`,
    ),
    ...design.goals.map((own) => `goal=${goalCodec.write(own)}`),
  ];
}

/** The checksum of the data that one `key=value` of a design names, if it names any. */
export const dataNamedBy = (piece: string) =>
  (/^(?:source|load|end\.\w+)=file:(\w+)/.exec(piece) ??
    /^e(?:\.\w+)?=[\w-]+:.*\bdata=(\w+)/.exec(piece))?.[1];

import { repeated } from '../../network/circuit/designators';
import { GROUND, INPUT, type Terminals } from '../../network/circuit/netlist';
import type { Context } from '../../network/kinds/parameter';
import { createDcPaths } from './spice-dc';

/** Something with two terminals, as the lines that put it between two nodes. */
export type OnePort = (from: string, to: string) => void;

/** Ohms that give SPICE a solution at 0 Hz, and change nothing that can be measured. */
const LEAK = 1e12;
const STRAP = 1e-6;

/** What is allowed has a margin of so many times. */
const LEEWAY = 2;

/** Beside fewer ohms than these, rounding would swallow a leak. Henries then stand in for it. */
const TINY = 1e-3;
const CHOKE = 1e9;

/** Where the netlist must hold, and the share of its resistance by which a part may be off there. */
interface Accuracy {
  readonly frequencies: readonly number[];
  readonly share: number;
  /** Only passive models will do. */
  readonly isForTransient: boolean;
}

/** Writes SPICE's own parts, and keeps the circuit solvable at 0 Hz. */
export function createCards(context: Context, accuracy: Accuracy) {
  const lines: string[] = [];
  let owner = '';
  const times = new Map<string, number>();
  let nodes = 0;
  const seen = new Set([INPUT]);
  const node = () => `m${++nodes}`;
  const card = (letter: string, ...words: (string | number)[]) => {
    for (const word of words) if (/^(in|[mn]\d+)$/.test(String(word))) seen.add(String(word));
    const base = owner.startsWith(letter) ? owner : letter + (owner || 'X');
    const name = repeated(base, times.set(base, (times.get(base) ?? 0) + 1).get(base)!);
    lines.push(`${name} ${words.join(' ')}`);
    return name;
  };
  /** What is written meanwhile is named after this designator: the part itself L1, and its loss RL1. */
  function named(designator: string, write: () => void) {
    const outer = owner;
    owner = designator;
    write();
    owner = outer;
  }
  /** One of two parts that make up a value. */
  const half =
    (letter: string, piece: OnePort): OnePort =>
    (from, to) =>
      named(owner + letter, () => piece(from, to));
  /** The parts whose fit misses what is allowed, and those whose model is not causal. */
  const inexact = new Set<string>();
  const notCausal = new Set<string>();
  function noteFit(miss: number, isCausal: boolean) {
    if (miss > LEEWAY) inexact.add(owner);
    if (!isCausal) notCausal.add(owner);
  }

  const dc = createDcPaths();
  const besideTiny: string[] = [];
  const resistor = (from: string, to: string, ohms: number) => {
    card('R', from, to, ohms);
    if (Math.abs(ohms) < TINY) besideTiny.push(from);
    if (Math.abs(ohms) <= LEAK) dc.conduct(from, to);
  };
  /** A part that is a short at 0 Hz. It returns the part's name. */
  const short = (letter: 'L' | 'V', from: string, to: string, value: number) => {
    const end = dc.isShorted(from, to) ? node() : to;
    if (end !== to) resistor(end, to, STRAP);
    dc.short(from, end);
    return card(letter, from, end, value);
  };
  const wire: OnePort = (from, to) => short('V', from, to, 0);
  // SPICE takes no zero or infinite values, so those become a wire or nothing.
  const lumped =
    (letter: 'R' | 'L' | 'C', value = 0): OnePort =>
    (from, to) => {
      if (!Number.isFinite(value) || (value === 0 && letter === 'C')) return;
      if (value === 0) wire(from, to);
      else if (letter === 'L') short('L', from, to, value);
      else if (letter === 'R') resistor(from, to, value);
      else card('C', from, to, value);
    };
  const chain =
    (...pieces: (OnePort | false)[]): OnePort =>
    (from, to) => {
      const present = pieces.filter((piece) => piece !== false);
      if (present.length === 0) wire(from, to);
      present.forEach((piece, k) => piece(from, (from = k === present.length - 1 ? to : node())));
    };
  const across =
    (...pieces: (OnePort | false)[]): OnePort =>
    (from, to) =>
      pieces.forEach((piece) => piece && piece(from, to));
  const optional = (letter: 'R' | 'L' | 'C', value = 0) => value !== 0 && lumped(letter, value);

  function transformer({ from, to, ground }: Terminals, ratio: number) {
    const inner = node();
    card('E', inner, ground, to, ground, ratio);
    card('F', ground, to, short('V', from, inner, 0), ratio);
    dc.short(inner, to);
    // A leak that is seen only through a transformer is lost in rounding too.
    besideTiny.push(to);
  }

  function groundWhatFloats() {
    if ([...seen].some(dc.floats)) lines.push('* Paths to ground for the operating point');
    for (const name of besideTiny)
      if (dc.floats(name) && !dc.isJoined(name, INPUT) && !dc.isJoined(name, 'out'))
        short('L', name, GROUND, CHOKE);
    for (const name of seen) if (dc.floats(name)) resistor(name, GROUND, LEAK);
  }

  return {
    ...accuracy,
    context,
    lines,
    named,
    half,
    node,
    across,
    card,
    short,
    wire,
    lumped,
    chain,
    optional,
    dc,
    noteFit,
    inexact,
    notCausal,
    transformer,
    groundWhatFloats,
  };
}

export type Cards = ReturnType<typeof createCards>;

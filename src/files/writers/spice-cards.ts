import type { Complex } from '../../math/complex';
import { repeated } from '../../network/circuit/designators';
import { GROUND, INPUT, type Terminals } from '../../network/circuit/netlist';
import type { ValuesOf } from '../../network/kinds/kinds';
import type { LineValues } from '../../network/kinds/lines';
import { resistanceAt, type Rational } from '../../network/kinds/rational';
import { lineAt } from '../../network/lines/line';
import { angularFrequency, type Context } from '../../network/circuit/parameter';
import { middleTee } from './middle-tee';
import { createDcPaths } from './spice-dc';

/** Something with two terminals, as the lines that put it between two nodes. */
export type OnePort = (from: string, to: string) => void;

/** Ohms that give SPICE a solution at 0 Hz, and change nothing that can be measured. */
const LEAK = 1e12;
const STRAP = 1e-6;

/** Beside fewer ohms than these, rounding would swallow a leak. Henries then stand in for it. */
const TINY = 1e-3;
const CHOKE = 1e9;

/** Writes SPICE's own parts, and keeps the circuit solvable at 0 Hz. */
export function createCards(context: Context) {
  const lines: string[] = [];
  const omega = angularFrequency(context);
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
  const dc = createDcPaths();
  const besideTiny: string[] = [];
  const secondaries: string[] = [];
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
  const loss = (part: Rational) => optional('R', resistanceAt(part, context.frequency));
  const impedance = ({ re, im }: Complex) =>
    chain(
      optional('R', re),
      im !== 0 && (im > 0 ? lumped('L', im / omega) : lumped('C', -1 / (omega * im))),
    );
  const pad = ({ from, to, ground }: Terminals, ohms: number, nepers: number) => {
    const middle = node();
    const arm = lumped('R', ohms * Math.tanh(nepers / 2));
    arm(from, middle);
    lumped('R', ohms / Math.sinh(nepers))(middle, ground);
    arm(middle, to);
  };
  /** Its near end is between `from` and `minus`. */
  const lossless = (
    ohms: number,
    degrees: number,
    { from, to, ground }: Terminals,
    minus = ground,
  ) => {
    card(
      'T',
      from,
      minus,
      to,
      ground,
      `Z0=${ohms}`,
      `TD=${Math.max(1e-30, degrees / 360 / context.frequency)}`,
    );
    if (minus === ground) dc.short(from, to);
  };

  /** A lossless line and a matched pad; or, for a complex impedance, two halves with a T between them. */
  function line(values: LineValues, at: Terminals, minus = at.ground) {
    const stretch = lineAt(values, context.frequency);
    const { ohms, nepers, degrees } = stretch;
    const end = nepers > 0 ? node() : at.to;
    if (ohms.im === 0 || nepers === 0) {
      lossless(ohms.re, degrees, { ...at, to: end }, minus);
      if (nepers > 0) pad({ ...at, from: end }, ohms.re, nepers);
      return;
    }
    const { arm, leg } = middleTee(stretch);
    const middle = node();
    const start = node();
    lossless(ohms.re, degrees / 2, { ...at, to: end }, minus);
    impedance(arm)(end, middle);
    if (leg) impedance(leg)(middle, at.ground);
    impedance(arm)(middle, start);
    lossless(ohms.re, degrees / 2, { ...at, from: start });
  }

  function stub(values: ValuesOf<'shunt-stub'>): OnePort {
    return (from, to) => {
      const far = node();
      line(values, { from, to: far, ground: GROUND }, to);
      const isShort = values.end === 'short';
      const { ohms, nepers } = lineAt(values, context.frequency);
      if (isShort) wire(far, GROUND);
      else resistor(far, GROUND, 1e18);
      // In series, the stub's far end is a circuit of its own, which its near end sees.
      if (to === GROUND) return;
      // The T in the middle of a line with a complex impedance may block DC.
      if (nepers > 0 && ohms.im !== 0) return;
      if (!isShort) dc.conduct(far, GROUND);
      else if (nepers === 0) dc.short(from, to);
      else dc.conduct(from, to);
    };
  }

  function transformer({ from, to, ground }: Terminals, ratio: number) {
    const inner = node();
    card('E', inner, ground, to, ground, ratio);
    card('F', ground, to, short('V', from, inner, 0), ratio);
    dc.short(inner, to);
    secondaries.push(to);
  }

  function groundWhatFloats() {
    if ([...seen].some(dc.floats)) lines.push('* Paths to ground for the operating point');
    for (const name of besideTiny)
      if (dc.floats(name) && !dc.isJoined(name, INPUT) && !dc.isJoined(name, 'out'))
        short('L', name, GROUND, CHOKE);
    // A leak that is seen only through a transformer is lost in rounding.
    for (const name of secondaries.filter(dc.floats)) short('L', name, GROUND, CHOKE);
    for (const name of seen) if (dc.floats(name)) resistor(name, GROUND, LEAK);
  }

  return {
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
    loss,
    impedance,
    pad,
    line,
    stub,
    transformer,
    groundWhatFloats,
  };
}

export type Cards = ReturnType<typeof createCards>;

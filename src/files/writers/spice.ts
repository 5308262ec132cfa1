import { polarDegrees, type Complex } from '../../math/complex';
import { analyse } from '../../network/analysis/analysis';
import type { Design, Element } from '../../network/circuit/design';
import { elementNames, isBlackBox, isLine, kindOf } from '../../network/circuit/element';
import type { ValuesOf } from '../../network/kinds/kinds';
import type { LineValues } from '../../network/kinds/lines';
import { capacitor, inductor } from '../../network/kinds/part-models';
import { resistanceAt, type Rational } from '../../network/kinds/rational';
import { lineAt } from '../../network/lines/line';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import { angularFrequency, type Context } from '../../network/circuit/parameter';
import { onOneLine, shortQuantity } from '../../text/display';
import { cutText, mediumText } from '../../text/line-text';
import { middleTee } from './middle-tee';
import { createDcPaths } from './spice-dc';

/** Something with two terminals, as the lines that put it between two nodes. */
type OnePort = (from: string, to: string) => void;

/** Ohms that give SPICE a solution at 0 Hz, and change nothing that can be measured. */
const LEAK = 1e12;
const STRAP = 1e-6;

function createNetlist(context: Context) {
  const lines: string[] = [];
  const omega = angularFrequency(context);
  let parts = 0;
  let nodes = 0;
  const node = () => `n${++nodes}`;
  const card = (letter: string, ...words: (string | number)[]) => {
    lines.push(`${letter}${++parts} ${words.join(' ')}`);
    return letter + parts;
  };
  const dc = createDcPaths();
  const resistor = (from: string, to: string, ohms: number) => {
    card('R', from, to, ohms);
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
  const optional = (letter: 'R' | 'L', value = 0) => value !== 0 && lumped(letter, value);
  const loss = (part: Rational) => optional('R', resistanceAt(part, context.frequency));
  const impedance = ({ re, im }: Complex) =>
    chain(
      optional('R', re),
      im !== 0 && (im > 0 ? lumped('L', im / omega) : lumped('C', -1 / (omega * im))),
    );
  const pad = (from: string, to: string, ohms: number, nepers: number) => {
    const middle = node();
    const arm = lumped('R', ohms * Math.tanh(nepers / 2));
    arm(from, middle);
    lumped('R', ohms / Math.sinh(nepers))(middle, '0');
    arm(middle, to);
  };
  const lossless = (ohms: number, degrees: number, plus: string, minus: string, far: string) => {
    card(
      'T',
      plus,
      minus,
      far,
      0,
      `Z0=${ohms}`,
      `TD=${Math.max(1e-30, degrees / 360 / context.frequency)}`,
    );
    if (minus === '0') dc.short(plus, far);
  };

  /** A lossless line and a matched pad; or, for a complex impedance, two halves with a T between them. It returns the far node. */
  const line = (values: LineValues, plus: string, minus: string, far = node()) => {
    const stretch = lineAt(values, context.frequency);
    const { ohms, nepers, degrees } = stretch;
    const end = nepers > 0 ? node() : far;
    if (ohms.im === 0 || nepers === 0) {
      lossless(ohms.re, degrees, plus, minus, end);
      if (nepers > 0) pad(end, far, ohms.re, nepers);
      return far;
    }
    const { arm, leg } = middleTee(stretch);
    const middle = node();
    const start = node();
    lossless(ohms.re, degrees / 2, plus, minus, end);
    impedance(arm)(end, middle);
    if (leg) impedance(leg)(middle, '0');
    impedance(arm)(middle, start);
    lossless(ohms.re, degrees / 2, start, '0', far);
    return far;
  };

  function stub(values: ValuesOf<'shunt-stub'>): OnePort {
    return (from, to) => {
      const far = line(values, from, to);
      const isShort = values.end === 'short';
      const { ohms, nepers } = lineAt(values, context.frequency);
      if (isShort) wire(far, '0');
      else resistor(far, '0', 1e18);
      // In series, the stub's far end is a circuit of its own, which its near end sees.
      if (to === '0') return;
      if (!isShort) dc.conduct(far, '0');
      else if (nepers === 0) dc.short(from, to);
      else if (ohms.im === 0) dc.conduct(from, to);
    };
  }

  function resonator({ form, r, l, c }: ValuesOf<'shunt-rlc'>): OnePort {
    const pieces = (
      [
        ['R', r],
        ['L', l],
        ['C', c],
      ] as const
    ).flatMap(([letter, value]) => (value === undefined ? [] : lumped(letter, value)));
    return form === 'series'
      ? chain(...pieces)
      : (from, to) => pieces.forEach((piece) => piece(from, to));
  }

  /** Null for an element that is no one-port. */
  function onePort({ kind, values }: Element): OnePort | null {
    switch (kind) {
      case 'series-r':
      case 'shunt-r':
        return chain(lumped('R', values.r), optional('L', values.esl));
      case 'series-l':
      case 'shunt-l':
        return chain(lumped('L', values.l), loss(inductor(values.l, values)));
      case 'series-c':
      case 'shunt-c':
        return chain(
          lumped('C', values.c),
          loss(capacitor(values.c, values)),
          optional('L', values.esl),
        );
      case 'series-z':
      case 'shunt-z':
        return impedance(values.z);
      case 'series-rlc':
      case 'shunt-rlc':
        return resonator(values);
      case 'series-stub':
      case 'shunt-stub':
        return stub(values);
      default:
        return null;
    }
  }

  /** Adds an element behind a node, and returns the node behind it. */
  function add(element: Element, from: string): string {
    const { kind, values } = element;
    const isShunt = kindOf(element).branch?.mount === 'shunt';
    const part = onePort(element);
    const to = isShunt ? from : node();
    if (part) part(from, isShunt ? '0' : to);
    else if (kind === 'line') line(values, from, '0', to);
    else if (kind === 'attenuator') pad(from, to, values.z0, values.db * NEPERS_PER_DB);
    else if (kind === 'coupled')
      card('K', short('L', from, '0', values.l1), short('L', to, '0', values.l2), values.k);
    else if (kind === 'transformer') {
      const inner = node();
      card('E', inner, 0, to, 0, values.n);
      card('F', 0, to, short('V', from, inner, 0), values.n);
      dc.short(inner, to);
    } else if (kind === 'l-section') {
      const arm = (ohms: number) =>
        Number.isFinite(ohms) ? impedance(polarDegrees(ohms, values.phi)) : lumped('R', ohms);
      arm(values.r1)(from, to);
      arm(values.r2)(to, '0');
    } else wire(from, to);
    return to;
  }

  function groundWhatFloats() {
    const all = ['in', ...Array.from({ length: nodes }, (_, k) => `n${k + 1}`)];
    if (all.some(dc.floats)) lines.push('* Paths to ground for the operating point');
    for (const name of all) if (dc.floats(name)) resistor(name, '0', LEAK);
  }
  return { lines, add, wire, groundWhatFloats };
}

/** SPICE has no part with a constant Q or reactance, nor a line whose loss grows with the frequency. */
function holdsAtOneFrequency({ values }: Element): boolean {
  return (
    ('q' in values && values.q !== undefined) ||
    ('loss' in values && values.loss > 0) ||
    ('medium' in values && values.medium !== 'ideal') ||
    ('z' in values && values.z.im !== 0) ||
    ('phi' in values && values.phi % 180 !== 0)
  );
}

/** The network without its load, as a subcircuit, and sentences on what it cannot express. */
export function spiceOf(design: Design): { text: string; notes: string[] } {
  const names = elementNames(design.elements).map(onOneLine);
  const named = (has: (element: Element) => boolean) =>
    names.filter((_, k) => !design.elements[k]!.bypassed && has(design.elements[k]!)).join(', ');
  const missing = named(isBlackBox);
  const narrow = named(holdsAtOneFrequency);
  const notes = [
    missing && `SPICE cannot express these, so a plain wire stands in for each: ${missing}.`,
    narrow && `These are exact only at ${shortQuantity(design.frequency, 'Hz')}: ${narrow}.`,
  ].filter(Boolean);
  const { lines, add, wire, groundWhatFloats } = createNetlist(design);
  let at = 'in';
  for (const { element, index } of analyse(design).stages) {
    if (element.bypassed) continue;
    const real = isLine(element) && element.values.medium !== 'ideal' && element.values;
    lines.push(
      `* ${names[index]}${real ? onOneLine(`: ${cutText(real, 6)}, ${mediumText(real)}`) : ''}`,
    );
    at = add(element, at);
  }
  wire(at, 'out');
  groundWhatFloats();
  const head = [
    'Smith Sphere: the network from its input to its load, against node 0',
    ...notes,
  ].map((note) => `* ${note}`);
  return {
    text: [...head, '.subckt smith_sphere in out', ...lines, '.ends smith_sphere', ''].join('\n'),
    notes,
  };
}

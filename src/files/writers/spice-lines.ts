import { abs, complex, polarDegrees, sub } from '../../math/complex';
import { GROUND, type Terminals } from '../../network/circuit/netlist';
import type { ValuesOf } from '../../network/kinds/kinds';
import type { LineValues } from '../../network/kinds/lines';
import { lineAt } from '../../network/lines/line';
import { fitted } from './spice-fits';
import type { Cards, OnePort } from './spice-cards';
import { range } from 'd3-array';

/** A matched T of resistors. */
export function padCards(
  { from, to, ground }: Terminals,
  ohms: number,
  nepers: number,
  { node, lumped }: Cards,
) {
  const middle = node();
  const arm = lumped('R', ohms * Math.tanh(nepers / 2));
  arm(from, middle);
  lumped('R', ohms / Math.sinh(nepers))(middle, ground);
  arm(middle, to);
}

/**
 * Its near end is between `from` and `minus`. Where that is enough, it is a lossless line and a matched pad, and this
 * returns true. Otherwise each end is the line's impedance in series with the wave from the other end (Branin 1967).
 */
export function lineCards(values: LineValues, at: Terminals, cards: Cards, minus = at.ground) {
  const { context, frequencies, node, card, lumped, chain, dc } = cards;
  const own = lineAt(values, context.frequency);
  const seconds = own.degrees / 360 / context.frequency;
  const delay = (...ends: (string | number)[]) =>
    card('T', ...ends.slice(1), `Z0=${ends[0]}`, `TD=${Math.max(1e-30, seconds)}`);
  const ohmsAt = (f: number) => lineAt(values, f).ohms;
  /** What a wave is multiplied by, apart from that delay. */
  function passedAt(f: number) {
    const { nepers, degrees } = lineAt(values, f);
    return polarDegrees(Math.exp(-nepers), 360 * f * seconds - degrees);
  }
  function share(f: number) {
    const { nepers, degrees } = lineAt(values, f);
    return Math.min(3e-4, cards.share * (nepers + 1e-6 * Math.min(degrees, 90)) + 1e-12);
  }
  const ohmsAllowed = (f: number) => share(f) * abs(ohmsAt(f));
  const passedAllowed = (f: number) => share(f) * abs(passedAt(f));
  const isSteady = (f: number) =>
    abs(sub(ohmsAt(f), complex(own.ohms.re))) <= ohmsAllowed(f) &&
    abs(sub(passedAt(f), complex(Math.exp(-own.nepers)))) <= passedAllowed(f);

  if (cards.isForTransient || (own.ohms.im === 0 && frequencies.every(isSteady))) {
    const end = own.nepers > 0 ? node() : at.to;
    delay(own.ohms.re, at.from, minus, end, at.ground);
    if (minus === at.ground) dc.short(at.from, end);
    if (own.nepers > 0) padCards({ ...at, from: end }, own.ohms.re, own.nepers, cards);
    return true;
  }

  cards.noteFit(0, false);
  const impedance = chain(fitted(cards, ohmsAt, ohmsAllowed));
  const filter = chain(fitted(cards, passedAt, passedAllowed));
  const arriving = [node(), node()];
  [[at.from, minus] as const, [at.to, at.ground] as const].forEach(([plus, back], side) => {
    const [inner, filtered, sent] = range(3).map(node) as [string, string, string];
    const far = arriving[1 - side]!;
    impedance(plus, inner);
    card('E', inner, back, arriving[side]!, GROUND, 1);
    dc.conduct(inner, back);
    // The wave that leaves is twice the volts, less the one that arrives.
    card('G', GROUND, filtered, plus, back, 2);
    card('G', filtered, GROUND, arriving[side]!, GROUND, 1);
    filter(filtered, GROUND);
    card('E', sent, GROUND, filtered, GROUND, 1);
    dc.conduct(sent, GROUND);
    delay(1, sent, GROUND, far, GROUND);
    lumped('R', 1)(far, GROUND);
  });
  return false;
}

export const stubCards =
  (values: ValuesOf<'shunt-stub'>, cards: Cards): OnePort =>
  (from, to) => {
    const { dc } = cards;
    const far = cards.node();
    const isPlain = lineCards(values, { from, to: far, ground: GROUND }, cards, to);
    const isShort = values.end === 'short';
    if (isShort) cards.wire(far, GROUND);
    else cards.lumped('R', 1e18)(far, GROUND);
    // In series, the stub's far end is a circuit of its own, which its near end sees.
    if (to === GROUND || !isPlain) return;
    if (!isShort) dc.conduct(far, GROUND);
    else if (lineAt(values, cards.context.frequency).nepers === 0) dc.short(from, to);
    else dc.conduct(from, to);
  };

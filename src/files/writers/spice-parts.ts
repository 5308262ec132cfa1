import { complex, div, mul, ONE, scale, sub, TWO_PI } from '../../math/complex';
import type { Point } from '../../math/point';
import type { Terminals } from '../../network/circuit/netlist';
import type { ValuesOf } from '../../network/kinds/kinds';
import {
  capacitorImpedance,
  coilImpedance,
  type CapacitorValues,
  type CoilValues,
  type Stocked,
} from '../../network/kinds/part-models';
import { areInParallel } from '../../network/parts/drawer';
import type { FittedModel } from '../../network/parts/fitted-model';
import type { PartKind } from '../../network/data/measured-part';
import { turnOhms, windingFarads, windingOhms, wireOhms } from '../../network/windings/windings';
import type { Cards, OnePort } from './spice-cards';
import { anyImpedance, fitted, remainder, withLosses } from './spice-fits';

// Coils, capacitors and transformers with their losses and parasitics.

/** The ideal part, or the two that make up its value. */
function ideal(kind: PartKind, value: number, { first, second }: Stocked, cards: Cards) {
  const letter = kind === 'l' ? 'L' : 'C';
  if (!first || !second) return cards.lumped(letter, value);
  const join = areInParallel(kind, value, first) ? cards.across : cards.chain;
  return join(
    cards.half('A', cards.lumped(letter, first)),
    cards.half('B', cards.lumped(letter, second)),
  );
}

const ohmsOfPoint = ({ v, i }: Point) => div(v, i);

export function coilCards(values: CoilValues, cards: Cards, model?: FittedModel): OnePort {
  const { chain, across, lumped, optional } = cards;
  const strays = (f: number) => complex(model?.strayLoss ?? 0, TWO_PI * f * (model?.stray ?? 0));
  function ohmsAt(f: number) {
    const { v, i } = coilImpedance({ ...values, cp: 0, via: 0 }, f);
    return div(v, sub(i, mul(v, strays(f))));
  }
  const own = model
    ? across(
        chain(
          lumped('L', model.main),
          remainder(cards, ohmsAt, (f) => complex(0, TWO_PI * f * model.main)),
        ),
        optional('C', model.stray),
        lumped('R', 1 / model.strayLoss),
      )
    : across(
        withLosses(cards, 'l', values.l, ideal('l', values.l, values, cards), ohmsAt),
        optional('C', values.cp),
      );
  return chain(own, optional('L', values.via));
}

export function capacitorCards(
  values: CapacitorValues,
  cards: Cards,
  model?: FittedModel,
): OnePort {
  const { chain, across, lumped, optional } = cards;
  const ohmsAt = (f: number) => ohmsOfPoint(capacitorImpedance({ ...values, esl: 0, via: 0 }, f));
  const own = model
    ? chain(
        across(lumped('C', model.main), lumped('R', 1 / model.loss)),
        remainder(cards, ohmsAt, (f) => div(ONE, complex(model.loss, TWO_PI * f * model.main))),
      )
    : chain(
        withLosses(cards, 'c', values.c, ideal('c', values.c, values, cards), ohmsAt),
        optional('L', values.esl),
      );
  return chain(own, optional('L', values.via));
}

export const windingCards = (values: ValuesOf<'series-coil'>, cards: Cards) =>
  cards.across(
    anyImpedance(cards, (f) => windingOhms(values, f)),
    cards.optional('C', windingFarads(values)),
  );

export function woundTransformerCards(
  values: ValuesOf<'wound'>,
  { from, to, ground }: Terminals,
  cards: Cards,
) {
  const { node, chain, optional, transformer } = cards;
  const { n1, n2, leak } = values;
  const wire = (turns: number) => fitted(cards, (f) => complex(wireOhms({ ...values, turns }, f)));
  const first = node();
  const second = node();
  chain(wire(n1), optional('L', leak))(from, first);
  anyImpedance(cards, (f) => scale(turnOhms(values, f), n1 ** 2))(first, ground);
  transformer({ from: first, to: second, ground }, n1 / n2);
  chain(wire(n2))(second, to);
}

export function coupledCards(
  { l1, l2, k, q: both, q1 = both, q2 = both }: ValuesOf<'coupled'>,
  { from, to, ground }: Terminals,
  cards: Cards,
) {
  function winding(port: string, henries: number, q?: number) {
    const loss = q && fitted(cards, (f) => complex((TWO_PI * f * henries) / q));
    const top = loss ? cards.node() : port;
    if (loss) loss(port, top);
    return cards.short('L', top, ground, henries);
  }
  cards.card('K', winding(from, l1, q1), winding(to, l2, q2), k);
}

import { add, complex, scale } from '../../math/complex';
import type { Terminals } from '../../network/circuit/netlist';
import { angularFrequency } from '../../network/circuit/parameter';
import type { ValuesOf } from '../../network/kinds/kinds';
import {
  capacitor,
  coilAt,
  type CapacitorValues,
  type CoilValues,
  type Stocked,
} from '../../network/kinds/part-models';
import { areInParallel } from '../../network/parts/drawer';
import type { FittedModel } from '../../network/parts/fitted-model';
import type { PartKind } from '../../network/parts/measured-part';
import { turnOhms, windingFarads, windingOhms, wireOhms } from '../../network/parts/windings';
import type { Cards, OnePort } from './spice-cards';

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

export function coilCards(values: CoilValues, cards: Cards, model?: FittedModel): OnePort {
  const { chain, across, lumped, optional, loss, context } = cards;
  const own = model
    ? across(
        chain(lumped('L', model.main), optional('R', model.loss)),
        optional('C', model.stray),
        lumped('R', 1 / model.strayLoss),
      )
    : across(
        chain(ideal('l', values.l, values, cards), loss(coilAt(values, context.frequency))),
        optional('C', values.cp),
      );
  return chain(own, optional('L', values.via));
}

export function capacitorCards(
  values: CapacitorValues,
  cards: Cards,
  model?: FittedModel,
): OnePort {
  const { chain, across, lumped, optional, loss } = cards;
  const own = model
    ? chain(
        across(lumped('C', model.main), lumped('R', 1 / model.loss)),
        optional('R', model.strayLoss),
        optional('L', model.stray),
      )
    : chain(
        ideal('c', values.c, values, cards),
        loss(capacitor(values.c, values)),
        optional('L', values.esl),
      );
  return chain(own, optional('L', values.via));
}

export const windingCards = (
  values: ValuesOf<'series-coil'>,
  { across, impedance, optional, context }: Cards,
) =>
  across(impedance(windingOhms(values, context.frequency)), optional('C', windingFarads(values)));

export function woundTransformerCards(
  values: ValuesOf<'wound'>,
  { from, to, ground }: Terminals,
  { context, node, impedance, transformer }: Cards,
) {
  const { n1, n2, leak = 0 } = values;
  const wire = (turns: number) => complex(wireOhms({ ...values, turns }, context.frequency));
  const first = node();
  const second = node();
  impedance(add(wire(n1), complex(0, angularFrequency(context) * leak)))(from, first);
  impedance(scale(turnOhms(values, context.frequency), n1 ** 2))(first, ground);
  transformer({ from: first, to: second, ground }, n1 / n2);
  impedance(wire(n2))(second, to);
}

export function coupledCards(
  { l1, l2, k, q }: ValuesOf<'coupled'>,
  { from, to, ground }: Terminals,
  { context, node, card, short, lumped }: Cards,
) {
  function winding(port: string, henries: number) {
    const top = q ? node() : port;
    if (q) lumped('R', (angularFrequency(context) * henries) / q)(port, top);
    return short('L', top, ground, henries);
  }
  card('K', winding(from, l1), winding(to, l2), k);
}

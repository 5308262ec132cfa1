import { polarDegrees } from '../../math/complex';
import type { Terminals } from '../../network/circuit/netlist';
import type { LeafName, ValuesOf } from '../../network/kinds/kinds';
import type { Mount } from '../../network/kinds/kind';
import type { FittedModel } from '../../network/parts/fitted-model';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import type { Cards, OnePort } from './spice-cards';
import { anyImpedance } from './spice-fits';
import { lineCards, padCards, stubCards } from './spice-lines';
import {
  capacitorCards,
  coilCards,
  coupledCards,
  windingCards,
  woundTransformerCards,
} from './spice-parts';

type Writer<Values> = (values: Values, at: Terminals, cards: Cards, model?: FittedModel) => void;

type Noun = 'r' | 'l' | 'c' | 'coil' | 'z' | 'rlc' | 'stub';

function onePort<Key extends Noun>(
  key: Key,
  part: (values: ValuesOf<`series-${Key}`>, cards: Cards, model?: FittedModel) => OnePort,
) {
  const write: Writer<ValuesOf<`series-${Key}`>> = (values, { from, to }, cards, model) =>
    part(values, cards, model)(from, to);
  return { [`series-${key}`]: write, [`shunt-${key}`]: write } as Record<
    `${Mount}-${Key}`,
    typeof write
  >;
}

/** How each kind is written. Null says that SPICE has nothing for it, and the netlist then says so too. */
export const SPICE_KINDS: { readonly [Name in LeafName]: Writer<ValuesOf<Name>> | null } = {
  ...onePort('r', ({ r, esl, cp }, { chain, across, lumped, optional }) =>
    across(chain(lumped('R', r), optional('L', esl)), optional('C', cp)),
  ),
  ...onePort('l', coilCards),
  ...onePort('c', capacitorCards),
  ...onePort('coil', windingCards),
  ...onePort('z', ({ z }, cards) => anyImpedance(cards, () => z)),
  ...onePort('rlc', ({ form, r, l, c }, { chain, across, lumped }) => {
    const given = [
      ['R', r],
      ['L', l],
      ['C', c],
    ] as const;
    const pieces = given.flatMap(([letter, value]) =>
      value === undefined ? [] : lumped(letter, value),
    );
    return (form === 'series' ? chain : across)(...pieces);
  }),
  ...onePort('stub', stubCards),
  line: (values, at, cards) => lineCards(values, at, cards),
  attenuator: ({ z0, db }, at, cards) => padCards(at, z0, db * NEPERS_PER_DB, cards),
  transformer: ({ n }, at, { transformer }) => transformer(at, n),
  coupled: coupledCards,
  wound: woundTransformerCards,
  'l-section': ({ r1, r2, phi }, { from, to, ground }, cards) => {
    const arm = (ohms: number) =>
      Number.isFinite(ohms)
        ? anyImpedance(cards, () => polarDegrees(ohms, phi))
        : cards.lumped('R', ohms);
    arm(r1)(from, to);
    arm(r2)(to, ground);
  },
  abcd: null,
  'gamma-map': null,
  s: null,
  file: null,
};

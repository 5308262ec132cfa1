import { partsIn } from '../library/stock';
import type { Snapshot } from '../link/link';
import { rememberLast } from '../math/remember';
import { EMPTY_DESIGN, type Element, type MeasuredLoad } from '../network/circuit/design';
import { valuesOf } from '../network/circuit/element';
import { distinctInUse } from '../network/circuit/tree';
import { boardQuery } from '../network/queries/answer-queries';
import type { Stocked } from '../network/kinds/part-models';
import type { Kit } from '../network/parts/kit';
import { partKindOf } from '../network/parts/stock';
import { ask } from './background/ask';
import { kitsAtHand } from './kits/kits';
import { boardPinOf } from './pins';

/** One part of each value that a part's kit or family has. */
const othersOf = rememberLast((elements: readonly Element[], kits: readonly Kit[]) =>
  Object.fromEntries(
    distinctInUse(elements).map(({ element, index }) => {
      const { stock } = valuesOf(element) as Stocked;
      const all = (stock && partsIn(stock, partKindOf(element)!, EMPTY_DESIGN, kits)) || [];
      return [index, [...new Map(all.map((part) => [part.value, part])).values()]];
    }),
  ),
);

/** Why the pinned measurement differs from the design. Null if there is no such pin. */
export function diagnosisOf({ design, view }: Snapshot) {
  const pin = boardPinOf({ design, view });
  return pin
    ? ask(boardQuery, design, {
        measured: pin.design.load as MeasuredLoad,
        others: othersOf(design.elements, kitsAtHand()),
      })
    : null;
}

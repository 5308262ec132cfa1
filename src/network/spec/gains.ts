import { rememberLast } from '../../math/remember';
import type { Design, Element, Load } from '../circuit/design';
import { transducerGains } from '../sweep/amplifier-series';
import type { Series } from '../sweep/series';
import { createSweeper } from '../sweep/sweeper';

export const takesNoPower = (load: Load) =>
  typeof load === 'string' || ('re' in load && load.re <= 0);

/**
 * A function from a design to its transducer gain at some frequencies. A load that takes no power
 * only closes a model of the real one, so then the last `modelled` elements count as the load.
 */
export function createGainMeter() {
  const front = createSweeper();
  const back = createSweeper();
  const listOnce = rememberLast((...elements: Element[]) => elements);
  return (design: Design, frequencies: Float64Array, modelled: number): Series => {
    if (!takesNoPower(design.load)) return transducerGains(front(design, frequencies));
    const cut = design.elements.length - modelled;
    const { input } = back(
      { ...design, elements: listOnce(...design.elements.slice(cut)) },
      frequencies,
    );
    return transducerGains({
      ...front(
        { ...design, elements: design.elements.slice(0, cut), repeat: 1, load: 'open' },
        frequencies,
      ),
      load: input,
    });
  };
}

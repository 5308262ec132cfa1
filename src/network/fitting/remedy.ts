import { least } from 'd3-array';
import type { Design } from '../circuit/design';
import { isPart } from '../circuit/element';
import { distinctInUse } from '../circuit/tree';
import { bounded } from '../problem/bounds';
import { createOptimiser } from '../matching/optimise';
import { isLocked, sizesOf, withVariables } from '../circuit/variables';
import { createReferee } from '../problem/margins';
import { objectiveOf } from '../problem/objective';
import { createStandingMeter, type Worsts } from '../problem/standing';
import { asBuilt, isInCopper, singleFaults, type Fault } from './faults';

export interface Remedy {
  /** One part, by its number in the design, and its new value. Without it, the fault itself is to be put right. */
  readonly change?: { readonly index: number; readonly key: string; readonly value: number };
  /** As built, and then. */
  readonly before: Worsts;
  readonly after: Worsts;
}

/** Less is not worth the soldering. */
const LEAST_GAIN_DB = 0.03;

/** What to do to a board with these faults. Parts are put right, and one of them makes up for line and pads. */
export function remedyFor(design: Design, fault: Fault): Remedy {
  const withOnly = (isKept: (one: Fault) => boolean) =>
    singleFaults(fault).filter(isKept).reduce(asBuilt, design);
  const built = withOnly(isInCopper);
  const objective = objectiveOf(built);
  const worstsOf = (own: Design) => createStandingMeter()(own).worst;
  const before = worstsOf(withOnly(({ type }) => type !== 'state'));
  if (built === design) return { before, after: worstsOf(design) };
  const referee = createReferee(built, objective, true);
  const changes = distinctInUse(design.elements)
    .filter(({ element }) => isPart(element, 'l', 'c') && !isLocked(element))
    .flatMap(({ element, index }) => {
      const place = distinctInUse(built.elements).find((one) => one.element.id === element.id)!;
      return sizesOf(place).flatMap((variable) => {
        const own = bounded(variable, place.element, design.frequency, design);
        const { found, cost } = createOptimiser(built, [own], objective, referee)();
        return found.map(({ key, value }) => ({
          change: { index, key, value },
          mended: withVariables(built, found),
          cost,
        }));
      });
    });
  const best = least(changes, ({ cost }) => cost);
  return best && best.cost < referee.judge(null, built).cost - LEAST_GAIN_DB
    ? { change: best.change, before, after: worstsOf(best.mended) }
    : { before, after: worstsOf(built) };
}

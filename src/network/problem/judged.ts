import { conj } from '../../math/complex';
import { rememberEach, rememberFew } from '../../math/remember';
import { isAmplifier } from '../amplifier/active';
import type { Design, Element, Load } from '../circuit/design';
import { withValues } from '../circuit/element';
import { inTurn, partition, plainNetwork } from '../circuit/fold';
import { MAX_STATES } from '../circuit/job';
import { isCircuit, placesOf } from '../circuit/tree';
import { sizesOf, whyNotVaried } from '../circuit/variables';
import { targetNode } from './plane';

// Where a design is judged. Every verdict and every search goes through `judgedOf`, so they have the same planes.

const matchFor = rememberEach(conj);

/** The design with what the target would match in the place of all that lies beyond its plane. */
export const cutAtTarget = rememberEach((design: Design): Design => {
  const { aim, target, elements } = design;
  if (!target || target.re <= 0 || aim === 'noise') return design;
  const node = targetNode(design);
  const rest = { ...design, target: null, behind: null };
  return aim === 'output'
    ? { ...rest, ...plainNetwork(elements.slice(0, node)), load: matchFor(target), states: [] }
    : { ...rest, elements: elements.slice(node), source: matchFor(target), matchNode: 0 };
});

/** An amplifier is judged as a whole. Its target only guides a search. */
export const againstTarget = (design: Design) =>
  design.target && isAmplifier(design) ? design : cutAtTarget(design);

export const takesNoPower = (load: Load) =>
  typeof load === 'string' || ('re' in load && load.re <= 0);

/** The same object for the same parts, so that a sweeper can keep what it has. */
const closedBy = rememberFew(2 * (1 + MAX_STATES), (load: Load, ...model: Element[]): Load =>
  isCircuit(load)
    ? { ...load, elements: [...model, ...load.elements] }
    : { name: '', elements: model, end: load },
);

const isThereToTune = (element: Element) =>
  placesOf([element]).some(
    (place) =>
      sizesOf(place).length > 0 && !whyNotVaried(withValues(place.element, { stock: undefined })),
  );

/** A load that takes no power only closes a model of the real one: of all behind Match's network, or else behind the last part to tune. */
function withModelAsLoad(design: Design): Design {
  if (!takesNoPower(design.load)) return design;
  const isOfNetwork = design.elements.some(({ isMatched }) => isMatched)
    ? ({ isMatched }: Element) => Boolean(isMatched)
    : isThereToTune;
  const { ahead, chosen, behind } = partition(design, isOfNetwork);
  const model = inTurn(behind);
  if (model.length === 0) return design;
  return {
    ...design,
    ...plainNetwork([...ahead, ...chosen]),
    load: closedBy(design.load, ...model),
    states: design.states.map((state) => ({ ...state, load: closedBy(state.load, ...model) })),
  };
}

/** The two-port and the two ends that a design's bands and goals are about. */
export const judgedOf = rememberEach((design: Design) => withModelAsLoad(againstTarget(design)));

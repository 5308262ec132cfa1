import { createMaker } from '../network/circuit/edits';
import { bandsOf, type Filter, type FilterSpec } from '../network/filters/filter';
import { counted } from '../text/display';
import { goalText } from '../text/goal-text';
import { hasRoomFor } from './elements';
import { withGoals } from './goals';
import { showStatus } from './notices';
import { setDesign, undo, useStore } from './store';

/** At the input, with its goals, as one undo step. */
export function addFilter(spec: FilterSpec, filter: Filter): boolean {
  const { design } = useStore.getState();
  const isOnce = design.repeat > 1 || undefined;
  const parts = filter.elements
    .map(createMaker(design).copy)
    .map((element) => ({ ...element, isOnce }));
  const next = withGoals({ ...design, elements: [...parts, ...design.elements] }, filter.goals);
  if (!next || !hasRoomFor(next.elements)) return false;
  setDesign(next);
  const isPassed = bandsOf(spec).pass.some(
    ({ start, stop }) => design.frequency >= start && design.frequency <= stop,
  );
  showStatus({
    title: `Added a ${spec.type} filter of order ${filter.order} at the input, and ${counted(filter.goals.length, 'goal')}.`,
    details: [
      `${filter.goals.map(goalText).join('; ')}. Snap and Optimise keep to these.`,
      ...(isPassed ? [] : ['The design’s frequency is not in the range that it passes.']),
    ],
    endsWith: 'edit',
    actions: [{ label: 'Take it out again', run: undo }],
  });
  return true;
}

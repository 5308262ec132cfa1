import { createMaker } from '../network/circuit/edits';
import { hasRepeat } from '../network/circuit/fold';
import { filesInUse } from '../network/circuit/measured';
import { passes, skirtsOf, type Filter, type FilterSpec } from '../network/filters/filter';
import { bandsOrFrequency } from '../network/sweep/points';
import { counted, listed } from '../text/display';
import { goalText, rangeText } from '../text/goal-text';
import { hasRoomFor } from './elements';
import { withGoals } from './goals';
import { showStatus } from './notices';
import { setDesign, setView, undo, useStore } from './store';

/** Enough for the trace of the highest order to be round. */
const POINTS = 1201;

/** At the input, with its goals, as one undo step. Without a band, Snap would tune it at one frequency, so it sets one. */
export function addFilter(spec: FilterSpec, filter: Filter): boolean {
  const { design } = useStore.getState();
  const isOnce = hasRepeat(design) || undefined;
  const parts = filter.elements
    .map(createMaker(design).copy)
    .map((element) => ({ ...element, isOnce }));
  const next = withGoals({ ...design, elements: [...parts, ...design.elements] }, filter.goals);
  if (!next || !hasRoomFor(next.elements)) return false;
  const isBandSet = design.bands.length === 0;
  const span = skirtsOf(spec);
  const hasFiles = filesInUse(design).length > 0;
  setDesign({
    ...next,
    ...(isBandSet && { bands: filter.passed }),
    sweep: hasFiles ? next.sweep : { ...span, points: POINTS, isLog: false },
  });
  setView({ shownSpan: hasFiles ? span : null });
  const { goals } = filter;
  const stopped = bandsOrFrequency(design.bands, design.frequency).filter(
    (band) => !passes(spec, band),
  );
  showStatus({
    title: `Added a ${spec.type} filter of order ${filter.order} at the input${goals.length > 0 ? `, and ${counted(goals.length, 'goal')}` : ''}.`,
    details: [
      goals.length > 0 && `${goals.map(goalText).join('; ')}. Snap and Optimise keep to these.`,
      isBandSet && `The band is now ${listed(filter.passed.map(rangeText))}.`,
      stopped.length > 0 && `It does not pass ${listed(stopped.map(rangeText))}.`,
    ].filter((text) => text !== false),
    endsWith: 'edit',
    actions: [{ label: 'Take it out again', run: undo }],
  });
  return true;
}

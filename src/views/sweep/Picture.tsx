import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Design } from '../../network/circuit/design';
import { filesOutOfRange } from '../../network/circuit/measured';
import { sweepAxisOf } from '../../network/sweep/axis';
import { gridOf } from '../../network/sweep/grid';
import type { Plot } from '../../link/view';
import { shortQuantity } from '../../text/display';
import { useStore } from '../../state/store';
import { Plots } from './Plots';

export const useIsRangeOpen = create(() => false);

function showAxis(plot: Plot) {
  flushSync(() => useIsRangeOpen.setState(true, true));
  document.querySelector<HTMLElement>(`[data-axis="${plot}"] input`)?.focus();
}

function whyNoPlot(design: Design): string {
  const { points, unit } = sweepAxisOf(design);
  if (points.length === 1)
    return `There is only one point, at ${shortQuantity(points[0]!, unit)}, so there is no curve.`;
  if (design.vary)
    return filesOutOfRange(design).length > 0
      ? 'There is no data at this frequency.'
      : 'The element can take none of these values.';
  return gridOf(design).isCut
    ? 'The sweep and the files in use have no frequency in common.'
    : 'The data has no point above 0 Hz.';
}

export const useAxis = () => useStore(({ design }) => sweepAxisOf(design));

/** The plots, or why there are none. */
export function Picture() {
  const axis = useAxis();
  return axis.points.length > 1 ? (
    <Plots axis={axis} onAxis={showAxis} />
  ) : (
    <div className="sweep-plot">
      <p className="muted">{whyNoPlot(useStore.getState().design)}</p>
    </div>
  );
}

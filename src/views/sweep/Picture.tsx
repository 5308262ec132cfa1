import { useMemo } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Design } from '../../network/circuit/design';
import { filesOutOfRange } from '../../network/circuit/measured';
import { sweepAxisOf, type SweepAxis } from '../../network/sweep/axis';
import { gridOf } from '../../network/sweep/grid';
import type { Plot } from '../../link/view';
import { shortQuantity } from '../../text/display';
import { useStore, useDesign, useView } from '../../state/store';
import { SCREENS, useMedia } from '../../ui/use-media';
import { useSize } from '../../ui/use-size';
import { SweepPlot } from './Plot';
import { PlotHeader } from './PlotHeader';
import { layoutOf } from './layout';
import { usePlots } from './stack';

export const useIsRangeOpen = create(() => false);

function showAxis(plot: Plot) {
  flushSync(() => useIsRangeOpen.setState(true, true));
  document.querySelector<HTMLElement>(`[data-axis="${plot}"] input`)?.focus();
}

const HEADROOM = { mouse: { ruler: 20, header: 26 }, touch: { ruler: 40, header: 40 } };

/** Pixels. Under this the pane scrolls. */
const LEAST_PLOT = { wide: 66, narrow: 40 };

/** Geometry's one plot, or the Bench's stack with a header over each. */
function Plots({ axis }: { axis: SweepAxis }) {
  const plots = usePlots();
  const shown = useView('shownSpan');
  const isStack = useView('space') === 'bench';
  const usual = HEADROOM[useMedia(SCREENS.touch) ? 'touch' : 'mouse'];
  const hasBands = useDesign('vary') === null;
  const room = useMemo(() => (hasBands ? usual : { ...usual, ruler: 6 }), [usual, hasBands]);
  const headroom = isStack ? room : undefined;
  const [figure, size] = useSize<HTMLDivElement>();
  const layout = useMemo(
    () => size && layoutOf(axis, size, shown, plots.length, headroom),
    [axis, size, shown, plots.length, headroom],
  );
  const least = LEAST_PLOT[useMedia(SCREENS.narrow) ? 'narrow' : 'wide'];
  return (
    <div
      ref={figure}
      className="figure sweep-plot"
      style={headroom && { flexBasis: room.ruler + 18 + plots.length * (room.header + least) }}
    >
      {layout && <SweepPlot layout={layout} plots={plots} headroom={headroom} />}
      {layout &&
        isStack &&
        plots.map((plot, place) => (
          <PlotHeader
            key={place}
            {...{ plots, place }}
            onAxis={() => showAxis(plot)}
            style={{ top: layout.rows[place]!.top - room.header - 6, height: room.header }}
          />
        ))}
    </div>
  );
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
    <Plots axis={axis} />
  ) : (
    <div className="sweep-plot">
      <p className="muted">{whyNoPlot(useStore.getState().design)}</p>
    </div>
  );
}

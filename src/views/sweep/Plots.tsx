import { useMemo } from 'react';
import type { SweepAxis } from '../../network/sweep/axis';
import type { Plot } from '../../link/view';
import { useDesign, useView } from '../../state/store';
import { SCREENS, useMedia } from '../../ui/use-media';
import { useSize } from '../../ui/use-size';
import { SweepPlot } from './Plot';
import { PlotHeader } from './PlotHeader';
import { layoutOf } from './layout';
import { usePlots } from './stack';

const HEADROOM = { mouse: { ruler: 20, header: 26 }, touch: { ruler: 40, header: 40 } };

/** Pixels. Under this the pane scrolls. */
const LEAST_PLOT = { wide: 66, narrow: 44 };

interface Props {
  readonly axis: SweepAxis;
  /** Brings a plot's axis fields into view. */
  readonly onAxis: (plot: Plot) => void;
}

/** Geometry's one plot, or the Bench's stack with a header over each. */
export function Plots({ axis, onAxis }: Props) {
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
            onAxis={() => onAxis(plot)}
            style={{ top: layout.rows[place]!.top - room.header - 6, height: room.header }}
          />
        ))}
    </div>
  );
}

import { X } from 'lucide-react';
import { filesOutOfRange } from '../../network/data/measured';
import type { Design } from '../../network/design';
import { POSITIVE } from '../../network/parameter';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { inputAt } from '../../network/sweep/sweeper';
import { NO_VALUE, significant } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import type { Plot } from '../../link/view';
import { pinnedSweep, setCursor } from '../../state/cursor';
import { setDesign, setView, useStore, useView } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { Live } from '../../ui/live/Live';
import { RealField } from '../../controls/Quantity';
import { useHoverGroup } from '../../ui/hover-group';
import { PLOT_LOOKS } from './plots';

const setMarkers = (markers: readonly number[]) => setView({ markers });

/** The plotted quantity, unless it has a column already. */
const lastColumn = (plot: Plot) =>
  PLOT_LOOKS[plot === 'vswr' || plot === 'impedance' ? 'return-loss' : plot];

export function addMarker() {
  const { design, view } = useStore.getState();
  setDesign({ sweep: pinnedSweep() });
  if (!view.markers.includes(design.frequency)) setMarkers([...view.markers, design.frequency]);
}

const CELLS: readonly ((there: Design, plot: Plot) => string)[] = [
  (there) => ohmsText(inputAt(there), there),
  (there) => {
    const vswr = valueAt(QUANTITIES.vswr, there, there.frequency);
    return Number.isNaN(vswr) ? NO_VALUE : significant(vswr);
  },
  (there, plot) => {
    const { curves, text } = lastColumn(plot);
    return curves.map(({ quantity }) => text(valueAt(quantity, there, there.frequency))).join(', ');
  },
];

function MarkerRow({ index, frequency }: { index: number; frequency: number }) {
  const markers = useView('markers');
  const hasData = useStore(({ design }) => filesOutOfRange({ ...design, frequency }).length === 0);
  const { isLit, hoverProps } = useHoverGroup(`marker-${index}`);
  const name = `M${index + 1}`;
  return (
    <tr className={isLit ? 'lit' : undefined} {...hoverProps}>
      <th scope="row">
        <button title="Move the cursor here" onClick={() => setCursor(frequency)}>
          {name}
        </button>
      </th>
      <td>
        <RealField
          name={`${name} frequency`}
          unit="Hz"
          domain={POSITIVE}
          value={frequency}
          onChange={(value) => setMarkers(markers.with(index, value))}
        />
      </td>
      {hasData ? (
        CELLS.map((cell, k) => (
          <Live key={k} as="td">
            {({ design, view }) => cell({ ...design, frequency }, view.plot)}
          </Live>
        ))
      ) : (
        <td colSpan={3}>no data here</td>
      )}
      <td>
        <IconButton
          label={`Remove ${name}`}
          onClick={() => setMarkers(markers.toSpliced(index, 1))}
        >
          <X />
        </IconButton>
      </td>
    </tr>
  );
}

export function Markers() {
  const [markers, plot] = [useView('markers'), useView('plot')];
  if (markers.length === 0) return null;
  const { label } = lastColumn(plot);
  return (
    <div className="markers">
      <table aria-label="Markers">
        <thead>
          <tr>
            {['Marker', 'Frequency', 'Z', 'VSWR', label].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {markers.map((frequency, index) => (
            <MarkerRow key={index} index={index} frequency={frequency} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

import { X } from 'lucide-react';
import { analyse } from '../../network/analysis';
import { filesOutOfRange } from '../../network/data/measured';
import { POSITIVE } from '../../network/parameter';
import { valueAt } from '../../network/sweep/quantities';
import { NO_VALUE, significant } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import type { Plot } from '../../link/view';
import { pinnedSweep, setCursor } from '../../state/cursor';
import { setDesign, setView, useStore, useView } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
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

function MarkerRow({ index, frequency }: { index: number; frequency: number }) {
  const [design, markers, plot] = [
    useStore((state) => state.design),
    useView('markers'),
    useView('plot'),
  ];
  const { isLit, hoverProps } = useHoverGroup(`marker-${index}`);
  const there = { ...design, frequency };
  const {
    input,
    match: { vswr },
  } = analyse(there);
  const { curves, text } = lastColumn(plot);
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
      {filesOutOfRange(there).length > 0 ? (
        <td colSpan={3}>no data here</td>
      ) : (
        <>
          <td>{ohmsText(input, there)}</td>
          <td>{vswr === null ? NO_VALUE : significant(vswr)}</td>
          <td>
            {curves.map(({ quantity }) => text(valueAt(quantity, design, frequency))).join(', ')}
          </td>
        </>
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

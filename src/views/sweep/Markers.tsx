import type { Plot } from '../../link/view';
import { filesOutOfRange } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { POSITIVE } from '../../network/kinds/parameter';
import { valueAt } from '../../network/sweep/quantities';
import { inputAt } from '../../network/sweep/sweeper';
import { NO_VALUE } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { pinnedSweep, setCursor } from '../../state/cursor';
import { setDesign, setView, useStore, useView, type State } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { RealField } from '../../controls/Quantity';
import { CrossButton } from '../../controls/CrossButton';
import { TableHead } from '../../ui/TableHead';
import { useHoverGroup } from '../../ui/hover-group';
import { PLOT_LOOKS } from './plots';
import { lookIn } from './power-plots';
import { usePlots } from './stack';

const setMarkers = (markers: readonly number[]) => setView({ markers });

/** The plotted quantities that have no column already. */
function useMoreColumns(): Plot[] {
  const plots = usePlots().filter((plot) => plot !== 'vswr' && plot !== 'impedance');
  return plots.length > 0 ? plots : ['return-loss'];
}

export function addMarker() {
  const { design, view } = useStore.getState();
  setDesign({ sweep: pinnedSweep() });
  if (!view.markers.includes(design.frequency)) setMarkers([...view.markers, design.frequency]);
}

const cellOf = (plot: Plot) => (there: Design, state: State) => {
  const { curves, text, aside } = lookIn(plot, state);
  return (
    curves
      .map(({ quantity }) => valueAt(quantity, there, there.frequency))
      .map((value) => (Number.isNaN(value) ? NO_VALUE : text(value)))
      .join(', ') + (aside ? ` ${aside}` : '')
  );
};

function MarkerRow({ index, frequency }: { index: number; frequency: number }) {
  const markers = useView('markers');
  const hasData = useStore(({ design }) => filesOutOfRange({ ...design, frequency }).length === 0);
  const { isLit, hoverProps } = useHoverGroup(`marker-${index}`);
  const cells = [
    (there: Design) => ohmsText(inputAt(there), there),
    ...['vswr' as const, ...useMoreColumns()].map(cellOf),
  ];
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
        cells.map((cell, k) => (
          <Live key={k} as="td">
            {(state) => cell({ ...state.design, frequency }, state)}
          </Live>
        ))
      ) : (
        <td colSpan={cells.length}>no data here</td>
      )}
      <td>
        <CrossButton
          label={`Remove ${name}`}
          onClick={() => setMarkers(markers.toSpliced(index, 1))}
        />
      </td>
    </tr>
  );
}

export function Markers() {
  const markers = useView('markers');
  const columns = useMoreColumns();
  if (markers.length === 0) return null;
  return (
    <div className="markers">
      <table aria-label="Markers">
        <TableHead
          of={[
            'Marker',
            'Frequency',
            'Z',
            'VSWR',
            ...columns.map((plot) => PLOT_LOOKS[plot].label),
          ]}
          hasButtons
        />
        <tbody>
          {markers.map((frequency, index) => (
            <MarkerRow key={index} index={index} frequency={frequency} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

import { MAX_POINTS } from '../../network/data/data-file';
import type { Sweep } from '../../network/circuit/design';
import { POSITIVE } from '../../network/kinds/parameter';
import { changedSweep, type Grid } from '../../network/sweep/grid';
import { setDesign, useDesign, useView } from '../../state/store';
import { RealField } from '../../controls/Quantity';
import { Segmented } from '../../ui/Segmented';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { AxisFields } from './AxisFields';
import { spanOnShow } from './frequency-axis';
import { usePlots } from './stack';
import { showWholeSweep } from './zooming';

const SPACINGS = [
  [false, 'Linear'],
  [true, 'Log'],
] as const;

export function Settings({ grid }: { grid: Grid }) {
  const isOwn = useDesign('sweep') !== null;
  const plots = usePlots();
  const shown = useView('shownSpan');
  const change = (part: Partial<Sweep>) => {
    setDesign({ sweep: changedSweep(grid.sweep, part) });
    showWholeSweep();
  };
  const { start, stop, points, isLog } = grid.sweep;
  return (
    <div className="row wrap sweep-settings">
      <RealField
        label="From"
        name="Sweep start"
        unit="Hz"
        domain={POSITIVE}
        value={start}
        onChange={(value) => change({ start: value })}
      />
      <RealField
        label="to"
        name="Sweep stop"
        unit="Hz"
        domain={POSITIVE}
        value={stop}
        onChange={(value) => change({ stop: value })}
      />
      <RealField
        label="Points"
        name="Sweep points"
        unit=""
        domain={{ min: 2, max: MAX_POINTS, whole: true }}
        value={points}
        onChange={(value) => change({ points: value })}
      />
      <Segmented
        label="Spacing"
        options={SPACINGS}
        value={isLog}
        onChange={(value) => change({ isLog: value })}
      />
      <button
        className="outlined"
        disabled={!isOwn}
        title="Follow the files, or else the frequency"
        onClick={() => setDesign({ sweep: null })}
      >
        Automatic
      </button>
      {shown && (
        <button className="outlined" onClick={() => change(spanOnShow(grid, shown))}>
          Sweep only what is on show
        </button>
      )}
      <VswrLimitField />
      {plots.map((plot) => (
        <AxisFields key={plot} plot={plot} />
      ))}
    </div>
  );
}

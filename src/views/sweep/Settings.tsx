import { variedOf } from '../../network/circuit/variation';
import { MAX_POINTS } from '../../network/data/data-file';
import type { Sweep } from '../../network/circuit/design';
import { POSITIVE } from '../../network/kinds/parameter';
import { changedSweep } from '../../network/sweep/grid';

import { showAlert } from '../../state/notices';
import { setDesign, useDesign, useStore, useView } from '../../state/store';
import { checked, RealField } from '../../controls/Quantity';
import { Segmented } from '../../ui/Segmented';
import { VswrLimitField } from '../../controls/VswrLimitField';
import type { Plot } from '../../link/view';
import { useAxis } from './Picture';
import { spanOnShow } from './shown-span';
import { usePlots, setAxisEnd } from './stack';
import { showWholeSweep } from './zooming';
import { PLOT_LOOKS } from './plots';

const SPACINGS = [
  [false, 'Linear'],
  [true, 'Log'],
] as const;

/** An empty end follows the curves. */
function AxisFields({ plot }: { plot: Plot }) {
  const { label, unit } = PLOT_LOOKS[plot];
  const typed = useView('axes')[plot];
  return (
    <div className="row axis-fields" data-axis={plot}>
      {(['min', 'max'] as const).map((end) => (
        <RealField
          key={end}
          label={end === 'min' ? `${label} from` : 'to'}
          name={`${label} axis ${end === 'min' ? 'minimum' : 'maximum'}`}
          unit={unit}
          placeholder="auto"
          value={typed?.[end]}
          onChange={(value) => setAxisEnd(plot, end, value)}
          onClear={() => setAxisEnd(plot, end, undefined)}
        />
      ))}
    </div>
  );
}

export function Settings() {
  const axis = useAxis();
  const vary = useDesign('vary');
  const isOwn = useDesign('sweep') !== null;
  const plots = usePlots();
  const shown = useView('shownSpan');
  const domain = { ...(variedOf(useStore.getState().design)?.domain ?? POSITIVE), infinite: false };
  const change = (part: Partial<Sweep>) => {
    const sweep = changedSweep(axis.sweep, part);
    if (part.isLog && sweep.stop <= 0)
      return showAlert({ title: 'A logarithmic sweep needs positive values.' });
    for (const end of vary ? [sweep.start, sweep.stop] : []) checked(end, domain);
    setDesign(vary ? { vary: { ...vary, ...sweep } } : { sweep });
    showWholeSweep();
  };
  const { points, isLog } = axis.sweep;
  return (
    <div className="row wrap sweep-settings">
      {(['start', 'stop'] as const).map((end) => (
        <RealField
          key={end}
          label={end === 'start' ? 'From' : 'to'}
          name={`Sweep ${end}`}
          unit={axis.unit}
          domain={domain}
          value={axis.sweep[end]}
          onChange={(value) => change({ [end]: value })}
        />
      ))}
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
        hidden={vary !== null}
        disabled={!isOwn}
        title="Follow the files, or else the frequency"
        onClick={() => setDesign({ sweep: null })}
      >
        Automatic
      </button>
      {shown && (
        <button className="outlined" onClick={() => change(spanOnShow(axis, shown))}>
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

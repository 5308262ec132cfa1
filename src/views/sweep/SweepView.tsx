import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { spanOf } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/data/measured';
import { bandwidthOf, bestFrequency } from '../../network/sweep/bandwidth';
import { gridOf, type Grid } from '../../network/sweep/grid';
import { valueAt } from '../../network/sweep/quantities';
import { sweptOf } from '../../network/sweep/sweeper';
import { bandwidthText, plain, shortQuantity, spanText } from '../../text/display';
import { againstSource } from '../../text/plane-text';
import { MAX_MARKERS, PLOTS } from '../../link/view';
import { setCursor } from '../../state/cursor';
import { setView, useStore, useView } from '../../state/store';
import { Select } from '../../ui/Select';
import { StabilityNotice } from '../../controls/StabilityNotice';
import { useSize } from '../../ui/use-size';
import { addMarker, Markers } from './Markers';
import { SweepPlot } from './Plot';
import { Settings } from './Settings';
import { PLOT_LOOKS } from './plots';
import './sweep.css';

const PLOT_OPTIONS = PLOTS.map((plot) => [plot, PLOT_LOOKS[plot].label] as const);

export function Tools() {
  return (
    <Select
      label="Plotted quantity"
      options={PLOT_OPTIONS}
      value={useView('plot')}
      onChange={(plot) => setView({ plot })}
    />
  );
}

function Figures() {
  const [design, plot, vswr] = [
    useStore((state) => state.design),
    useView('plot'),
    useView('vswrLimit'),
  ];
  const { curves, text, isReflection } = PLOT_LOOKS[plot];
  const values = (filesOutOfRange(design).length > 0 ? [] : curves).map(({ name, quantity }) => {
    const value = valueAt(quantity, design, design.frequency);
    return `${name} ${Number.isNaN(value) ? (isReflection ? 'none: |Γ| > 1' : 'unknown') : text(value)}`;
  });
  const against = againstSource(design);
  const band = bandwidthOf(sweptOf(design), vswr, design.frequency);
  return (
    <p id="sweep-figures" className="sweep-figures">
      <span>
        {values.join(', ') + (isReflection && values.length > 0 && against ? ` ${against}` : '')}
      </span>
      <span className="muted">{`VSWR ≤ ${plain(vswr)}${against && !isReflection ? ' against the source' : ''}: ${bandwidthText(band)}`}</span>
    </p>
  );
}

function jumpToBest() {
  const { design } = useStore.getState();
  setCursor(bestFrequency(design, sweptOf(design)));
}

function whyNoPlot({ frequencies, isCut }: Grid): string {
  if (frequencies.length === 1)
    return `There is only one point, at ${shortQuantity(frequencies[0]!, 'Hz')}, so there is no curve.`;
  return isCut
    ? 'The sweep and the files in use have no frequency in common.'
    : 'The data has no point above 0 Hz.';
}

export function Body() {
  const grid = useStore(({ design }) => gridOf(design));
  const isFull = useView('markers').length >= MAX_MARKERS;
  const [figure, size] = useSize<HTMLDivElement>();
  const [isOpen, setOpen] = useState(false);
  const hasCurve = grid.frequencies.length > 1;
  return (
    <div className="sweep">
      <div ref={figure} className="figure sweep-plot">
        {hasCurve ? (
          size && <SweepPlot grid={grid} size={size} />
        ) : (
          <p className="muted">{whyNoPlot(grid)}</p>
        )}
      </div>
      {grid.isCut && hasCurve && (
        <p className="muted">
          Only {spanText(spanOf(grid.frequencies), 5)} is swept: the data reaches no further.
        </p>
      )}
      <StabilityNotice isQuiet />
      <div className="row sweep-footer">
        {hasCurve ? <Figures /> : <span className="spacer" />}
        <button disabled={!hasCurve} onClick={jumpToBest}>
          Best match
        </button>
        <button disabled={isFull} onClick={addMarker}>
          Add marker
        </button>
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Range {isOpen ? <ChevronUp /> : <ChevronDown />}
        </button>
      </div>
      {isOpen && <Settings grid={grid} />}
      <Markers />
    </div>
  );
}

import { cursorOf, sweepAxisOf } from '../../network/sweep/axis';
import { plottedGridOf } from '../../network/sweep/plotted-grid';
import { spansText } from '../../text/coverage-text';
import { moveCursor } from '../../state/cursor';
import { useOnePicture } from '../../controls/use-one-picture';
import { filesOutOfRange } from '../../network/circuit/measured';
import { bestPlaceQuery, SERIES_QUERIES } from '../../network/queries/sweep-queries';
import { bandwidthWithin } from '../../network/sweep/bandwidth';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { usePicture } from '../../state/picture';
import { bandwidthText, plain } from '../../text/display';
import { againstSource } from '../../text/plane-text';
import { MAX_MARKERS } from '../../link/view';
import { ask, resultOf } from '../../state/background/ask';
import { setView, useDesign, useStore, useView, type State } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { Live } from '../../ui/live/Live';
import { ChevronDown, ChevronUp, House, Minus, Plus } from '../../ui/icons';
import { StabilityNotice } from '../../controls/StabilityNotice';
import { AxisMenu } from './AxisMenu';
import { addMarker, Markers } from './Markers';
import { Picture, useAxis, useIsRangeOpen } from './Picture';
import { AddPlot, PlotChoice } from './PlotChoice';
import { lookIn } from './power-plots';
import { Settings } from './Settings';
import { curveText, PLOT_LOOKS } from './plots';
import { showWholeSweep, zoomAxis } from './zooming';
import './sweep.css';

export function Tools() {
  const plot = useView('plot');
  const axis = useDesign('vary') ? 'axis' : 'frequency axis';
  const isZoomed = useView('shownSpan') !== null;
  const isStack = useView('space') === 'bench';
  return (
    <>
      {!isStack && (
        <PlotChoice
          label="Plotted quantity"
          plot={plot}
          onChange={(chosen) => setView({ plot: chosen })}
        />
      )}
      {isZoomed && (
        <IconButton label="Show the whole sweep" onClick={showWholeSweep}>
          <House />
        </IconButton>
      )}
      {isStack && isZoomed && (
        <IconButton
          className="icon quiet"
          label={`Widen the ${axis}`}
          onClick={() => zoomAxis(1 / 2)}
        >
          <Minus />
        </IconButton>
      )}
      {isStack && (
        <IconButton className="icon quiet" label={`Narrow the ${axis}`} onClick={() => zoomAxis(2)}>
          <Plus />
        </IconButton>
      )}
    </>
  );
}

export function cursorText(state: State) {
  const look = lookIn(state.view.plot, state);
  const { design } = state;
  if (filesOutOfRange(design).length > 0) return '';
  const values = look.curves.map(
    ({ name, quantity }) =>
      `${name} ${curveText(look, valueAt(quantity, design, design.frequency))}`,
  );
  return `${values.join(', ')} ${look.isReflection ? againstSource(design) : (look.aside ?? '')}`.trim();
}

/** The Bench has its values over its plots. */
function figures(state: State) {
  const {
    design,
    view: { plot, space },
  } = state;
  const vswr = design.vswrLimit;
  const isReflection = space === 'geometry' && PLOT_LOOKS[plot].isReflection;
  const against = againstSource(design);
  const { value: powers, isLate } = ask(
    SERIES_QUERIES.get(space === 'bench' ? QUANTITIES.vswr : QUANTITIES.returnLossDb)!,
    design,
  );
  const { points, unit } = sweepAxisOf(design);
  const band =
    powers && bandwidthWithin(points, (point) => powers[point] ?? NaN, vswr, cursorOf(design));
  return (
    <>
      {space === 'geometry' && <span>{cursorText(state)}</span>}
      <span
        className="muted"
        aria-busy={isLate}
      >{`VSWR ≤ ${plain(vswr)}${against && !isReflection ? ' against the source' : ''}: ${powers ? bandwidthText(band, unit) : '…'}`}</span>
    </>
  );
}

const jumpToBest = async () =>
  moveCursor(await resultOf(bestPlaceQuery, useStore.getState().design));

export function Body() {
  const grid = useStore(({ design }) => plottedGridOf(design));
  const isFull = useView('markers').length >= MAX_MARKERS;
  const isStack = useView('space') === 'bench';
  const isOpen = useIsRangeOpen();
  const hasStage = useOnePicture();
  const picture = usePicture();
  // A lesson that speaks of the plot needs it beside the chart.
  const isBesideChart = useStore(({ staging }) => staging !== null) && picture !== 'sweep';
  const hasCurve = useAxis().points.length > 1;
  const isVaried = useDesign('vary') !== null;
  return (
    <div className={`sweep${isStack ? ' stacked' : ''}${isVaried ? ' varied' : ''}`}>
      {isStack && <StabilityNotice isQuiet />}
      {(!hasStage || isBesideChart) && <Picture />}
      {grid.isCut && hasCurve && !isVaried && (
        <p className="muted">Only {spansText(grid.runs)} is swept: there is no more data.</p>
      )}

      {!isStack && <StabilityNotice isQuiet />}
      {isStack && <Markers />}
      <div className="sweep-tools">
        <Live as="p" id="sweep-figures" className="sweep-figures">
          {(state) => hasCurve && figures(state)}
        </Live>
        <div className="row sweep-footer">
          <button
            className="quiet to-dip"
            title="Move the cursor to the lowest VSWR"
            disabled={!hasCurve}
            onClick={() => void jumpToBest()}
          >
            Go to the dip
          </button>
          {(!hasStage || !isVaried || picture !== 'sweep') && <AxisMenu />}
          {isStack && hasCurve && <AddPlot />}
          {!isVaried && (
            <button disabled={isFull} onClick={addMarker}>
              Add marker
            </button>
          )}
          <button aria-expanded={isOpen} onClick={() => useIsRangeOpen.setState(!isOpen, true)}>
            Range {isOpen ? <ChevronUp /> : <ChevronDown />}
          </button>
        </div>
        {isOpen && <Settings />}
      </div>
      {!isStack && <Markers />}
    </div>
  );
}

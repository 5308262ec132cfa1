import { memo, useMemo, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp, roundToStep } from '../../math/rounding';
import { isWithin, spanOf } from '../../network/data/data-file';
import type { Grid } from '../../network/sweep/grid';
import { sweptOf } from '../../network/sweep/sweeper';
import { shortQuantity } from '../../text/display';
import type { Plot } from '../../link/view';
import { setCursor } from '../../state/cursor';
import { beginDrag, endDrag, useDesign, useStore, useView } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { dragUntilRelease } from '../../ui/drag';
import { GRID_FONT } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';
import { ClassBand } from './ClassBand';
import { Curves } from './Curves';
import { layoutOf, type Layout } from './layout';
import { PLOT_LOOKS } from './plots';

function moveCursorTo({ x, left, right, frequencies }: Layout, pixel: number, grain = 1) {
  const { start, stop } = spanOf(frequencies);
  const exact = x.invert(clamp(pixel, left, right));
  setCursor(clamp(roundToStep(exact, x.invert(x(exact) + grain) - exact), start, stop));
}

function grab(down: PointerEvent<SVGSVGElement>, layout: Layout) {
  if (down.button !== 0) return;
  const { left } = down.currentTarget.getBoundingClientRect();
  dragUntilRelease({ onMove: ({ clientX }) => moveCursorTo(layout, clientX - left) });
  moveCursorTo(layout, down.clientX - left);
}

const KEY_PIXELS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowDown: -2,
  ArrowRight: 2,
  ArrowUp: 2,
  PageDown: -40,
  PageUp: 40,
  Home: -1e6,
  End: 1e6,
};

function step(event: KeyboardEvent, layout: Layout) {
  const pixels = KEY_PIXELS[event.key];
  if (!pixels) return;
  event.preventDefault();
  beginDrag();
  const grain = event.shiftKey ? 0.05 : 1;
  moveCursorTo(layout, layout.x(useStore.getState().design.frequency) + pixels * grain, grain);
}

/** Drawn again only when the sweep's numbers change, not when the cursor moves. */
const Content = memo(function Content({ layout, plot }: { layout: Layout; plot: Plot }) {
  const swept = useStore(({ design }) => sweptOf(design));
  return (
    <>
      <Curves key={plot} layout={layout} look={PLOT_LOOKS[plot]} swept={swept} />
      <ClassBand swept={swept} layout={layout} />
    </>
  );
});

export function SweepPlot({ grid, size }: { grid: Grid; size: Size }) {
  const layout = useMemo(() => layoutOf(grid, size), [grid, size]);
  const [plot, markers, frequency] = [useView('plot'), useView('markers'), useDesign('frequency')];
  const { x, top, bottom, left, right } = layout;
  const band = useView('band');
  const [from = 0, to = 0] = band
    ? [band.start, band.stop].map((edge) => clamp(x(edge), left, right))
    : [];
  const span = spanOf(grid.frequencies);
  return (
    <svg
      {...size}
      role="slider"
      tabIndex={0}
      aria-label="Sweep cursor"
      aria-describedby="sweep-figures"
      aria-valuemin={span.start}
      aria-valuemax={span.stop}
      aria-valuenow={clamp(frequency, span.start, span.stop)}
      aria-valuetext={shortQuantity(frequency, 'Hz')}
      onPointerDown={(event) => grab(event, layout)}
      onKeyDown={(event) => step(event, layout)}
      onKeyUp={endDrag}
    >
      {to > from && (
        <path
          d={`M${from} ${top}H${to}V${bottom}H${from}z`}
          fill={cssColour('accent')}
          fillOpacity={0.08}
        />
      )}
      <Content layout={layout} plot={plot} />
      {markers.map(
        (at, k) =>
          isWithin(span, at) && (
            <g
              key={k}
              transform={`translate(${x(at)})`}
              fill={cssColour('step')}
              fontSize={GRID_FONT}
            >
              <path d={`M0 ${top}V${bottom}`} stroke={cssColour('step')} strokeDasharray="3 2" />
              <text x={x(at) > layout.right - 24 ? -20 : 3} y={bottom - 4}>
                M{k + 1}
              </text>
            </g>
          ),
      )}
      {isWithin(span, frequency) && (
        <path
          data-mark="cursor"
          transform={`translate(${x(frequency)})`}
          d={`M-4 ${top - 6}h8l-4 6zM0 ${top}V${bottom}`}
          fill={cssColour('accent')}
          stroke={cssColour('accent')}
          strokeWidth={1.5}
        />
      )}
    </svg>
  );
}

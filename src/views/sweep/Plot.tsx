import { useEffect, useRef } from 'react';
import { rememberLast } from '../../math/remember';
import { clamp } from '../../math/rounding';
import { isWithin, spanOf } from '../../network/data/data-file';
import type { Unit } from '../../network/kinds/parameter';
import { classesQuery } from '../../network/queries/sweep-queries';
import { cursorOf } from '../../network/sweep/axis';
import { shortQuantity } from '../../text/display';
import type { Plot } from '../../link/view';
import { ask } from '../../state/background/ask';
import { endDrag, useDesign, useStore, useView, type State } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { GRID_FONT } from '../../ui/figure/labels';
import { Live } from '../../ui/live/Live';
import { useLive } from '../../ui/live/use-live';
import { AxisTicks } from './Axes';
import { BandShades } from './BandShades';
import { ClassBand } from './ClassBand';
import { Curves } from './Curves';
import type { Headroom, Layout } from './layout';
import { grab, onWheel, step } from './plot-events';
import { titleOf } from './plots';
import { lookIn } from './power-plots';

function classBand(layout: Layout, { design }: State) {
  const { value, isLate } = ask(classesQuery, design);
  // A change of the sweep reaches this before React has made the new layout.
  const isLaidOut = value?.length === layout.points.length;
  return <g aria-busy={isLate}>{isLaidOut && <ClassBand classes={value} layout={layout} />}</g>;
}

const spoken = rememberLast((place: number, unit: Unit) => shortQuantity(place, unit));

const upright = ({ rows }: Layout) => rows.map(({ top, bottom }) => `M0 ${top}V${bottom}`).join('');

function MarkerLines({ layout }: { layout: Layout }) {
  const { x, right, rows, span } = layout;
  return useView('markers').map(
    (at, k) =>
      isWithin(span, at) && (
        <g key={k} transform={`translate(${x(at)})`} fill={cssColour('step')} fontSize={GRID_FONT}>
          <path d={upright(layout)} stroke={cssColour('step')} strokeDasharray="3 2" />
          <text x={x(at) > right - 24 ? -20 : 3} y={rows.at(-1)!.bottom - 4}>
            M{k + 1}
          </text>
        </g>
      ),
  );
}

function Cursor({ layout, place }: { layout: Layout; place: number }) {
  return (
    isWithin(layout.span, place) && (
      <path
        data-mark="cursor"
        transform={`translate(${layout.x(place)})`}
        d={`M-4 ${layout.rows[0]!.top - 6}h8l-4 6z${upright(layout)}`}
        fill={cssColour('accent')}
        stroke={cssColour('accent')}
        strokeWidth={1.5}
      />
    )
  );
}

interface Props {
  readonly layout: Layout;
  readonly plots: readonly Plot[];
  /** Makes it a stack. */
  readonly headroom?: Headroom;
  /** For an export, which has no headers to name the plots. */
  readonly isInFigure?: boolean;
}

export function SweepPlot({ layout, plots, headroom, isInFigure }: Props) {
  const span = spanOf(layout.points);
  const isOverFrequency = useDesign('vary') === null;
  const svg = useRef<SVGSVGElement>(null);
  useLive(svg, ({ design }, node) => {
    const now = String(clamp(cursorOf(design) || 0, span.start, span.stop));
    const text = spoken(cursorOf(design), layout.unit);
    if (node.ariaValueNow === now && node.ariaValueText === text) return;
    Object.assign(node, { ariaValueNow: now, ariaValueText: text });
  });
  useEffect(() => {
    const listening = new AbortController();
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    svg.current?.addEventListener('wheel', (event) => onWheel(event, layout), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [layout]);
  const { width, height, rows } = layout;
  const axisTop = rows.at(-1)!.bottom;
  return (
    <svg
      ref={svg}
      {...{ width, height }}
      role="slider"
      tabIndex={0}
      aria-label="Sweep cursor"
      aria-describedby="sweep-figures"
      aria-valuemin={span.start}
      aria-valuemax={span.stop}
      onPointerDown={(event) => grab(event, layout, headroom?.ruler)}
      onKeyDown={(event) => step(event, layout)}
      onKeyUp={endDrag}
    >
      {isOverFrequency && (
        <BandShades layout={layout} ruler={headroom?.ruler} isInFigure={isInFigure} />
      )}
      <AxisTicks layout={layout} />
      {plots.map((plot, k) => (
        <Curves key={plot} layout={layout} row={rows[k]!} plot={plot} />
      ))}
      {headroom &&
        isInFigure &&
        plots.map((plot, k) => (
          <text
            key={plot}
            x={12}
            y={rows[k]!.top - 11}
            fontSize={12}
            fontWeight={600}
            fill={cssColour('ink')}
          >
            {titleOf(lookIn(plot, useStore.getState()))}
          </text>
        ))}
      {!headroom && <Live as="g">{(state) => classBand(layout, state)}</Live>}
      {isOverFrequency && <MarkerLines layout={layout} />}
      <Live as="g">{({ design }) => <Cursor layout={layout} place={cursorOf(design)} />}</Live>
      {useView('shownSpan') && (
        <rect className="pans" y={axisTop} width={width} height={height - axisTop} fillOpacity={0}>
          <title>Drag to pan</title>
        </rect>
      )}
    </svg>
  );
}

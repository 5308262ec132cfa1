import { useRef } from 'react';
import { rememberEach } from '../../math/remember';
import type { Design } from '../../network/circuit/design';
import { againstTarget } from '../../network/problem/judged';
import type { Answer } from '../../network/queries/query';
import {
  comparable,
  PIN_QUERIES,
  PREVIEW_QUERIES,
  PREVIEW_STATE_QUERIES,
  previewed,
  STATE_QUERIES,
  statesOnShow,
} from '../../network/queries/pin-queries';
import { SERIES_QUERIES } from '../../network/queries/sweep-queries';
import { envelopeQuery } from '../../network/queries/tolerance-queries';
import { sweepAxisOf } from '../../network/sweep/axis';
import { dependsOnLoad } from '../../network/sweep/quantities';
import { hasTolerances } from '../../network/circuit/tolerance';
import { capitalised } from '../../text/display';
import type { Plot } from '../../link/view';
import { pinRole, type Look } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { pinTells } from '../../state/pins';
import type { State } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { curvePathOf, type Thinned } from '../../ui/plot/curve-path';
import { heightScale, type Row } from '../../ui/plot/row';
import { ValueAxis } from '../../ui/plot/ValueAxis';
import { Envelope } from './Envelope';
import { LimitLine, limitsIn } from './LimitLine';
import { curveLook, pinnedLook, proposedLook, stateLook } from './curve-looks';
import { samplesOf, type Layout } from './layout';
import { curveText, type PlotCurve, type PlotLook } from './plots';
import { lookIn, powerSeries } from './power-plots';
import { extremePoints } from './thinning';
import { valueAxis, valuesInBands } from './value-axis';

interface LineProps {
  readonly id: string;
  readonly row: Row;
  readonly thinned: Thinned;
  readonly look: Look;
  readonly low: number;
  readonly high: number;
}

const pathOnce = rememberEach((thinned: Thinned, row: Row, low: number, high: number) =>
  curvePathOf(thinned, row, heightScale(row, low, high)),
);

function Line({ id, row, thinned, look, low, high }: LineProps) {
  return (
    <g
      stroke={cssColour(look.colour)}
      strokeWidth={look.width}
      strokeDasharray={look.dash?.join(' ')}
    >
      <path data-mark={id} d={pathOnce(thinned, row, low, high)} />
    </g>
  );
}

const Note = ({
  id,
  row,
  text,
  colour,
}: {
  id: string;
  row: Row;
  text: string;
  colour: string;
}) => (
  <text
    data-mark={id}
    x={row.right - 6}
    y={row.top + 14}
    textAnchor="end"
    fontSize={12}
    fill={cssColour(colour)}
  >
    {text}
  </text>
);

/** The pins' and the states' lines and, over them, the design's own. */
function linesOf(state: State, layout: Layout, { curves }: PlotLook) {
  const { design, view } = state;
  const pins = view.layers.pins ? view.pins : [];
  const line = (
    id: string,
    look: Look,
    { quantity }: PlotCurve,
    points: Float64Array,
    { value, isLate }: Answer<Float64Array>,
  ) => ({
    id,
    look,
    isLate,
    thinned: value && extremePoints(value, samplesOf(points, layout), quantity.finish ?? Number),
  });
  const pinned = pins.flatMap((pin, place) => {
    const queries = PIN_QUERIES[place]!;
    const own = comparable(pin.design, design);
    return curves
      .filter(({ quantity }) => queries.series.has(quantity) && pinTells(pin, quantity))
      .map((curve) =>
        line(
          `${pinRole(place)} ${curve.name}`,
          pinnedLook(curve, place, curves.length),
          curve,
          queries.pointsIn(own),
          ask(queries.series.get(curve.quantity)!, own),
        ),
      );
  });
  const inStates = (of: Design, all: typeof STATE_QUERIES, prefix: string) =>
    statesOnShow(of).flatMap((own, place) =>
      curves.flatMap((curve) => {
        const query = all[place]!.series.get(curve.quantity);
        if (!query || !dependsOnLoad(curve.quantity)) return [];
        const look = stateLook(curve, place, curves.length);
        const id = `${prefix}state-${place + 1} ${curve.name}`;
        return line(id, look, curve, all[place]!.pointsIn(own), ask(query, own));
      }),
    );
  const stated = inStates(design, STATE_QUERIES, '');
  const proposal = state.preview && previewed(state.preview.elements, design);
  const proposed = curves.flatMap((curve) => {
    const query = PREVIEW_QUERIES.series.get(curve.quantity);
    return proposal && query
      ? line(
          `preview ${curve.name}`,
          proposedLook(curve),
          curve,
          PREVIEW_QUERIES.pointsIn(proposal),
          ask(query, proposal),
        )
      : [];
  });
  const own = curves.map((curve) =>
    line(
      curve.name,
      curveLook(curve, pins.length + design.states.length > 0),
      curve,
      layout.points,
      curve.place === undefined
        ? ask(SERIES_QUERIES.get(curve.quantity)!, design)
        : powerSeries(state, curve.place),
    ),
  );
  return {
    own,
    all: [
      ...pinned,
      ...(proposal ? [] : stated),
      ...own,
      ...proposed,
      ...(proposal ? inStates(proposal, PREVIEW_STATE_QUERIES, 'preview ') : []),
    ],
    judged: [...stated, ...own],
  };
}

/** One plot's value axis and its lines. */
export function Curves({ layout, row, plot }: { layout: Layout; row: Row; plot: Plot }) {
  const steady = useRef<readonly [number, number]>(null);
  const draw = (state: State) => {
    const { design, view, dragging } = state;
    // A change of the axis reaches this before React has made the new layout.
    if (sweepAxisOf(design).points !== layout.points) return null;
    const look = lookIn(plot, state);
    const { own, all, judged } = linesOf(state, layout, look);
    // Against a target or over a value, the goals are not about these curves.
    const hasLimits = !design.vary && againstTarget(design) === design;
    const limits = limitsIn(plot, hasLimits ? design.goals : [], layout);
    // The axis stands still during a drag, so that what moves is the curve.
    if (!dragging || !steady.current)
      steady.current = valueAxis(
        look,
        all.flatMap(({ thinned }) => thinned?.values ?? []),
        view.axes[plot],
        [
          ...limits.flatMap(({ value }) =>
            plot === 'vswr' ? [1.05 * value] : [0.9 * value, 1.1 * value],
          ),
          ...judged.flatMap(({ thinned }) =>
            thinned && !design.vary
              ? valuesInBands(
                  thinned,
                  design.bands.map(({ start, stop }) => ({
                    start: layout.x(start),
                    stop: layout.x(stop),
                  })),
                  plot === 'vswr' || plot === 'loss',
                )
              : [],
          ),
        ],
      );
    const [low, high] = steady.current;
    const level =
      look.rule && limits.length === 0
        ? heightScale(row, low, high)(look.rule(design.vswrLimit))
        : -1;
    const envelope = look.isReflection && hasTolerances(design) ? ask(envelopeQuery, design) : null;
    const isLate = all.some((line) => line.isLate);
    const isEmpty = own.every(({ thinned }) => thinned && !pathOnce(thinned, row, low, high));
    const hasValues =
      isEmpty && own.some(({ thinned }) => thinned?.values.some((value) => !Number.isNaN(value)));
    return (
      <>
        <ValueAxis row={row} low={low} high={high} tick={look.tick} />
        {envelope?.value && (
          <g aria-busy={envelope.isLate}>
            <Envelope
              {...{ layout, row, low, high }}
              range={envelope.value}
              finish={look.curves[0]!.quantity.finish!}
            />
          </g>
        )}
        {level > row.top && level < row.bottom && (
          <path
            d={`M${row.left} ${level}H${row.right}`}
            stroke={cssColour('muted')}
            strokeDasharray="2 3"
          />
        )}
        {limits.map((limit) => (
          <LimitLine key={limit.index} {...limit} {...{ row, low, high }} />
        ))}
        <g aria-busy={isLate}>
          {all.map(
            ({ id, thinned, look: own }) =>
              thinned && <Line key={id} {...{ id, row, thinned, low, high }} look={own} />,
          )}
        </g>
        {isLate || envelope?.isLate ? (
          <Note id="catching-up" row={row} text="Catching up…" colour="accent" />
        ) : (
          isEmpty && (
            <Note
              id="no-curve"
              row={row}
              text={hasValues ? 'Off the scale' : capitalised(curveText(look, NaN))}
              colour="muted"
            />
          )
        )}
      </>
    );
  };
  return (
    <Live as="g" fill="none" strokeLinejoin="round">
      {draw}
    </Live>
  );
}

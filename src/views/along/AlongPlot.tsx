import { maxIndex, minIndex } from 'd3-array';
import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { rememberLast } from '../../math/remember';
import { roundToStep } from '../../math/rounding';
import { distanceTo, lineIn, placeOnChain, unitOfChain } from '../../network/power/along';
import { profileOf, type Profile, type Sample, type Turn } from '../../network/power/profile';
import { isReason } from '../../network/reason';
import { analysisOf } from '../../state/derived';
import { setView, useStore, type State } from '../../state/store';
import { distanceText } from '../../text/line-text';
import { measureText, shownFactor } from '../../text/power-text';
import { cssColour } from '../../ui/colours';
import { dragUntilRelease } from '../../ui/drag';
import { Live } from '../../ui/live/Live';
import { useLive } from '../../ui/live/use-live';
import { CURSOR_KEYS } from '../../ui/plot/cursor-keys';
import type { Size } from '../../ui/use-size';
import { layoutOf, type Layout } from './layout';
import { ROWS } from './rows';
import { Ruler } from './Ruler';
import { Trace } from './Trace';
/** Pixels from one sample to the next. */
const STEP = 2;

const samplesOf = rememberLast((profile: Profile, { stages, edges }: Layout) => {
  const lines = stages.map((_, node) => profile.lineAfter(node));
  const turnsOf = (measure: 'volts' | 'amps') =>
    lines.flatMap((line) => line?.turns[measure] ?? []);
  return {
    samples: lines.flatMap(
      (line, node) =>
        line?.samples(Math.ceil((edges[node + 1]! - edges[node]!) / STEP)) ?? [
          profile.atNode(node),
          profile.atNode(node + 1),
        ],
    ),
    turns: { volts: turnsOf('volts'), amps: turnsOf('amps') },
  };
});

const NO_TURNS: Turn[] = [];

/** The greatest and the least, of the turning points and all the rest. */
function extremesText(
  state: State,
  measure: 'volts' | 'amps',
  samples: readonly Sample[],
  turns: readonly Turn[],
) {
  const analysis = analysisOf(state);
  const all = [
    ...turns,
    ...samples.map((sample) => ({ place: sample.place, value: sample[measure] })),
  ];
  const unit = unitOfChain(analysis);
  const say = ({ place, value }: (typeof all)[number]) =>
    `${measureText(measure, value, state.view.amplitude)} at ${
      Number.isInteger(place) && !lineIn(analysis.stages[place])
        ? place === analysis.stages.length
          ? 'the load'
          : place === 0
            ? 'the input'
            : `node ${place}`
        : distanceText(distanceTo(analysis, place), unit, 3)
    }`;
  return `max ${say(all[maxIndex(all, ({ value }) => value)]!)}, min ${say(all[minIndex(all, ({ value }) => value)]!)}`;
}

const placeOfCursor = (state: State) => placeOnChain(analysisOf(state), state.view.along);

export function AlongPlot({ size }: { size: Size }) {
  const svg = useRef<SVGSVGElement>(null);
  const axes = useRef<(readonly [number, number])[]>([]);
  const layoutIn = (state = useStore.getState()) => layoutOf(analysisOf(state), size);

  useLive(svg, (state, node) => {
    const analysis = analysisOf(state);
    const place = placeOfCursor(state);
    node.ariaValueMax = String(analysis.stages.length);
    node.ariaValueNow = String(place);
    node.ariaValueText = `${distanceText(distanceTo(analysis, place), unitOfChain(analysis), 4)}, after node ${Math.floor(place)}`;
  });

  const moveTo = (place: number) =>
    setView({ along: placeOnChain(analysisOf(useStore.getState()), roundToStep(place, 1e-4)) });
  const grab = (down: PointerEvent<SVGSVGElement>) => {
    if (down.button !== 0) return;
    const { left } = down.currentTarget.getBoundingClientRect();
    const onMove = ({ clientX }: { clientX: number }) =>
      moveTo(layoutIn().x.invert(clientX - left));
    dragUntilRelease({ down, onPress: () => onMove(down), onMove });
  };
  const step = (event: KeyboardEvent) => {
    const pixels = CURSOR_KEYS[event.key];
    if (!pixels) return;
    event.preventDefault();
    const { x, stages } = layoutIn();
    const from = placeOfCursor(useStore.getState());
    const to = x.invert(x(from) + pixels);
    // A part is crossed in one step.
    moveTo(lineIn(stages[Math.floor(to)]) ? to : pixels > 0 ? Math.ceil(to) : Math.floor(to));
  };

  const draw = (state: State) => {
    const analysis = analysisOf(state);
    const { amplitude } = state.view;
    const profile = profileOf(analysis);
    const layout = layoutIn(state);
    const place = placeOfCursor(state);
    if (isReason(profile) || layout.stages.length === 0) return null;
    const { samples, turns: allTurns } = samplesOf(profile, layout);
    return (
      <>
        <Ruler layout={layout} analysis={analysis} />
        {ROWS.map((look, k) => {
          const { measure } = look;
          const row = layout.rows[k]!;
          const factor = measure ? shownFactor(measure, amplitude) : 1;
          const turns = measure ? allTurns[measure] : NO_TURNS;
          // The axis stands still during a drag, so that what moves is the curve.
          if (!state.dragging || !axes.current[k]) {
            const values = look.curves.flatMap(({ key }) =>
              samples.map((sample) => sample[key] * factor),
            );
            axes.current[k] = look.axis(Float64Array.from(values.filter(Number.isFinite)).sort());
          }
          const [low, high] = axes.current[k];
          return (
            <g key={k}>
              <Trace {...{ look, layout, row, samples, turns, factor, low, high }} />
              <g fontSize={12} fill={cssColour('ink')} transform={`translate(0 ${row.top - 11})`}>
                <text x={8} fontWeight={600}>
                  {look.title}
                </text>
                <text x={measure ? 32 : 64} data-mark="reading">
                  {look.text(profile.at(place), amplitude)}
                </text>
                {measure && (
                  <text
                    x={size.width - 6}
                    textAnchor="end"
                    fontSize={size.width < 400 ? 10 : 11}
                    fill={cssColour('muted')}
                  >
                    {extremesText(state, measure, samples, turns)}
                  </text>
                )}
              </g>
            </g>
          );
        })}
        <path
          data-mark="cursor"
          transform={`translate(${layout.x(place)})`}
          d={layout.rows.map(({ top, bottom }) => `M0 ${top}V${bottom}`).join('')}
          stroke={cssColour('accent')}
          strokeWidth={1.5}
        />
      </>
    );
  };

  return (
    <svg
      ref={svg}
      {...size}
      role="slider"
      tabIndex={0}
      aria-label="Place along the line"
      aria-valuemin={0}
      onPointerDown={grab}
      onKeyDown={step}
    >
      <Live as="g">{draw}</Live>
    </svg>
  );
}

import type { Snapshot } from '../../link/link';
import type { Amplitude, Plot } from '../../link/view';
import { rememberEach, rememberSome } from '../../math/remember';
import { MAX_PARTS } from '../../network/circuit/design';
import { isNested } from '../../network/circuit/fold';
import { inOrder, placesOf, type Place } from '../../network/circuit/tree';
import type { Answer } from '../../network/queries/query';
import { powerSeriesQuery } from '../../network/queries/power-queries';
import { hasStress } from '../../network/power/crossing';
import { atPower, readingOf } from '../../network/power/flow';
import { slotOf, WHOLE } from '../../network/power/meter';
import type { Swept } from '../../network/sweep/sweeper';
import { elementColour } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { AMPLITUDE_NAMES, shownFactor } from '../../text/power-text';
import { PLOT_LOOKS, type PlotLook } from './plots';
import { plotsOf } from './stack';

const MEASURE_OF = { power: 'watts', heat: 'watts', volts: 'volts', amps: 'amps' } as const;
type PowerPlot = keyof typeof MEASURE_OF;

/** More curves could not be told apart. Any other part is plotted once it is selected. */
const MOST_PARTS = 6;

const PART_DASHES = [undefined, [6, 3], [14, 3], [1.5, 3], [9, 7], [3, 6]] as const;

const WHOLE_CURVES = [
  { name: 'load', colour: 'ink', place: WHOLE.delivered },
  { name: 'heat', colour: 'danger', dash: PART_DASHES[3], place: WHOLE.heat },
  { name: 'reflected', colour: 'muted', isDashed: true, place: WHOLE.reflected },
];

const powerLook = rememberEach(
  (
    look: PlotLook,
    plot: PowerPlot,
    power: number | null,
    amplitude: Amplitude,
    ...parts: Pick<Place, 'index' | 'label'>[]
  ): PlotLook => {
    const measure = MEASURE_OF[plot];
    const finish = (reading: number) =>
      atPower(measure, reading, power ?? 1) * shownFactor(measure, amplitude);
    const curves =
      plot === 'power'
        ? WHOLE_CURVES
        : parts.map(({ index, label }, k) => ({
            name: `${label}:`,
            part: index,
            colour: elementColour(index),
            isDashed: index % 2 === 1,
            dash: PART_DASHES[k],
            place: slotOf(index, plot === 'heat' ? 'heat' : measure),
          }));
    return {
      ...look,
      aside: [measure !== 'watts' && AMPLITUDE_NAMES[amplitude], power === null && 'for 1 W']
        .filter(Boolean)
        .join(', '),
      missing: curves.length > 0 ? 'no meaning with this source' : 'no part has any',
      curves: curves.map((curve) => ({
        ...curve,
        quantity: { raw: (swept: Swept) => () => readingOf(swept).reading[curve.place]!, finish },
      })),
    };
  },
);

/** The same object while a slider moves, so that the plot's look is kept. */
const curveKey = rememberSome(
  MAX_PARTS,
  ({ index, label }: Place) => ({ index, label }),
  ({ index, label }) => `${index} ${label}`,
);

/** A plot with the curves that this design gives it. */
export function lookIn(plot: Plot, { design, view }: Snapshot): PlotLook {
  if (!(plot in MEASURE_OF)) return PLOT_LOOKS[plot];
  // A branch or a group is plotted as the parts in it.
  const all = inOrder(placesOf(design.elements)).filter(
    ({ element, isInUse }) =>
      isInUse && !isNested(element) && hasStress(element, MEASURE_OF[plot as PowerPlot]),
  );
  const selected = all.filter(({ top }) => top === view.selected);
  const parts = (selected.length > 0 ? selected : all).slice(0, MOST_PARTS).map(curveKey);
  return powerLook(PLOT_LOOKS[plot], plot as PowerPlot, design.power, view.amplitude, ...parts);
}

/** One run of the meter serves all the plots on show. */
export function powerSeries(state: Snapshot, place: number): Answer<Float64Array> {
  const places = plotsOf(state).flatMap((plot) =>
    lookIn(plot, state).curves.flatMap((curve) => curve.place ?? []),
  );
  const { value, isLate } = ask(powerSeriesQuery, state.design, places.join());
  return { value: value?.[places.indexOf(place)] ?? null, isLate };
}

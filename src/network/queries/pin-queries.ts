import { range } from 'd3-array';
import { complex } from '../../math/complex';
import { rememberEach, rememberLast } from '../../math/remember';
import { filesInUse, filesOutOfRange } from '../circuit/measured';
import { MAX_PINS, type Design, type Element, type Sweep } from '../circuit/design';
import { MAX_STATES, NO_JOB } from '../circuit/job';
import { allPlacesOf } from '../circuit/tree';
import { variedOf, type Variation } from '../circuit/variation';
import { frequencyAxis, sweptOver, valueAxisOf, withGaps } from '../sweep/axis';
import type { Reflections } from '../sweep/reflections';
import { inEachState } from '../sweep/states';
import { gridFrom, gridOf, hasSweep } from '../sweep/grid';
import { plottedGrid } from '../sweep/plotted-grid';
import { QUANTITIES, type Quantity } from '../sweep/quantities';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { createBandsQuery } from './band-queries';
import { axisMilliseconds, sweepMilliseconds, type Answer, type Ask, type Query } from './query';

const compared = rememberEach(
  (
    pinned: Design,
    z0: number,
    sweep: Sweep,
    vary: Variation | null,
    frequency: number | null,
  ): Design => ({
    ...pinned,
    vary,
    frequency: frequency ?? pinned.frequency,
    z0,
    source: pinned.source ?? complex(pinned.z0),
    sweep:
      !pinned.sweep && hasSweep(pinned)
        ? null
        : { ...sweep, points: Math.max(sweep.points, pinned.sweep?.points ?? 0) },
  }),
);

const withId = rememberEach((_pinned: Design, vary: Variation, id: number) => ({ ...vary, id }));

/** A pin has identities of its own, so its value is that of a like element in the same place. */
function variationFor(pinned: Design, present: Design) {
  const { vary } = present;
  const { label, element } = variedOf(present)?.place ?? {};
  if (!vary || !element) return vary;
  const like = allPlacesOf(pinned).find(
    (one) => one.label === label && one.element.kind === element.kind,
  );
  return like?.element.id === vary.id ? vary : withId(pinned, vary, like?.element.id ?? -1);
}

/** A pinned design in the present one's chart and over its sweep. Files keep their own points. */
export const comparable = (pinned: Design, present: Design, vary = variationFor(pinned, present)) =>
  compared(pinned, present.z0, gridOf(present).sweep, vary, vary && present.frequency);

/** Each pin has a sweeper of its own, so that a slider's move finds all of its results unchanged. */
function createPinQueries(place: number) {
  const gridOnce = rememberLast(gridFrom);
  const sweep = createSweeper();
  const single = createSweeper();
  const over = rememberLast((design: Design) => sweptOver(design));
  function axisIn(design: Design) {
    if (design.vary) return valueAxisOf(design);
    const files = filesInUse(design);
    return frequencyAxis(plottedGrid(gridOnce(design.sweep, ...files), ...files));
  }
  const pointsIn = (design: Design) => axisIn(design).points;
  const query = (
    name: string,
    take: (swept: Swept) => Float64Array,
    sweeps = 1,
  ): Query<Float64Array> => ({
    name: `pin ${place} ${name}`,
    key: (design) => [pointsIn(design), design],
    milliseconds: (design) =>
      sweeps *
      (design.vary
        ? axisMilliseconds(design)
        : sweepMilliseconds(design, pointsIn(design).length, design.sweep !== null)),
    run: (design) =>
      withGaps(take(design.vary ? over(design) : sweep(design, pointsIn(design))), axisIn(design)),
  });
  const seriesQuery = (name: string, { raw, sweeps }: Quantity) =>
    query(
      name,
      (swept) => {
        const series = raw(swept);
        return swept.frequencies.map((_, point) => series(point));
      },
      sweeps,
    );
  const locus = query('locus', ({ input }) => input.slice());
  const bands = createBandsQuery(`pin ${place} bands`);
  return {
    pointsIn,
    locus,
    /** The input's way over the sweep, or through the bands alone. */
    traceOf(ask: Ask, design: Design, isInBands: boolean): Answer<Reflections> {
      if (!isInBands) return ask(locus, design);
      const { value, isLate } = ask(bands, { ...design, states: NO_JOB.states }, design.bands);
      return { value: value && value.input, isLate };
    },
    series: new Map<Quantity, Query<Float64Array>>(
      Object.entries(QUANTITIES).map(([name, quantity]) => [quantity, seriesQuery(name, quantity)]),
    ),
    bands,
    /** Null where its files have no data. */
    sweptAt: rememberLast((design: Design, frequency: number) =>
      filesOutOfRange({ ...design, frequency }).length > 0
        ? null
        : single(design, Float64Array.of(frequency)),
    ),
  };
}

export const PIN_QUERIES = range(MAX_PINS).map(createPinQueries);

/** A proposed network is compared as a pin is. */
export const PREVIEW_QUERIES = createPinQueries(MAX_PINS);

export const STATE_QUERIES = range(MAX_STATES).map((state) =>
  createPinQueries(MAX_PINS + 1 + state),
);

export const PREVIEW_STATE_QUERIES = range(MAX_STATES).map((state) =>
  createPinQueries(MAX_PINS + 1 + MAX_STATES + state),
);

/** The design in each of its further states, in its own chart and over its own sweep. */
export const statesOnShow = (design: Design) =>
  inEachState(design)
    .slice(1)
    .map((own) => comparable(own, design));

const withElements = rememberEach((elements: readonly Element[], design: Design) => ({
  ...design,
  elements,
}));

export const previewed = (elements: readonly Element[], design: Design) =>
  comparable(withElements(elements, design), design, design.vary);

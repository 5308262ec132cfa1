import { cross, least, max, range, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import { cheapest, improved } from '../../math/discrete-search';
import type { Box } from '../../math/newton';
import { rememberLast } from '../../math/remember';
import { clamp, roundToDigits } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { kindOf } from '../circuit/element';
import { partition } from '../circuit/fold';
import { elementAt, placesOf } from '../circuit/tree';
import { ChainTerms } from '../problem/chain-terms';
import { compile, towards, withMargins, type Problem } from '../problem/compile';
import { WEIGHTS, type Margins, type WorstTerms } from '../problem/cost';
import { createDescent } from '../problem/descent';
import { marginsWithout, type Referee, type Trial } from '../problem/margins';
import type { Objective } from '../problem/objective';
import { allowed, isLinear, placeOf, stepsIn, valueAt, type Bounded } from '../problem/bounds';
import { withVariables } from '../circuit/variables';

type Values = readonly number[];

/** Stepped parts with no more settings than this have them all tried. */
const MOST_SETTINGS = 40_000;

/** A gain of less is not worth a change. */
const LEAST_GAIN_DB = 1e-6;

const MOST_ROUNDS = 4;

/** Seeded starts for so many variables. Many more of those have many good minima, and each start is dear. */
const startsFor = (count: number) => (count > 12 ? 24 : clamp(10 * count - 16, 24, 64));

/** A unit of a coordinate is a factor of e, or a third of a range from 0. */
const widthOf = (variable: Bounded) =>
  isLinear(variable) ? 3 : Math.log(variable.high / variable.low);

/** The values of some of a design's variables that cost least. */
export function createOptimiser(
  design: Design,
  variables: readonly Bounded[],
  objective: Objective,
  referee: Referee,
  onProgress?: (share: number) => void,
) {
  const places = placesOf(design.elements);
  const tops = new Set(variables.map(({ index }) => places[index]!.element.id));
  const holders = new Set(
    places.filter(({ element }) => tops.has(element.id)).map(({ top }) => design.elements[top]!.id),
  );
  const isChanged = ({ id }: Element) => holders.has(id);
  const chain = partition(design, isChanged).chosen;
  const widths = variables.map(widthOf);
  const coordinates = variables.map((one, k) => ({
    id: places[one.index]!.element.id,
    key: one.key,
    valueAt: (x: number) => valueAt(one, x / widths[k]! || 0),
  }));
  const placeFor = (values: Values) =>
    Float64Array.from(variables, (one, k) => widths[k]! * placeOf(one, values[k]));
  const valuesAt = (place: Float64Array) =>
    variables.map((one, k) => allowed(one, roundToDigits(coordinates[k]!.valueAt(place[k]!), 6)));
  const stepped = range(variables.length).filter((k) => variables[k]!.step);
  const free = { low: widths.map(() => 0), high: widths };
  const extra: number[] = [];
  let done = 0;
  const compiled = rememberLast((_count: number) =>
    compile(design, isChanged, objective, { extra }),
  );

  const setTo = (values: Values) => variables.map((one, k) => ({ ...one, value: values[k]! }));

  function judge(values: Values, dropped?: readonly number[]) {
    const trial = withVariables(design, setTo(values));
    const judged = referee.judge(values, trial, dropped);
    // Bounds that were typed may reach widths that cannot be made.
    const isFaulty = variables.some(({ index, key }) => {
      const element = elementAt(trial.elements, index);
      return key === 'w' && kindOf(element).fault?.(element.values);
    });
    return isFaulty ? { ...judged, cost: Infinity } : judged;
  }

  /** The best near these values, or with `isWide` anywhere, by the problem's own points. */
  function descended(from: Values, problem: Problem, isWide: boolean) {
    const terms = new ChainTerms(problem, design, chain, coordinates);
    let box: Box = free;
    const descent = createDescent(problem, terms, () => box, 5 + (chain.length >> 1));
    const start = placeFor(from);
    const random = randomLcg(1956);
    const starts = isWide ? startsFor(variables.length) : 0;
    const seeded = range(starts).map((k) =>
      start.map((own, j) =>
        k % 2 ? random() * widths[j]! : own + (k / starts) * 3 * (random() - 0.5),
      ),
    );
    const explored = isWide
      ? descent.explore([start.slice(), ...seeded], starts / 4).map(({ place }) => place)
      : [];
    onProgress?.(++done / (done + 2));
    const best = isWide ? descent.approach([start, ...explored])[0]!.place : start;
    descent.finish(best);
    if (stepped.length === 0) return { values: valuesAt(best), estimate: descent.costOf(best) };

    // The stepped parts are held, and the others follow them.
    function settled(values: Values) {
      const place = placeFor(values);
      const held = (ends: readonly number[]) =>
        ends.map((end, k) => (stepped.includes(k) ? place[k]! : end));
      box = { low: held(free.low), high: held(free.high) };
      if (stepped.length < variables.length) descent.finish(descent.approach([place])[0]!.place);
      return place;
    }
    const costOf = (values: Values) => descent.costOf(settled(values));
    const settingsOf = (one: Bounded) =>
      range(stepsIn(one) + 1).map((k) => allowed(one, one.low + k * one.step!));
    const settings = variables.reduce((count, one) => count * (stepsIn(one) + 1), 1);
    const near = (own: number, k: number) => [
      ...new Set([0, -1, 1].map((by) => allowed(variables[k]!, own + by * variables[k]!.step!))),
    ];
    // One step of one part, or of two at once, since a match lies along a narrow trough.
    const groups =
      stepped.length < Math.max(2, variables.length)
        ? stepped.map((k) => [k])
        : cross(stepped, stepped).filter(([one, other]) => one < other);
    const { choice, cost } =
      (isWide &&
        settings <= MOST_SETTINGS &&
        cheapest(variables.map(settingsOf), (values, bound) =>
          descent.costOf(placeFor(values), bound),
        )) ||
      least(
        [valuesAt(best), from].map((values) =>
          improved(
            values,
            groups.map((group) => ({ group, near })),
            costOf,
          ),
        ),
        (one) => one.cost,
      )!;
    return { values: valuesAt(settled(choice)), estimate: cost };
  }

  /** The best for some margins, by the true worst terms. */
  function solved(from: Values, margins: Margins, isWide: boolean) {
    const dropped = range(margins.length).filter((k) => margins[k] === -Infinity);
    const beyond = ({ excesses }: WorstTerms) =>
      excesses.map((excess, k) => Math.max(0, excess + (margins[k] ?? 0)));
    const all: Trial<Values>[] = [];

    /** Descends again with each peak that lay between the points, until the problem's cost is the true one. */
    function converge(
      start: Values,
      isFar: boolean,
      change: (problem: Problem) => Problem,
      trueCost: (worst: WorstTerms) => number,
    ) {
      for (let round = 0, last = start; round < MOST_ROUNDS; round++) {
        const { values, estimate } = descended(
          last,
          change(compiled(extra.length)),
          isFar && round === 0,
        );
        all.push(judge((last = values), dropped));
        const { worst } = all.at(-1)!;
        if (!(trueCost(worst) > estimate + 1e-3) || (round > 0 && objective.merit === 'vswr'))
          break;
        extra.push(...worst.frequencies);
      }
      return all.at(-1)!;
    }
    const within = (start: Values, isFar: boolean) =>
      converge(
        start,
        isFar,
        (problem) => withMargins(problem, margins),
        (worst) => worst.objective + WEIGHTS.missed * sum(beyond(worst)),
      );

    // Limits that cannot all hold would share the miss. So the worst miss is made least, and those that were met keep none of it.
    const first = within(from, isWide);
    if (beyond(first.worst).some(Boolean)) {
      const sought = first.worst.excesses.map(
        (_, k) => !dropped.includes(k) && (!referee.wasMet[k] || margins[k]! > 0),
      );
      const missOf = (worst: WorstTerms) =>
        max(beyond(worst), (miss, k) => (sought[k] ? miss : 0))! +
        WEIGHTS.missed *
          sum(worst.excesses, (excess, k) => (referee.wasMet[k] ? Math.max(0, excess) : 0));
      const nearest =
        sought.includes(true) &&
        converge(
          first.found,
          isWide,
          (problem) => towards(problem, margins, sought, referee.wasMet),
          missOf,
        );
      if (!nearest || !beyond(nearest.worst).some(Boolean))
        within(nearest ? nearest.found : present, false);
    }
    return least(all, ({ cost }) => cost)!;
  }

  const present = variables.map((one) => allowed(one, one.value));

  /** With a margin for the tolerances. `dropped` are the numbers of goals to leave out. */
  return function best(dropped: readonly number[] = [], isWide = true) {
    const margins = marginsWithout(design, dropped);
    const found = referee.withMargin(solved(present, margins, isWide), (needed, last) =>
      solved(last.found, needed, false),
    );
    const isAllowed = variables.every(
      ({ value }, k) => Math.abs(value - present[k]!) <= 1e-9 * value,
    );
    const old = isAllowed ? referee.judge(present, design, dropped) : judge(present, dropped);
    const isBetter = found.cost < old.cost - LEAST_GAIN_DB;
    const { found: values, ...rest } = isBetter ? found : old;
    return { ...rest, found: isBetter || !isAllowed ? setTo(values) : [] };
  };
}

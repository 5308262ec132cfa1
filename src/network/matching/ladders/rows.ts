import { least, max, maxIndex, range } from 'd3-array';
import { toDecibels } from '../../../math/decibels';
import { combinationsOf } from '../../../math/discrete-search';
import { rememberEach, rememberLast } from '../../../math/remember';
import type { Design, Element } from '../../circuit/design';
import { placesOf } from '../../circuit/tree';
import { isWithin, type Span } from '../../data/data-file';
import { sharedRuns } from '../../data/gaps';
import { filesInUse } from '../../circuit/measured';
import { withMargins } from '../../problem/compile';
import { createTerms } from '../../problem/cost';
import { areAllMet, tightest, type Verdict } from '../../problem/limits';
import { marginsWithout, RUINED_DB, SPOILT_DB } from '../../problem/margins';
import { objectiveOfSearch } from '../../problem/objective';
import { judgedOf } from '../../problem/judged';
import { createStabilityCheck } from '../../problem/stability-limit';
import { createStandingMeter, type Standing } from '../../problem/standing';
import { inEachState } from '../../sweep/states';
import { transducerGains } from '../../sweep/amplifier-series';
import { frequenciesOf } from '../../sweep/grid';
import { createSweeper } from '../../sweep/sweeper';
import { withNetwork, withWire } from '../node';
import { variablesOf, withVariables } from '../../circuit/variables';
import { candidatesOf, isAmong, refined, type Candidate, type LadderQuestion } from './candidates';
import { laddersOf, retuned } from './find';
import { ranked } from './search';
import { keyOf, type Shape } from './shapes';
import type { Ladder } from './ladder';
import { penaltyOf } from './stock-cost';

/** By the ordinary analysis, at every measured point. */
export interface Figures extends Standing {
  /** The worst state's loss in dB at the plot's frequencies. */
  readonly curve: readonly number[];
}

export interface LadderRow extends Figures {
  /** The same for one shape, whatever its values. */
  readonly key: string;
  readonly shape: Shape;
  readonly parts: readonly Element[];
  /** With every part off by `TRIED_TOLERANCE`, each the way that does most harm. */
  readonly sensitivity: {
    /** How much the worst loss grows. */
    readonly lossDb: number;
    /** The goal that is then missed by most, though exact parts meet it. */
    readonly missed?: Verdict;
  };
  /** A frequency at which it leaves an amplifier less stable. */
  readonly unstableAt?: number;
  /** What the search makes least, in dB, without what it counts against a second part. */
  readonly cost: number;
  readonly isBestOfSize: boolean;
  /** The numbers of the goals that it does not try for, since none can meet them. */
  readonly without?: readonly number[];
}

export interface Findings {
  /** Without a network. */
  readonly bare: Figures;
  /** If any meets the goals, all do. */
  readonly rows: readonly LadderRow[];
  /** Rows that were asked for by their keys, though they are no longer among the best. */
  readonly held: readonly LadderRow[];
  /** For each band, the frequencies of its plot, which reaches a little beyond it. */
  readonly plotted: readonly (readonly number[])[];
}

export const TRIED_TOLERANCE = 0.05;
const FIRST_ROWS = 6;
const PLOT_POINTS = 72;

/** Of a band's width, on each side. */
const PLOT_MARGIN = 0.25;

/** A small network can meet a goal for rejection by rejecting the band too. One that loses so much more is not listed. */
const FAR_WORSE_DB = 3;

function plottedAbout(design: Design, bands: readonly Span[]) {
  const runs = sharedRuns(inEachState(design).flatMap(filesInUse));
  return bands.map(({ start, stop }) => {
    const data = runs.find((run) => isWithin(run, start)) ?? { start, stop };
    const room = Math.max(PLOT_MARGIN * (stop - start), start / (start < stop ? 500 : 20));
    const points = Math.max(13, Math.round(PLOT_POINTS / bands.length));
    const from = Math.max(start / 2, start - room, data.start);
    return [
      ...frequenciesOf({
        start: from,
        stop: Math.min(stop + room, data.stop),
        points,
        isLog: false,
      }),
    ];
  });
}

const lossOf = ({ worst }: Figures) => worst.loss!.value;

/** Two circuits that are the same to the outside, as by a Norton transformation. */
const areTwins = (a: LadderRow, b: LadderRow) =>
  a.shape.length === b.shape.length &&
  Math.abs(lossOf(a) - lossOf(b)) <= 0.02 * (1 + Math.abs(lossOf(a))) &&
  a.curve.every(
    (db, k) =>
      Math.abs(db - b.curve[k]!) <=
      0.01 * Math.abs(db - Math.min(...a.curve)) + 2e-4 * (1 + 5 * Math.abs(db)),
  );

/** Decibels that are not worth another part. */
export const NOT_WORTH_DB = 0.05;

export const partCount = ({ shape, parts }: LadderRow) =>
  shape.length + placesOf(parts).filter(({ element }) => 'second' in element.values).length;

/** The network to build: the one with the fewest parts that is nearly as good as the first. */
export const recommendedOf = (rows: readonly LadderRow[]) =>
  least(
    rows.filter(
      ({ cost, without }) => without === rows[0]!.without && cost <= rows[0]!.cost + NOT_WORTH_DB,
    ),
    partCount,
  );

/** The list: the first few, and the best of each size. It is empty if nothing helps. */
export function findingsOf(
  question: LadderQuestion,
  ladders: readonly Ladder[],
  heldKeys: readonly string[] = [],
): Findings {
  const { design } = question;
  const objective = objectiveOfSearch(design);
  const plotted = plottedAbout(design, objective.bands);
  const along = Float64Array.from(plotted.flat());
  const standingOf = createStandingMeter();
  const instabilityOf = createStabilityCheck(design);
  const sweepers = inEachState(design).map(createSweeper);

  const curveOf = rememberEach((parts: readonly Element[]) => {
    const gains = inEachState(judgedOf(withNetwork(design, parts))).map((own, state) =>
      transducerGains(sweepers[state]!(own, along)),
    );
    return Array.from(
      along,
      (_, point) => -toDecibels(Math.min(...gains.map((own) => own(point)))),
    );
  });

  function sensitivityOf(parts: readonly Element[], exact: Standing): LadderRow['sensitivity'] {
    const judged = withNetwork({ ...design, power: null }, parts);
    const own = variablesOf(judged.elements).filter(isAmong(judged, parts));
    const corners = combinationsOf(
      own.map((one) =>
        [-1, 1].map((sign) => ({ ...one, value: one.value * (1 + sign * TRIED_TOLERANCE) })),
      ),
    ).map((corner) => withVariables(judged, corner));
    // A few points tell which corner is worst for the loss and for each goal, and only those are judged.
    const terms = corners.map(rough().worstOf).map((worst) => [worst.objective, ...worst.excesses]);
    const worstCorners = new Set(
      range(1 + design.goals.length).map((k) => maxIndex(terms, (all) => all[k])),
    );
    const standings = [...worstCorners].map((k) => standingOf(corners[k]!));
    const lossDb = max(standings, ({ worst }) => worst.loss!.value)! - exact.worst.loss!.value;
    const missed = standings.flatMap(({ verdicts }) =>
      verdicts.filter(
        ({ status }, k) => status === 'missed' && exact.verdicts[k]?.status === 'met',
      ),
    );
    return { lossDb: Math.max(0, lossDb), missed: tightest(missed) };
  }
  const rough = rememberLast(() =>
    createTerms(
      withWire({ ...design, power: null }).wired,
      { ...objective, merit: 'loss', isToTarget: false },
      { inBands: 0, inGoal: 11 },
    ),
  );

  const { all, best } = candidatesOf(question, ladders);
  function rowOf({ shape, parts, cost, picks = [] }: Candidate, isBestOfSize: boolean): LadderRow {
    const figures = standingOf(withNetwork(design, parts));
    let sensitivity: LadderRow['sensitivity'] | undefined;
    return {
      ...figures,
      unstableAt: instabilityOf(withNetwork(design, parts)),
      key: keyOf(shape),
      shape,
      parts,
      cost: cost - penaltyOf(picks),
      isBestOfSize,
      // The command seldom asks for these. A worker works them out as it sends the row.
      get curve() {
        return curveOf(parts);
      },
      get sensitivity() {
        return (sensitivity ??= sensitivityOf(parts, figures));
      },
    };
  }

  const missedBy = ({ verdicts }: Figures) =>
    range(design.goals.length).filter((k) => verdicts[k]!.status === 'missed');

  const rows: LadderRow[] = [];
  for (const ladder of best) {
    const { shape, cost, parts } = ladder;
    if (shape.length === 0 || (design.goals.length > 0 && cost > best[0]!.cost + FAR_WORSE_DB))
      break;
    const isBestOfSize = rows.every((row) => row.shape.length !== shape.length);
    if (!isBestOfSize && rows.length >= FIRST_ROWS) continue;
    let row = rowOf(ladder, isBestOfSize);

    if (!areAllMet(row.verdicts) && rows.length < 2)
      row = rowOf({ ...ladder, parts: refined(design, parts).found }, isBestOfSize);
    if (!rows.some((other) => areTwins(row, other))) rows.push(row);
  }
  const met = rows.filter(({ verdicts }) => areAllMet(verdicts));
  const stable = met.filter(({ unstableAt }) => unstableAt === undefined);
  const listed = [stable, met].find(({ length }) => length > 0) ?? rows.slice(0, 3);
  const bare = { ...standingOf(withNetwork(design, [])), curve: curveOf([]) };
  const missed = listed[0] ? missedBy(listed[0]) : [];
  const isRuined = missed.length > 0 && lossOf(listed[0]!) > lossOf(bare) + RUINED_DB;

  /** The best network without some goals. A nearest one that has ruined the band is no start for it. */
  function easedBy(without: readonly number[]): LadderRow[] {
    const margins = marginsWithout(design, without);
    const freer = withMargins(question.problem, margins);
    const found = isRuined ? laddersOf(freer) : retuned(ladders, question.problem, freer);
    const [other] = candidatesOf(question, ranked(found).slice(0, 3), without).best;
    const row = other && other.shape.length > 0 && rowOf(other, false);
    return row && missedBy(row).every((k) => without.includes(k))
      ? [Object.assign(row, { key: `${row.key} eased`, without })]
      : [];
  }
  // Goals that cannot all hold share the miss, though one alone may be in the way, even one that is met.
  const suspects = isRuined ? range(design.goals.length) : missed;
  const eased =
    least(
      suspects.flatMap((k) => easedBy([k])),
      lossOf,
    ) ?? (missed.length > 1 ? easedBy(missed)[0] : undefined);
  const spoilt = eased ? lossOf(listed[0]!) - lossOf(eased) : 0;
  if (spoilt > SPOILT_DB) listed.splice(spoilt > RUINED_DB ? 0 : listed.length, 0, eased!);
  const held = heldKeys.flatMap((key) => {
    const ladder =
      !listed.some((row) => row.key === key) && all.find(({ shape }) => keyOf(shape) === key);
    return ladder ? rowOf(ladder, false) : [];
  });
  return { bare, rows: listed, held, plotted };
}

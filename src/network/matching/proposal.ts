import { least, range } from 'd3-array';
import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../amplifier/active';
import type { Design } from '../circuit/design';
import { hasTolerances } from '../circuit/tolerance';
import { isWithin, type Span } from '../data/data-file';
import { createReferee, missedGoals, RUINED_DB, SPOILT_DB, type Trial } from '../problem/margins';
import { objectiveOf } from '../problem/objective';
import { bandsOrFrequency } from '../sweep/points';
import { createStabilityCheck } from '../problem/stability-limit';
import { sidesOfRelay } from '../tuner/tuner';
import { createStandingMeter, harmonicsOf, rejectionOf, type Standing } from '../problem/standing';
import { allowed, variedIn, type Bounded } from '../problem/bounds';
import { yieldOf } from './monte-carlo';
import { createOptimiser } from './optimise';
import { snapToSeries, type Alternatives } from './preferred-values';
import { withVariables, type Variable } from '../circuit/variables';

/** Optimise, or with its alternatives Snap. */
export interface Tuning {
  readonly design: Design;
  readonly alternatives?: Alternatives;
}

/** New values, with all that a user must know before taking them. */
export interface Proposal {
  /** Empty if nothing is better. */
  readonly variables: readonly (Variable & { readonly bound?: 'least' | 'greatest' })[];
  /** Whether a tuner's relay puts its capacitor on the other side. */
  readonly isThrown: boolean;
  readonly before: Standing;
  readonly after: Standing;
  /** The least loss at each harmonic of the bands that either design rejects and no goal covers, in dB. */
  readonly harmonics: readonly {
    readonly order: number;
    readonly before: number;
    readonly after: number;
  }[];
  /** The numbers of the verdicts that were met and would not be. */
  readonly broken: readonly number[];
  /** A frequency at which an amplifier would be less stable. */
  readonly unstableAt?: number;
  /** The shares of builds that pass, where parts have tolerances. */
  readonly yields?: { readonly before: number; readonly after: number };
  /** Where some goals cannot be reached, and to come near them would spoil the band: this is the best without them. */
  readonly without?: { readonly goals: readonly number[]; readonly nearest: Proposal };
  /** Where this is the nearest, and costs the band little: the best without those goals. */
  readonly eased?: Proposal;
}

export const canBeApplied = ({ broken, unstableAt }: Proposal) =>
  broken.length === 0 && unstableAt === undefined;

/** A loss that is no more than this above the band's is no rejection that anyone relies on. */
const REJECTION_DB = 3;

type NewValues = Pick<Proposal, 'variables' | 'isThrown'>;

/** The design with a proposal in it. */
export function withProposal(design: Design, { variables, isThrown }: NewValues) {
  return sidesOfRelay(withVariables(design, variables)).at(isThrown ? -1 : 0)!;
}

type Progress = (share: number) => void;

export function withBound(variable: Bounded): NewValues['variables'][number] {
  const { index, key, value, low, high } = variable;
  const isAt = (end: number) =>
    low < high && Math.abs(value - allowed(variable, end)) <= 1e-4 * value;
  return {
    index,
    key,
    value,
    ...(isAt(low) ? { bound: 'least' } : isAt(high) && { bound: 'greatest' }),
  };
}

/** A function from the goals to leave out to the best change. Optimise looks on both sides of a tuner's relay. */
function createProposer({ design, alternatives }: Tuning, onProgress?: Progress) {
  const objective = objectiveOf(design);
  const referee = createReferee(design, objective, true);
  if (alternatives)
    return (dropped: readonly number[]): Trial<NewValues> => {
      const trial = snapToSeries(design, alternatives, objective, referee, dropped, onProgress);
      return { ...trial, found: { variables: trial.found, isThrown: false } };
    };
  const sides = sidesOfRelay(design).map((side) => {
    const best = createOptimiser(side, variedIn(side), objective, referee, onProgress);
    const numberOf = (index: number) =>
      index < side.elements.length ? design.elements.indexOf(side.elements[index]!) : index;
    return (dropped: readonly number[]): Trial<NewValues> => {
      const trial = best(dropped);
      const variables = trial.found.map((one) => withBound({ ...one, index: numberOf(one.index) }));
      return { ...trial, found: { variables, isThrown: side !== design } };
    };
  });
  return (dropped: readonly number[]) =>
    least(
      sides.map((side) => side(dropped)),
      ({ cost }) => cost,
    )!;
}

function harmonicsBetween(design: Design, changed: Design, inBandDb: number) {
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const isGoal = (span: Span) =>
    design.goals.some(
      (goal) =>
        goal.quantity === 'loss' &&
        goal.sense === 'min' &&
        isWithin(goal, span.start) &&
        isWithin(goal, span.stop),
    );
  return (isAmplifier(design) ? [] : [2, 3]).flatMap((order) => {
    if (harmonicsOf(bands, order).every(isGoal)) return [];
    const before = rejectionOf(design, bands, order) ?? NaN;
    const after = rejectionOf(changed, bands, order) ?? NaN;
    return Math.max(before, after) > inBandDb + REJECTION_DB ? { order, before, after } : [];
  });
}

/** Its figures are worked out when they are read, which a worker does as it sends them. */
function described(
  design: Design,
  { found: change, worst: { excesses } }: Trial<NewValues>,
  others?: Pick<Proposal, 'without' | 'eased'>,
): Proposal {
  const changed = withProposal(design, change);
  const standingOf = createStandingMeter();
  const before = rememberLast(() => standingOf(design));
  const after = rememberLast(() => standingOf(changed));
  const yields = rememberLast(() =>
    hasTolerances(changed) ? { before: yieldOf(design), after: yieldOf(changed) } : undefined,
  );
  const isBroken = (k: number) =>
    before().verdicts[k]?.status === 'met' && after().verdicts[k]!.status === 'missed';
  return {
    ...change,
    ...others,
    broken: range(excesses.length).filter((k) => excesses[k]! > 0 && isBroken(k)),
    unstableAt: createStabilityCheck(design)(changed),
    get before() {
      return before();
    },
    get after() {
      return after();
    },
    get yields() {
      return yields();
    },
    get harmonics() {
      return harmonicsBetween(
        design,
        changed,
        Math.min(...[before(), after()].map(({ worst }) => worst.loss?.value ?? 0)),
      );
    },
  };
}

export function propose(tuning: Tuning, onProgress?: Progress): Proposal {
  const { design } = tuning;
  const solve = createProposer(tuning, onProgress);
  const best = solve([]);
  const nearest = described(design, best);
  const goals = missedGoals(design, best).filter((k) => !nearest.broken.includes(k));
  const other = goals.length > 0 && solve(goals);
  const spoilt = other ? best.worst.objective - other.worst.objective : 0;
  if (!other || !(spoilt > SPOILT_DB)) return nearest;
  const eased = described(design, other, { without: { goals, nearest } });
  return spoilt > RUINED_DB ? eased : described(design, best, { eased });
}

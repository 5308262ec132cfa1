import { sort, zip } from 'd3-array';
import type { Design } from '../circuit/design';
import { asBuilt, isFromKit, singleFaults, type Fault } from './faults';
import { freeFaults, pairedSuspects, suspectsIn, type Others } from './suspects';
import {
  AS_LIKELY,
  createMisses,
  noiseIn,
  residualOf,
  scoreOf,
  thinnedTo,
  type Target,
} from './target';

// Why a board that was built differs from its design. Each fault is tried over the whole sweep.

export interface Explanation {
  readonly fault: Fault;
  readonly residual: number;
  /** The data cannot tell it from the first. */
  readonly isTied: boolean;
}

export interface Diagnosis {
  /** The best first. */
  readonly explanations: readonly Explanation[];
  /** RMS distances in Γ: the design's from the measurement, and the measurement's own noise. */
  readonly before: number;
  readonly noise: number;
  /** How much of the difference the first accounts for. `all` leaves little more than the noise. */
  readonly explains: 'all' | 'most' | 'little';
}

const MOST_LISTED = 6;

/** To tell two apart, the residuals must differ so. No analyser resolves less than `floor`. */
const APART = { factor: 1.03, floor: 1e-4 };

/** A difference in Γ that is less is no fault of a board. Without any fault, this much is usual. */
const NEGLIGIBLE = 0.003;
const USUAL = 0.01;

/** A second fault must leave at most this share of what the best single one does. */
const WORTH_A_SECOND = 1 / 3;

/** Without its values, which two roads to one fault give a little differently. */
const keyOf = (fault: Fault) =>
  JSON.stringify(fault, (key, value: unknown) =>
    key === 'value' || key === 'values' ? undefined : value,
  );

/** A value that only comes to nothing amiss, or to a part that is missing, shorted or another of its kit, says no more than that. */
function isPlainer(other: Fault, one: Fault): boolean {
  if (other.type === 'both' && one.type === 'both') {
    const pairs = zip(singleFaults(other), singleFaults(one)) as [Fault, Fault][];
    return (
      pairs.some(([a, b]) => isPlainer(a, b)) &&
      pairs.every(([a, b]) => isPlainer(a, b) || keyOf(a) === keyOf(b))
    );
  }
  return (
    other.type === 'none' ||
    (one.type === 'value' &&
      (other.type === 'missing' ||
        other.type === 'shorted' ||
        (isFromKit(other) && !isFromKit(one))) &&
      'index' in other &&
      other.index === one.index)
  );
}

export function diagnose(design: Design, whole: Target, others: Others = {}): Diagnosis {
  const target = thinnedTo(201, whole);
  const [exact, rough] = [target, thinnedTo(24, target)].map((own) => {
    const residualsOf = createMisses(own);
    return (fault: Fault) => residualsOf(asBuilt(design, fault));
  }) as [(fault: Fault) => number[], (fault: Fault) => number[]];

  const ranked = (faults: readonly Fault[]) =>
    sort(
      faults.map((fault) => {
        const residual = residualOf(exact(fault));
        return {
          fault,
          residual,
          score: scoreOf(residual, freeFaults(fault).length, target.frequencies.length),
        };
      }),
      ({ score }) => score,
    );
  type Tried = ReturnType<typeof ranked>[number];
  const isAsGood = (one: Tried, as: Tried) =>
    one.score - as.score < AS_LIKELY || one.residual < APART.factor * as.residual + APART.floor;
  const isAll = ({ fault, residual }: Tried) =>
    residual < Math.max(1.5 * noiseIn(exact(fault)), fault.type === 'none' ? USUAL : NEGLIGIBLE);

  const before = residualOf(exact({ type: 'none' }));
  const withoutIdle = (all: readonly Tried[]) =>
    all.filter(
      (one) =>
        one.fault.type === 'none' ||
        (before >= NEGLIGIBLE &&
          !all.some((other) => isAsGood(other, one) && isPlainer(other.fault, one.fault))),
    );

  const singles = suspectsIn(design, others, {
    rough: (fault) => residualOf(rough(fault)),
    exact: (fault) => residualOf(exact(fault)),
  });
  const all = ranked([{ type: 'none' }, ...singles]);
  const alone = withoutIdle(all);
  const suspects = all.flatMap(({ fault }) => (fault.type === 'none' ? [] : fault));
  const pairs = isAll(alone[0]!)
    ? []
    : withoutIdle(ranked(pairedSuspects(design, others, suspects, rough)))
        .filter(({ residual }) => residual < WORTH_A_SECOND * alone[0]!.residual)
        .filter(
          ({ fault }, k, list) => list.findIndex((one) => keyOf(one.fault) === keyOf(fault)) === k,
        );
  const kept = [...pairs, ...alone];
  const first = kept[0]!;
  return {
    explanations: kept
      .map((one) => ({
        fault: one.fault,
        residual: one.residual,
        isTied: one !== first && isAsGood(one, first),
      }))
      .filter(({ isTied }, k) => isTied || k < MOST_LISTED),
    before,
    noise: noiseIn(exact(first.fault)),
    explains: isAll(first) ? 'all' : first.residual < 0.1 * before ? 'most' : 'little',
  };
}

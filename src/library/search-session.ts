import type { LadderQuestion } from '../network/matching/ladders/candidates';
import type { Design, Element } from '../network/circuit/design';
import type { Span } from '../network/data/data-file';
import { fanoEstimate, type FanoEstimate } from '../network/matching/fano';
import { elementsOf } from '../network/matching/ladders/parts';
import type { Constraints, LadderProblem } from '../network/matching/ladders/problem';
import { findingsOf, type Findings } from '../network/matching/ladders/rows';
import { retuned, startSearch } from '../network/matching/ladders/find';
import { ranked } from '../network/matching/ladders/search';
import { keyOf } from '../network/matching/ladders/shapes';
import type { Ladder } from '../network/matching/ladders/ladder';
import type { Kit } from '../network/parts/kit';
import { bandsOrFrequency } from '../network/sweep/points';
import { ladderQuestion } from './questions';

/** Findings, with what they are for. */
export interface Listing extends Findings {
  readonly bands: readonly Span[];
  readonly constraints: Constraints;
  readonly fano: FanoEstimate | null;
}

export interface Update {
  /** A sentence on why there can be no list. */
  readonly obstacle?: string;
  readonly listing?: Listing;
  /** From 0 to 1, while the search goes on. */
  readonly progress?: number;
  readonly best?: readonly Element[];
  /** What a search that is stopped now would list. */
  readonly found?: readonly Ladder[];
}

/** `drifts`: only a live load has moved, so a search that is under way goes on. */
export type Change = 'afresh' | 'changes' | 'drifts';

/** So many of the last list's ladders follow a change at once. */
const FOLLOWING = 10;

/**
 * A search that follows a changing job. Each change is answered at once from the ladders that it
 * has, and then by a whole search, so that what is listed in the end depends on the link alone.
 */
export function createSearchSession(kitsAtHand: () => readonly Kit[] = () => []) {
  let latest: LadderQuestion;
  let last: { problem: LadderProblem; ladders: readonly Ladder[] } | undefined;
  let run: { problem: LadderProblem; steps: ReturnType<typeof startSearch> } | undefined;

  /** `held` are the keys of rows that must stay in the list. */
  function list(
    { problem: old, ladders: all }: NonNullable<typeof last>,
    held: readonly string[],
  ): Listing {
    const { problem, design } = latest;
    const bands = bandsOrFrequency(design.bands, design.frequency);
    const best = ranked(all).filter(
      ({ shape }, k, own) =>
        k < FOLLOWING || own.findIndex((one) => one.shape.length === shape.length) === k,
    );
    const isFollowed = (ladder: Ladder) =>
      ladder.shape.length === 0 || best.includes(ladder) || held.includes(keyOf(ladder.shape));
    const ladders = old === problem ? all : retuned(all.filter(isFollowed), old, problem);
    last = { problem, ladders };
    return {
      ...findingsOf(latest, ladders, held),
      bands,
      constraints: problem.constraints,
      fano: design.aim === 'noise' ? null : fanoEstimate(problem, bands),
    };
  }

  return {
    ask(design: Design, change: Change, held: readonly string[]): Update {
      const question = ladderQuestion(design, kitsAtHand());
      if (change !== 'drifts') run = undefined;
      if (change === 'afresh') last = undefined;
      if (typeof question === 'string') return { obstacle: question };
      latest = question;
      run ??= { problem: question.problem, steps: startSearch(question.problem) };
      const listing = last && list(last, held);
      // If none of the old ladders suits, that says nothing of the new ones.
      return { progress: 0, listing: listing?.rows.length ? listing : undefined };
    },

    /** Searches on for about so long. */
    advance(milliseconds: number, held: readonly string[]): Update {
      const own = run!;
      for (const start = performance.now(); ;) {
        const step = own.steps.next();
        if (step.done) {
          run = undefined;
          return { listing: list({ problem: own.problem, ladders: step.value }, held) };
        }
        if (performance.now() - start < milliseconds) continue;
        const found = [...step.value.known.values()].filter(({ isFinished }) => isFinished);
        const [best] = ranked(found);
        return {
          progress: step.value.share,
          found,
          best: best && elementsOf(best, own.problem),
        };
      }
    },

    /** Lists what another session had found when it was stopped. */
    listFound(design: Design, ladders: readonly Ladder[]): Update {
      const question = ladderQuestion(design, kitsAtHand());
      if (typeof question === 'string') return { obstacle: question };
      latest = question;
      return { listing: list({ problem: question.problem, ladders }, []) };
    },
  };
}

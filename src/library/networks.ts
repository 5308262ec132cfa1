import type { Snapshot } from '../link/link';
import { kindOf, mountOf, valuesOf } from '../network/circuit/element';
import { findingsOf } from '../network/matching/ladders/rows';
import { searchLadders } from '../network/matching/ladders/search';
import { tuneLadder } from '../network/matching/ladders/tune';
import { nodeOf, withSolution } from '../network/matching/node';
import { refuse } from '../text/refusal';
import { ladderQuestion } from './questions';

/** "Find networks", on this thread. */
export async function networksFor(snapshot: Snapshot) {
  const question = ladderQuestion(snapshot);
  if (typeof question === 'string') refuse(question);
  const { design, aim, bands, problem } = question;
  const ladders = await searchLadders(problem.constraints, async (shape, grown) =>
    tuneLadder(shape, grown, problem),
  );
  return findingsOf(design, aim, bands, problem, ladders).rows.map(({ parts, lossDb }) => ({
    snapshot: {
      ...snapshot,
      design: { ...design, elements: withSolution(design, parts, nodeOf(design, aim)) },
    },
    lossDb,
    parts: parts.map((part) => ({
      mount: mountOf(part)!,
      kind: part.kind.split('-')[1]!,
      value: Number(valuesOf(part)[kindOf(part).sizes![0]!]),
    })),
  }));
}

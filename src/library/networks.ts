import type { Snapshot } from '../link/link';
import type { Element } from '../network/circuit/design';
import { kindOf, mountOf, valuesOf } from '../network/circuit/element';
import type { Mount } from '../network/kinds/kind';
import { findingsOf } from '../network/matching/ladders/rows';
import { laddersOf } from '../network/matching/ladders/search';
import { nodeOf, withSolution } from '../network/matching/node';
import { areAllMet } from '../network/spec/verdicts';
import { shortfallText } from '../text/ladder-text';
import { isParallelTrap, onPads, trapParts } from '../text/network-text';
import { refuse } from '../text/refusal';
import type { Part } from './api';
import { ladderQuestion } from './questions';

function partsOf(elements: readonly Element[], pads: readonly Mount[]): Part[] {
  const fitted = onPads(elements, pads);
  return elements.flatMap((element) => {
    const trap = trapParts(element);
    return (trap ?? [element]).map((part) => ({
      mount: mountOf(element)!,
      kind: part.kind.split('-')[1]!,
      value: Number(valuesOf(part)[kindOf(part).sizes![0]!]),
      ...(trap && { trap: isParallelTrap(element) ? ('parallel' as const) : ('series' as const) }),
      ...(pads.length > 0 && { pad: fitted.indexOf(element) + 1 }),
    }));
  });
}

/** "Find networks", on this thread. */
export function networksFor(snapshot: Snapshot) {
  const question = ladderQuestion(snapshot);
  if (typeof question === 'string') refuse(question);
  const { design, aim, problem } = question;
  const { view } = snapshot;
  const findings = findingsOf(question, laddersOf(problem));
  return {
    bare: findings.bare,
    shortfall: shortfallText(design, findings, problem.constraints, view.vswrLimit),
    networks: findings.rows.map((row) => ({
      row,
      snapshot: {
        view,
        design: { ...design, elements: withSolution(design, row.parts, nodeOf(design, aim)) },
      },
      figures: {
        lossDb: row.worst.loss!.value,
        vswr: row.worst.vswr!.value,
        meetsGoals: areAllMet(row.verdicts),
        parts: partsOf(row.parts, view.pads),
      },
    })),
  };
}

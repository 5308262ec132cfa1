import { withNetwork } from '../network/matching/node';
import { areAllMet } from '../network/problem/limits';
import type { Snapshot } from '../link/link';
import type { Design, Element } from '../network/circuit/design';
import { kindOf, mountOf, valuesOf } from '../network/circuit/element';
import type { Mount } from '../network/kinds/kind';
import { findingsOf } from '../network/matching/ladders/rows';
import { laddersOf } from '../network/matching/ladders/find';
import { dataOf } from '../network/data/measured';
import type { Kit } from '../network/parts/kit';
import { shortfallText } from '../text/ladder-text';
import { isParallelTrap, onPads, trapParts } from '../text/network-text';
import { whichPart } from '../text/stock-text';
import { refuse } from '../text/refusal';
import type { Part } from './api';
import { ladderQuestion } from './questions';
import { chosenFor } from './stock';

function partsOf(elements: readonly Element[], pads: readonly Mount[]): Part[] {
  const fitted = onPads(elements, pads);
  return elements.flatMap((element) => {
    const trap = trapParts(element);
    return (trap ?? [element]).map((part) => ({
      mount: mountOf(element)!,
      kind: part.kind.split('-')[1]!,
      value: Number(valuesOf(part)[kindOf(part).sizes![0]!]),
      ...(dataOf(part) && { file: dataOf(part)!.name, partNumber: whichPart(part) }),
      ...(trap && { trap: isParallelTrap(element) ? ('parallel' as const) : ('series' as const) }),
      ...(pads.length > 0 && { pad: fitted.indexOf(element) + 1 }),
    }));
  });
}

/** Kits that are given take the place of the link's own choice, for each kind of part that they have. */
function withKits(design: Design, kits: readonly Kit[]): Design {
  const [coils, capacitors] = (['l', 'c'] as const).map((wanted) => {
    const ids = kits
      .filter(({ parts }) => parts.some(({ kind }) => kind === wanted))
      .map(({ id }) => id);
    return ids.length > 0 ? ids : chosenFor(design, wanted);
  });
  return { ...design, coils: coils!, capacitors: capacitors! };
}

/** "Find networks", on this thread. */
export function networksFor(snapshot: Snapshot, kits: readonly Kit[] = []) {
  const question = ladderQuestion(withKits(snapshot.design, kits), kits);
  if (typeof question === 'string') refuse(question);
  const { design, problem } = question;
  const { view } = snapshot;
  const findings = findingsOf(question, laddersOf(problem));
  return {
    bare: findings.bare,
    shortfall: shortfallText(design, findings, problem.constraints, design.vswrLimit),
    networks: findings.rows.map((row) => ({
      row,
      snapshot: {
        view,
        design: withNetwork(design, row.parts),
      },
      figures: {
        lossDb: row.worst.loss!.value,
        vswr: row.worst.vswr!.value,
        meetsGoals: areAllMet(row.verdicts),
        parts: partsOf(row.parts, design.pads),
      },
    })),
  };
}

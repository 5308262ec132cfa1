import { removedLine } from '../circuit/measured';
import type { Design } from '../circuit/design';
import { isLine } from '../circuit/element';
import type { LengthUnit } from '../kinds/line-parameters';
import type { LineValues } from '../kinds/lines';
import type { Board } from '../lines/board';
import type { Cable } from '../lines/cable';
import { cableNearest } from '../lines/cables';
import { isPrinted, type Line } from '../lines/line';
import { SUBSTRATES } from '../lines/substrates';
import { materialOf, type Material } from '../circuit/line-synthesis';

/** A choice of medium under way. It keeps a cable and a board, so that a look at one does not lose the other. */
export interface Draft {
  readonly medium: Line['medium'];
  readonly cable: Cable;
  /** False while a data sheet or a measurement is still to be given. */
  readonly isCableWhole: boolean;
  readonly board: Board & { gap: number };
  readonly unit: LengthUnit;
}

const USUAL_GAP = 0.2e-3;

/** It starts from a line's own medium, or else from those that the design uses already. */
export function draftFor(
  design: Design,
  medium: Line['medium'],
  ohms: number,
  own?: LineValues,
): Draft {
  const lines = [
    ...[own, removedLine(design.load)].filter((line) => line !== undefined),
    ...design.elements.filter(isLine).map(({ values }) => values),
  ];
  const cable = lines.find(
    (line) => line.medium === 'cable' && (line === own || Math.abs(line.z0 / ohms - 1) < 0.1),
  );
  const printed = lines.find(isPrinted);
  const { h, t, er, tand } = printed ?? SUBSTRATES[0]![1];
  return {
    medium,
    cable: cable?.medium === 'cable' ? (materialOf(cable) as Cable) : cableNearest(ohms),
    isCableWhole: true,
    board: { h, t, er, tand, gap: lines.find((line) => line.medium === 'cpwg')?.gap ?? USUAL_GAP },
    unit: (own ?? (medium === 'cable' ? cable : printed))?.unit ?? 'm',
  };
}

/** Null for ideal lines, and for a cable that is not yet whole. */
export function materialIn({ medium, cable, isCableWhole, board }: Draft): Material | null {
  if (medium === 'ideal') return null;
  if (medium === 'cable') return isCableWhole ? cable : null;
  return materialOf({ ...board, medium, w: 0 });
}

export const withCable = (draft: Draft, cable: Cable | null): Draft => ({
  ...draft,
  cable: cable ?? draft.cable,
  isCableWhole: cable !== null,
});

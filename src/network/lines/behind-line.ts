import { adjugate, apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { lineAt, type Line } from './line';
import { sectionMap } from './section';

/** What lies at the far end of a line, given what is seen at its near end. Both are normalised. */
export const behindLine = (
  line: Line,
  near: Point,
  { frequency, z0 }: { frequency: number; z0: number },
): Point => apply(adjugate(sectionMap(lineAt(line, frequency), z0)), near);

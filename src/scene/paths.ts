import { rephase, type Curve } from '../math/arc';
import { direction, mulConj } from '../math/complex';
import { apply } from '../math/mobius';
import { pairIn, type Plane } from '../math/point';
import type { Analysis, Stage } from '../network/analysis/analysis';
import { isInUse } from '../network/circuit/fold';
import { pathOf } from '../network/circuit/ports';
import type { Path } from '../network/kinds/kind';
import { significant } from '../text/display';
import { elementHoverGroup, type Mark, type Scene } from './marks';

/** Past this many pairs the paths are a blot, and slow to draw. The elements share them. */
const MOST_PAIRS = 1000;

/** Past this many turns of a spiral, a note says that most are not drawn. */
const MANY_TURNS = 48;
/** More numbers than this would hide the paths that they name. */
const MOST_NUMBERED = 24;

/** The straight way from one node to the next, as the plane sees it. */
function connector({ behind, front }: Stage, plane: Plane): Curve {
  const from = pairIn(plane, behind).i;
  const to = pairIn(plane, front).i;
  return [behind, rephase(front, direction(mulConj(from, to)))];
}

/** Each element's way from the node behind it to the node in front, and the nodes between them. */
export function pathMarks(
  { design, stages }: Pick<Analysis, 'design' | 'stages'>,
  plane: Plane,
): Scene {
  const marks: Mark[] = [];
  const cut: number[] = [];
  const byElement = design.elements.map((): Stage[] => []);
  for (const stage of stages) byElement[stage.index]!.push(stage);
  const share = MOST_PAIRS / byElement.length;
  for (const { index, element, port } of stages.slice(0, design.elements.length)) {
    if (!isInUse(element)) continue;
    const { style, runs, winding } = pathOf(element, port, design);
    const all = byElement[index]!;
    const pairs = runs.flat().length + (winding?.runs.flat().length ?? 0);
    const drawn = all.slice(-Math.ceil(share / (pairs || 1)));
    if (drawn.length < all.length || (runs.length > 1 && winding!.turns > MANY_TURNS))
      cut.push(index + 1);
    const curvesOf = (maps: Path['runs']) =>
      drawn.flatMap(({ behind }) => maps.map((run) => run.map((m) => apply(m, behind))));
    const common = { kind: 'curve', element: index, hoverGroup: elementHoverGroup(index) } as const;
    const number =
      byElement.length > 1 && byElement.length <= MOST_NUMBERED ? String(index + 1) : undefined;
    if (winding) {
      const label = `${significant(winding.turns, winding.turns < 100 ? 3 : 4)} turns`;
      const isDirected = runs.length === 1;
      marks.push({
        ...common,
        id: `turns-${index}`,
        role: 'turns',
        label,
        isDirected,
        runs: curvesOf(winding.runs),
      });
    }
    marks.push({
      ...common,
      id: `path-${index}`,
      role: style,
      label: number,
      isDirected: Boolean(winding),
      runs: style === 'jump' ? drawn.map((stage) => connector(stage, plane)) : curvesOf(runs),
    });
  }
  const notes =
    cut.length > 2
      ? ['The paths wind round too often to draw: part of each is left out.']
      : cut.map(
          (number) =>
            `Element ${number} winds round too often to draw: part of its path is left out.`,
        );
  return { marks, notes };
}

import { rephase, type Curve } from '../math/arc';
import { direction, mulConj } from '../math/complex';
import { apply } from '../math/mobius';
import { pairIn, type Plane } from '../math/point';
import type { Analysis, Stage } from '../network/analysis';
import { pathOf } from '../network/element';
import { elementHoverGroup, type Mark, type Scene } from './marks';

/** Past this many pairs an element's paths are a blot, and slow to draw. */
const PAIRS_PER_ELEMENT = 6000;

/** The straight way from one node to the next, as the plane sees it. */
function connector({ behind, front }: Stage, plane: Plane): Curve {
  const [from, to] = [pairIn(plane, behind).i, pairIn(plane, front).i];
  return [behind, rephase(front, direction(mulConj(from, to)))];
}

/** Each element's way from the node behind it to the node in front, and the nodes between them. */
export function pathMarks({ design, stages }: Analysis, plane: Plane): Scene {
  const marks: Mark[] = [];
  const notes: string[] = [];
  for (const { index, element, port } of stages.slice(0, design.elements.length)) {
    if (element.bypassed) continue;
    const { style, runs } = pathOf(element, port, design);
    const all = stages.filter((stage) => stage.index === index);
    const drawn = all.slice(-Math.ceil(PAIRS_PER_ELEMENT / (runs.flat().length || 1)));
    if (runs.length > 1 || drawn.length < all.length) {
      notes.push(
        `Element ${index + 1} winds round too often to draw: part of its path is left out.`,
      );
    }
    marks.push({
      kind: 'curve',
      id: `path-${index}`,
      role: style,
      element: index,
      hoverGroup: elementHoverGroup(index),
      label: design.elements.length > 1 ? String(index + 1) : undefined,
      runs: drawn.flatMap((stage) =>
        style === 'jump'
          ? [connector(stage, plane)]
          : runs.map((run) => run.map((m) => apply(m, stage.behind))),
      ),
    });
  }
  return { marks, notes };
}

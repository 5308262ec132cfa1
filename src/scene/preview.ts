import type { Plane } from '../math/point';
import { analyse, type Analysis } from '../network/analysis';
import { ohmsOf, type Element } from '../network/design';
import { EMPTY_SCENE, marksOnly, type Mark, type Scene } from './marks';
import { pathMarks } from './paths';

/** The way from the present input through elements that are not yet in the design. */
export function previewMarks(
  { design, input }: Analysis,
  elements: readonly Element[],
  plane: Plane,
): Scene {
  if (elements.length === 0) return EMPTY_SCENE;
  const added = analyse({
    ...design,
    elements,
    repeat: 1,
    load: ohmsOf(input, design.z0) ?? 'open',
  });
  return marksOnly([
    ...pathMarks(added, plane).marks.map((mark): Mark => ({
      ...mark,
      id: `preview-${mark.id}`,
      role: 'preview',
      hoverGroup: undefined,
    })),
    { kind: 'point', id: 'preview-end', role: 'step', label: 'matched', at: added.input },
  ]);
}

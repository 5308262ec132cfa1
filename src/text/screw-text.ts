import { toDegrees } from '../math/complex';
import type { Stage } from '../network/analysis/analysis';
import { screwOf } from '../network/analysis/screw';
import type { Context } from '../network/kinds/parameter';
import { NEPERS_PER_DB } from '../network/lines/wave';
import type { Geometry } from '../network/two-port/geometry';
import { decibels, fixed } from './display';

/** A screw turns by 2·Im γ and slides by 2·Re γ, where a + d = 2 cosh γ. */
export function screwText(
  { motion, class: networkClass }: Geometry,
  stages: readonly Stage[],
  context: Context,
) {
  if (!motion || networkClass === 'identity') return 'The network has no axis.';
  if (networkClass === 'parabolic')
    return 'Its axis has shrunk to one point of the surface, and the space rolls past that.';
  const { re, im } = screwOf(motion, stages, context).gamma;
  const turn = `turns ${fixed(toDegrees(2 * Math.abs(im)), 1)}° about its axis`;
  return re < 1e-9
    ? `The network ${turn}, and does not slide.`
    : `The network ${turn}, and slides ${fixed(2 * re, 3)} along it, which is ${decibels(re / NEPERS_PER_DB)} for each section of an endless chain.`;
}

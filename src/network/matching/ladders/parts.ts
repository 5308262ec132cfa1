import type { Box } from '../../../math/newton';
import { clamp, roundToDigits } from '../../../math/rounding';
import { EMPTY_DESIGN, type Element } from '../../circuit/design';
import { createMaker } from '../../circuit/edits';
import { angularFrequency } from '../../kinds/parameter';
import type { Mount } from '../../kinds/kind';
import type { LadderProblem } from './problem';
import { isGrounded, isRising, type Rung, type Shape } from './shapes';
import type { Ladder } from './ladder';

// A part's size is the logarithm of the reactance or susceptance that it adds, normalised and at the
// middle frequency. So a part that does nothing has a size far below 0.

type Setting = Pick<LadderProblem, 'frequency' | 'z0' | 'constraints'>;

/** Its henries or farads at size 0. */
const unitOf = ({ kind }: Rung, setting: Setting) =>
  (kind === 'l' ? setting.z0 : 1 / setting.z0) / angularFrequency(setting);

export const sizeOf = (rung: Rung, value: number, setting: Setting) =>
  (isRising(rung) ? 1 : -1) * Math.log(value / unitOf(rung, setting));

export const valueOf = (rung: Rung, size: number, setting: Setting) =>
  unitOf(rung, setting) * Math.exp(isRising(rung) ? size : -size);

/** A trap is one branch. */
export function elementsOf(
  { shape, optima, picks }: Pick<Ladder, 'shape' | 'optima' | 'picks'>,
  setting: Setting,
): Element[] {
  const { coilQ, capacitorQ, via } = setting.constraints;
  const make = createMaker(EMPTY_DESIGN);
  function part(k: number, mount: Mount) {
    const rung = shape[k]!;
    const q = rung.kind === 'l' ? coilQ : capacitorQ;
    const values = picks?.[k]!.values ?? {
      [rung.kind]: roundToDigits(valueOf(rung, optima[0]![k]!, setting), 6),
      q: q < Infinity ? q : undefined,
    };
    return make.element(`${mount}-${rung.kind}`, {
      ...values,
      via: (isGrounded(rung) && via) || undefined,
    });
  }
  return shape.flatMap(({ mount, kind, isTrap }, k) => {
    if (!isTrap) return part(k, mount);
    if (kind === 'c') return [];
    return make.branch(
      mount,
      mount === 'series'
        ? [part(k + 1, 'shunt'), part(k, 'series')]
        : [part(k, 'series'), part(k + 1, 'series')],
    );
  });
}

const WIDEST_SIZE = 14;

/** The sizes that can be bought. */
export function boxOf(shape: Shape, setting: Setting): Box {
  const { lmin, lmax, cmin, cmax } = setting.constraints;
  const low = new Float64Array(shape.length);
  const high = new Float64Array(shape.length);
  shape.forEach((rung, k) => {
    const one = sizeOf(rung, (rung.kind === 'l' ? lmin : cmin) ?? 0, setting);
    const other = sizeOf(rung, (rung.kind === 'l' ? lmax : cmax) ?? Infinity, setting);
    low[k] = clamp(-WIDEST_SIZE, Math.min(one, other), Math.max(one, other));
    high[k] = clamp(WIDEST_SIZE, Math.min(one, other), Math.max(one, other));
  });
  return { low, high };
}

import type { Element } from '../circuit/design';
import { isLine, withValues } from '../circuit/element';
import type { LengthUnit } from '../kinds/line-parameters';
import { cableNearest } from '../lines/cables';
import { madeOf, nominalOhms, withLine, type Material } from '../circuit/line-synthesis';
import type { Context } from '../kinds/parameter';
import { isReason } from '../reason';

/** A share of a cable's impedance by which a section may differ and still be cut from it. */
const NEAR_ENOUGH = 0.03;

/** A cable has one impedance, so a section of another is cut from a listed cable that has it, or else stays ideal. */
function materialFor(material: Material, ohms: number): Material | undefined {
  if (material.medium !== 'cable') return material;
  return [material, cableNearest(ohms)].find(({ z0 }) => Math.abs(z0 / ohms - 1) < NEAR_ENOUGH);
}

/** A solution's lines and stubs in a material. One that cannot be made of it stays ideal. */
export const withRealLines = (
  solution: readonly Element[],
  material: Material,
  unit: LengthUnit,
  context: Context,
) =>
  solution.map((element) => {
    if (!isLine(element)) return element;
    const own = materialFor(material, nominalOhms(element.values, context.frequency));
    const line = own && madeOf(own, element.values, context.frequency);
    if (!line || isReason(line)) return element;
    // It is there to be tuned, however much it may look like a feeder.
    return withValues(withLine(element, line, context), { unit, lock: 'no' });
  });

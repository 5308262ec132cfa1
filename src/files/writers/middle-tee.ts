import { add, complex, div, isZero } from '../../math/complex';
import { adjugate, multiply } from '../../math/mobius';
import type { Stretch } from '../../network/lines/line';
import { sectionMap } from '../../network/lines/section';

/** What must stand between two lossless halves of a line's real impedance to make the line, in ohms. A null leg is open. */
export function middleTee(stretch: Stretch) {
  const back = adjugate(
    sectionMap({ ohms: complex(stretch.ohms.re), nepers: 0, degrees: stretch.degrees / 2 }, 1),
  );
  const { a, b, c } = multiply(multiply(back, sectionMap(stretch, 1)), back);
  const forward = complex(Math.exp(-stretch.nepers));
  return { arm: div(b, add(a, forward)), leg: isZero(c) ? null : div(forward, c) };
}

import { abs2, mulConj, ZERO } from '../../math/complex';
import { mixForms, scaleForm, type Form, type FormRatio } from '../../math/form-ratio';
import { fourByFour } from '../../math/lorentz';
import { multiply } from '../../math/mobius';
import { cleanParts } from '../../math/rounding';
import type { Analysis } from '../analysis/analysis';
import { sourcePoint } from '../circuit/source';
import { transmissions } from '../two-port/two-port';

/** Powers as linear forms in the load's four-vector, on one scale. Any ratio of two is a map over all loads. */
export interface PowerForms {
  /** The active power in the load, and that which enters the network. */
  readonly delivered: Form;
  readonly entering: Form;
  /** The square of the source's voltage. Its available power is this over `offered`. */
  readonly drive: Form;
  /** Four times the source's resistance, for a unit pair. */
  readonly offered: number;
}

export function powerFormsOf({ design, port }: Analysis): PowerForms {
  const { v, i } = sourcePoint(design);
  const [, , z, w] = fourByFour(multiply({ a: ZERO, b: ZERO, c: i, d: v }, port.m));
  return {
    delivered: [abs2(transmissions(port).forward), 0, 0, 0],
    entering: fourByFour(port.m)[0],
    drive: mixForms(1, w, -1, z),
    offered: 4 * cleanParts(mulConj(v, i)).re,
  };
}

/** A power for each watt that the source has available. */
export const perAvailable = ({ drive, offered }: PowerForms, power: Form): FormRatio => ({
  above: scaleForm(power, offered),
  below: drive,
});

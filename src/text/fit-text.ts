import { roundToDigits } from '../math/rounding';
import { designatorOf } from '../network/circuit/designators';
import { kindOf } from '../network/circuit/element';
import type { RealParameter } from '../network/kinds/parameter';
import { allPlacesOf } from '../network/circuit/tree';
import type { Equivalent } from '../network/fitting/equivalents';
import { resonatorsIn } from '../network/fitting/figures';
import type { Fit } from '../network/fitting/fit';
import { fixed, grouped, plain, shortQuantity } from './display';

/** Each fitted value, with its standard error. */
export const fittedLines = ({ design, values, qualityFrequency }: Fit) =>
  values.map(({ id, key, value, error }) => {
    const place = allPlacesOf(design).find(({ element }) => element.id === id)!;
    const { label, unit } = kindOf(place.element).parameters[key] as RealParameter;
    const spread =
      error > 1
        ? ', which the data does not fix'
        : error < 1e-5
          ? ''
          : ` ± ${plain(100 * error, 2)}%`;
    const where =
      key === 'q' && qualityFrequency ? ` at ${shortQuantity(qualityFrequency, 'Hz')}` : '';
    // A Q beside a resistance is only that part of the loss.
    const share = where && values.some((other) => other.key === 'esr') ? ', without the ESR' : '';
    return {
      term: `${designatorOf(place)}, ${label}${where}${share}`,
      value: shortQuantity(value, unit, 5) + spread,
    };
  });

/** Each resonator's frequency and Q. */
export const resonatorLines = ({ design }: Fit) =>
  resonatorsIn(design).map(({ place, frequency, q }) => ({
    term: `${designatorOf(place)}, resonance`,
    value:
      shortQuantity(frequency, 'Hz', (q ?? 0) > 1e3 ? 8 : 5) +
      (q ? `, with a Q of ${q < 1e3 ? plain(q, 3) : grouped(roundToDigits(q, 3))}` : ''),
  }));

export function residualText({ residual, noise, rivals = [] }: Fit & Partial<Equivalent>) {
  const verdict =
    residual < 1.3 * noise + 1e-5
      ? 'which is no more than the noise'
      : `of which ${fixed(noise, 4)} is noise, so the true errors are larger than those given`;
  return `It leaves ${fixed(residual, 4)} in Γ (RMS), ${verdict}.${rivals.length > 0 ? ` The data cannot tell it from ${rivals.map((name) => `a${name.slice(1)}`).join(', or from ')}.` : ''}`;
}

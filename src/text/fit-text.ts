import { designatorOf } from '../network/circuit/designators';
import { kindOf } from '../network/circuit/element';
import type { RealParameter } from '../network/circuit/parameter';
import { allPlacesOf } from '../network/circuit/tree';
import type { Fit } from '../network/fitting/fit';
import { fixed, plain, shortQuantity } from './display';

/** Each fitted value, with its standard error. */
export const fittedLines = ({ design, values }: Fit) =>
  values.map(({ id, key, value, error }) => {
    const place = allPlacesOf(design).find(({ element }) => element.id === id)!;
    const { label, unit } = kindOf(place.element).parameters[key] as RealParameter;
    const spread =
      error > 1
        ? ', which the data does not fix'
        : error < 1e-5
          ? ''
          : ` ± ${plain(100 * error, 2)}%`;
    return {
      term: `${designatorOf(place)}, ${label}`,
      value: shortQuantity(value, unit, 5) + spread,
    };
  });

export function residualText({ residual, noise }: Fit) {
  const verdict =
    residual < 1.3 * noise + 1e-5
      ? 'which is no more than the noise'
      : `of which ${fixed(noise, 4)} is noise, so the true errors are larger than those given`;
  return `It leaves ${fixed(residual, 4)} in Γ (RMS), ${verdict}.`;
}

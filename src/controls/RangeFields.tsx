import type { Element } from '../network/circuit/design';
import { kindOf, valuesOf } from '../network/circuit/element';
import { NOT_NEGATIVE, POSITIVE, type RealParameter } from '../network/kinds/parameter';
import { setSoundValues } from '../state/elements';
import { shortQuantity } from '../text/display';
import { RealField } from './Quantity';

interface Props {
  readonly element: Element;
  readonly name: string;
  /** The value that the range is of, and the keys of its ends and perhaps its step. */
  readonly valueKey: string;
  readonly keys: readonly string[];
  /** What counts where a field is empty. */
  readonly usual?: readonly number[];
}

const LABELS = ['From', 'to', 'Step'];
const SPOKEN = ['least', 'greatest', 'step of'];

/** The values that a part can take. */
export function RangeFields({ element, name, valueKey, keys, usual }: Props) {
  const { unit, name: quantity } = kindOf(element).parameters[valueKey] as RealParameter;
  return (
    <div className="field-pair">
      {keys.map((key, k) => (
        <RealField
          key={key}
          label={LABELS[k]}
          name={`${name} ${SPOKEN[k]} ${quantity}`}
          unit={unit}
          domain={key === 'min' ? NOT_NEGATIVE : POSITIVE}
          placeholder={usual?.[k] === undefined ? 'any' : shortQuantity(usual[k], unit, 3)}
          like={valuesOf(element)[valueKey] as number}
          value={valuesOf(element)[key] as number | undefined}
          onChange={(value) => setSoundValues(element.id, { [key]: value })}
          onClear={() => setSoundValues(element.id, { [key]: undefined })}
        />
      ))}
    </div>
  );
}

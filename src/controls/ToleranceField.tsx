import type { Element } from '../network/circuit/design';
import { absoluteUnit } from '../network/circuit/tolerance';
import { readTolerance, toleranceReading, toleranceText } from '../text/tolerance-text';
import { liveElement, setValues } from '../state/elements';
import { Field } from '../ui/Field';
import { derive, read } from '../ui/live/varying';

interface Props {
  readonly element: Element;
  readonly label: string;
  readonly name: string;
}

/** Takes "5%" as well as "0.1 pF". */
export function ToleranceField({ element, label, name }: Props) {
  const present = liveElement(element);
  return (
    <Field
      label={label}
      name={name}
      text={derive(present, toleranceText)}
      placeholder={absoluteUnit(element) ? `% or ${absoluteUnit(element)}` : '%'}
      reading={(typed) => toleranceReading(typed, read(present))}
      onCommit={(typed) => setValues(element.id, readTolerance(typed, read(present)))}
    />
  );
}

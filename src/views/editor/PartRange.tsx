import { RangeFields } from '../../controls/RangeFields';
import { kindOf } from '../../network/circuit/element';
import type { RealParameter } from '../../network/kinds/parameter';
import type { Adjustable } from '../../network/kinds/parameters';
import { shortQuantity } from '../../text/display';
import type { SectionProps } from './card-props';

export default function PartRange({ element, name, isOpen }: SectionProps) {
  const { sizes = [], parameters } = kindOf(element);
  const valueKey = sizes.find((key) => key in element.values)!;
  if (isOpen) return <RangeFields {...{ element, name, valueKey }} keys={['min', 'max', 'step']} />;
  const { min, max, step } = element.values as Adjustable;
  const words = (word: string, value?: number) =>
    value === undefined
      ? []
      : `${word} ${shortQuantity(value, (parameters[valueKey] as RealParameter).unit)}`;
  const text = [words('from', min), words('to', max), words('in steps of', step)].flat().join(' ');
  return text && <p className="card-note">Adjustable {text}</p>;
}

import type { SliderRange } from '../../math/slider-range';
import type { Adjustable } from '../../network/kinds/parameters';
import type { Value } from '../../network/circuit/design';
import type { Context, Parameter } from '../../network/kinds/parameter';
import { labelOf } from '../../link/names';
import { setSoundValues, setValues } from '../../state/elements';
import { Field } from '../../ui/Field';
import { derive, read, type Varying } from '../../ui/live/varying';
import { ComplexControl, RealControl } from '../../controls/Quantity';
import { Segmented } from '../../ui/Segmented';

interface Props extends Context {
  readonly id: number;
  readonly elementName: string;
  readonly valueKey: string;
  readonly parameter: Parameter;
  readonly value: Varying<Value | undefined>;
  /** The part's own range, for its main value. */
  readonly range?: Adjustable;
}

function sliderWithin(usual: SliderRange, { min, max, step }: Adjustable = {}): SliderRange {
  if (min === undefined && max === undefined && !step) return usual;
  const low = min ?? (step || usual.scale !== 'log' ? 0 : Math.min(usual.low, max! / 100));
  const high = max ?? Math.max(usual.high, 10 * low);
  return high > low ? { scale: step || low === 0 ? 'linear' : 'log', low, high, step } : usual;
}

export function ParameterControl(props: Props) {
  const { id, elementName, valueKey, parameter, value, z0 } = props;
  const name = `${elementName} ${parameter.name}`;
  const set = parameter.type === 'real' ? setSoundValues : setValues;
  const onChange = (next: Value | undefined) => set(id, { [valueKey]: next });

  if (parameter.type === 'data' || parameter.type === 'circuit') return null;
  if (parameter.type === 'text')
    return (
      <div className="control">
        <Field
          label={parameter.label}
          name={name}
          text={(read(value) as string | undefined) ?? ''}
          onCommit={(typed) => onChange(labelOf(typed) || undefined)}
        />
      </div>
    );
  if (parameter.type === 'choice') {
    const options = parameter.options.map((option) => [option, option] as const);
    return (
      <div className="field control">
        <span className="field-label">{parameter.label}</span>
        <Segmented<Value | undefined>
          label={name}
          options={options}
          value={read(value)}
          onChange={onChange}
        />
      </div>
    );
  }
  const { label, unit, optional } = parameter;
  const common = {
    label,
    name,
    unit,
    onChange,
    onClear: optional ? () => onChange(undefined) : undefined,
  };
  if (parameter.type === 'complex') {
    return (
      <ComplexControl
        {...common}
        form={parameter.form}
        typical={unit === 'Ω' ? z0 : unit === 'S' ? 1 / z0 : 1}
        value={derive(value, (own) => (typeof own === 'object' && 're' in own ? own : undefined))}
      />
    );
  }
  return (
    <RealControl
      {...common}
      domain={parameter.domain}
      range={sliderWithin(parameter.slider(props), props.range)}
      value={derive(value, (own) => (typeof own === 'number' ? own : undefined))}
    />
  );
}

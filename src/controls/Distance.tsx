import { rememberLast } from '../math/remember';
import { roundToDigits } from '../math/rounding';
import type { SliderRange } from '../math/slider-range';
import type { LengthUnit } from '../network/kinds/line-parameters';
import { NOT_NEGATIVE, type Domain } from '../network/kinds/parameter';
import type { State } from '../state/store';
import { shownPower } from '../text/display';
import { distanceText, readDistance, SHOWN_UNITS, type ShownUnit } from '../text/line-text';
import { unlessRefused } from '../text/refusal';
import type { FieldUnits } from '../text/typed-quantity';
import { Field } from '../ui/Field';
import { read, type Varying } from '../ui/live/varying';
import { Slider } from '../ui/Slider';
import { checked, offerLikelier } from './Quantity';

interface Props {
  readonly label?: string;
  readonly name: string;
  /** Metres. */
  readonly value: Varying<number>;
  readonly unit: Varying<ShownUnit>;
  readonly digits?: number;
  readonly domain?: Domain;
  readonly also?: Varying<FieldUnits['also']>;
  /** With the unit that was typed, if one was. It may throw a `Refusal`. */
  readonly onChange: (metres: number, unit?: LengthUnit) => void;
}

/** A length that stays in the unit in which it was typed. */
export function DistanceField({
  label,
  name,
  value,
  unit,
  digits,
  domain = NOT_NEGATIVE,
  also,
  onChange,
}: Props) {
  const textOnce = rememberLast(distanceText);
  const distanceIn = (typed: string) => {
    const field = {
      unit: 'm',
      also: read(also),
      shownPower: shownPower(read(value), 'm'),
    } as const;
    const found = readDistance(typed, read(unit), field);
    checked(found.metres, domain);
    return found;
  };
  const reading = (typed: string) => {
    const found = distanceIn(typed);
    return distanceText(found.metres, found.unit ?? read(unit));
  };
  const commit = (typed: string) => {
    const old = read(value);
    const found = distanceIn(typed);
    onChange(found.metres, found.unit);
    if (read(unit) === 'm')
      offerLikelier({ name, typed, unit: 'm', taken: found.metres, old, value, onChange });
  };
  return (
    <Field
      label={label}
      name={name}
      text={(state) => textOnce(read(value, state), read(unit, state), digits)}
      reading={reading}
      onCommit={commit}
    />
  );
}

/** It moves in round numbers of the unit on show. The range is in metres. */
export function DistanceSlider({
  name,
  value,
  unit,
  range,
  onChange,
}: Props & { readonly range: Varying<SliderRange> }) {
  const size = (state?: State) => SHOWN_UNITS[read(unit, state)];
  const textOnce = rememberLast(distanceText);
  const rangeOnce = rememberLast((own: SliderRange, each: number) => ({
    ...own,
    low: own.low / each,
    high: own.high / each,
  }));
  return (
    <Slider
      key={read(unit)}
      name={name}
      value={(state) => roundToDigits(read(value, state) / size(state), 12)}
      text={(state) => textOnce(read(value, state), read(unit, state))}
      range={(state) => rangeOnce(read(range, state), size(state))}
      onChange={(next) =>
        unlessRefused(() => onChange(checked(roundToDigits(next * size(), 12), NOT_NEGATIVE)))
      }
    />
  );
}

export const DistanceControl = (props: Parameters<typeof DistanceSlider>[0]) => (
  <div className="control">
    <DistanceField {...props} />
    <DistanceSlider {...props} />
  </div>
);

import { shortPolar, shortQuantity, shortRectangular, shownPower } from '../text/display';
import { domainFault } from '../text/element-reasons';
import { quoted, refuse, unlessRefused } from '../text/refusal';
import {
  likelierValue,
  readTypedComplex,
  readTypedReal,
  type FieldUnits,
} from '../text/typed-quantity';
import { abs, arg, complex, polarDegrees, toDegrees, type Complex } from '../math/complex';
import { roundToDigits } from '../math/rounding';
import type { ComplexParameter, Domain, Unit } from '../network/kinds/parameter';
import { linearRange, signedAbout, type SliderRange } from '../math/slider-range';
import { showStatus } from '../state/notices';
import { Field } from '../ui/Field';
import { Slider } from '../ui/Slider';
import { derive, read, type Varying } from '../ui/live/varying';

interface Common<T> {
  readonly label?: string;
  readonly name: string;
  readonly unit: Unit;
  readonly value: Varying<T | undefined>;
  readonly onChange: (value: T) => void;
  /** Lets an empty field remove the value. */
  readonly onClear?: () => void;
}

interface RealProps extends Common<number> {
  readonly domain?: Domain;
  readonly placeholder?: string;
  /** While the field is empty, a bare number takes this value's prefix. */
  readonly like?: number;
  readonly also?: Varying<FieldUnits['also']>;
  /** Gets the first look at typed text. If that is more than this one number, it says how it reads and how to take it. */
  readonly intercept?: (typed: string) => { reading: string; take: () => void } | null;
}

export function checked<T extends number | Complex>(value: T, domain?: Domain): T {
  const fault = domainFault(value, domain);
  return fault ? refuse(`The value ${fault}.`) : value;
}

const isEmpty = (typed: string) => /^\s*(none|auto)?\s*$/i.test(typed);

interface Typing extends Pick<RealProps, 'name' | 'unit' | 'value' | 'domain' | 'onChange'> {
  readonly typed: string;
  readonly taken: number;
  readonly old: number;
}

/** After a bare number that landed absurdly far from the old value. */
export function offerLikelier({ name, typed, unit, taken, old, value, domain, onChange }: Typing) {
  const kept = read(value);
  const likelier = likelierValue(typed, unit, taken, old);
  if (likelier === null || domainFault(likelier, domain)) return;
  showStatus({
    title: `${quoted(typed.trim())} was read as ${shortQuantity(taken, unit)}.`,
    details: [
      `A bare number keeps the prefix on show, and ${name} showed ${shortQuantity(old, unit)}.`,
    ],
    topic: 'typed',
    holds: (state) => read(value, state) === kept,
    actions: [
      {
        label: `Make it ${shortQuantity(likelier, unit)}`,
        run: () => unlessRefused(() => onChange(likelier)),
      },
    ],
  });
}

export function RealField(props: RealProps) {
  const {
    label,
    name,
    unit,
    value,
    domain,
    also,
    intercept,
    placeholder = 'none',
    onChange,
    onClear,
  } = props;
  const text = derive(value, (own) => (own === undefined ? '' : shortQuantity(own, unit)));
  const numberIn = (typed: string) => {
    const power = shownPower(Math.abs(read(value) ?? props.like ?? 0), unit);
    return checked(readTypedReal(typed, { unit, also: read(also), shownPower: power }), domain);
  };
  const commit = (typed: string) => {
    if (onClear && isEmpty(typed)) return onClear();
    const other = intercept?.(typed);
    if (other) return other.take();
    const old = read(value) ?? 0;
    const taken = numberIn(typed);
    onChange(taken);
    offerLikelier({ name, typed, unit, taken, old, value, domain, onChange });
  };
  const reading = (typed: string) =>
    intercept?.(typed)?.reading ?? shortQuantity(numberIn(typed), unit);
  return <Field {...{ label, name, text, placeholder, reading }} onCommit={commit} />;
}

/** A field with a slider under it. */
export function RealControl({
  range,
  ...props
}: RealProps & { readonly range: Varying<SliderRange> }) {
  const { name, unit, value, domain = {}, onChange } = props;
  return (
    <div className="control">
      <RealField {...props} />
      <Slider
        name={name}
        value={derive(value, (own) => own ?? 0)}
        text={derive(value, (own) => (own === undefined ? 'none' : shortQuantity(own, unit)))}
        range={range}
        onChange={(next) => domainFault(next, domain) || unlessRefused(() => onChange(next))}
      />
    </div>
  );
}

interface ComplexProps extends Common<Complex> {
  readonly form: ComplexParameter['form'];
}

export function ComplexField({ label, name, unit, form, value, onChange, onClear }: ComplexProps) {
  const numberIn = (typed: string) => checked(readTypedComplex(typed, { unit }));
  const textOf = (own?: Complex) =>
    !own ? '' : form === 'polar' ? shortPolar(own) : shortRectangular(own, unit);
  return (
    <Field
      wide
      label={label}
      name={name}
      text={derive(value, textOf)}
      placeholder="none"
      reading={(typed) => textOf(numberIn(typed))}
      onCommit={(typed) => (onClear && isEmpty(typed) ? onClear() : onChange(numberIn(typed)))}
    />
  );
}

/** A field with a slider for each of the number's two parts. `typical` is its usual size. */
export function ComplexControl({ typical, ...props }: ComplexProps & { readonly typical: number }) {
  const { name, unit, form, value, onChange } = props;
  const partOf = (pick: (whole: Complex) => number) =>
    derive(value, (whole) => pick(whole ?? complex(0)));
  const size = partOf((whole) => roundToDigits(abs(whole), 12));
  const angle = partOf((whole) => roundToDigits(toDegrees(arg(whole)), 12));
  const re = partOf((whole) => whole.re);
  const im = partOf((whole) => whole.im);
  const signed = signedAbout(typical);
  const parts =
    form === 'polar'
      ? ([
          ['magnitude', size, unit, linearRange(0, 2), (x: number) => polarDegrees(x, read(angle))],
          ['angle', angle, '°', linearRange(-180, 180), (x: number) => polarDegrees(read(size), x)],
        ] as const)
      : ([
          ['real part', re, unit, signed, (x: number) => complex(x, read(im))],
          ['imaginary part', im, unit, signed, (x: number) => complex(read(re), x)],
        ] as const);
  return (
    <div className="control">
      <ComplexField {...props} />
      <div className="slider-pair">
        {parts.map(([part, partValue, partUnit, range, rebuild]) => (
          <Slider
            key={part}
            name={`${name} ${part}`}
            value={partValue}
            text={derive(partValue, (own) => shortQuantity(own, partUnit))}
            range={range}
            onChange={(next) => unlessRefused(() => onChange(checked(rebuild(next))))}
          />
        ))}
      </div>
    </div>
  );
}

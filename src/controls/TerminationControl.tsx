import { shortPolar, shortRectangular } from '../text/display';
import { isTypedComplex, isTypedInfinity, readTypedComplex } from '../text/typed-quantity';
import { complex, ZERO } from '../math/complex';
import { fromPlane, toPlane } from '../math/point';
import { cleanParts } from '../math/rounding';
import { ohmsOf, terminationPoint, type Termination } from '../network/design';
import { signedAbout } from '../math/slider-range';
import { Field } from '../ui/Field';
import { derive, read, type Varying } from '../ui/live/varying';
import { checked, RealControl } from './Quantity';

interface Props {
  readonly name: string;
  readonly value: Varying<Termination>;
  readonly z0: number;
  readonly onChange: (value: Termination) => void;
}

interface FieldProps extends Pick<Props, 'name' | 'onChange'> {
  readonly label?: string;
  readonly value: Varying<Termination | null>;
}

const poleNamed = (typed: string) =>
  isTypedInfinity(typed)
    ? 'open'
    : (['open', 'short'] as const).find((word) => word === typed.trim().toLowerCase());

const readTermination = (typed: string): Termination =>
  poleNamed(typed) ?? checked(readTypedComplex(typed, { unit: 'Ω' }));

export function TerminationField({ label, name, value, onChange }: FieldProps) {
  const text = derive(value, (own) =>
    typeof own === 'string' ? own : own ? shortRectangular(own, 'Ω') : '',
  );
  return (
    <Field
      wide
      label={label}
      name={name}
      text={text}
      onCommit={(typed) => onChange(readTermination(typed))}
    />
  );
}

export function ReflectionField({
  label = 'Γ',
  name,
  value,
  z0,
  onChange,
}: FieldProps & { z0: number }) {
  const text = derive(value, (own) => {
    const gamma = own && toPlane('gamma', terminationPoint(own, z0));
    return gamma ? shortPolar(cleanParts(gamma, 1)) : own ? '∞' : '';
  });
  const commit = (typed: string) => {
    const ohms = ohmsOf(
      fromPlane('gamma', isTypedInfinity(typed) ? null : readTypedComplex(typed, { unit: '' })),
      z0,
    );
    onChange(ohms ? checked(cleanParts(ohms)) : 'open');
  };
  return <Field wide label={label} name={`${name} Γ`} text={text} onCommit={commit} />;
}

/** Resistance and reactance. Either field also takes a whole impedance, "open" or "short". */
export function TerminationSliders({ name, value, z0, onChange }: Props) {
  const ohms = derive(value, (own) => (typeof own === 'string' ? ZERO : own));
  const intercept = (typed: string) => {
    const isWhole =
      poleNamed(typed) !== undefined || (isTypedComplex(typed) && /\d.*[-+−∠<@]/.test(typed));
    if (isWhole) onChange(readTermination(typed));
    return isWhole;
  };
  const common = { unit: 'Ω', range: signedAbout(z0) } as const;
  return (
    <>
      <RealControl
        {...common}
        label="R"
        name={`${name} resistance`}
        value={derive(value, (own) => (own === 'open' ? Infinity : own === 'short' ? 0 : own.re))}
        intercept={intercept}
        onChange={(r) => onChange(complex(r, read(ohms).im))}
      />
      <RealControl
        {...common}
        label="X"
        name={`${name} reactance`}
        value={derive(ohms, ({ im }) => im)}
        intercept={(typed) => {
          if (intercept(typed)) return true;
          if (isTypedComplex(typed))
            onChange(complex(read(ohms).re, checked(readTypedComplex(typed, common)).im));
          return isTypedComplex(typed);
        }}
        onChange={(x) => onChange(complex(read(ohms).re, x))}
      />
    </>
  );
}

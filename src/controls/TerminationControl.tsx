import { shortPolar, shortRectangular } from '../text/display';
import { isTypedComplex, isTypedInfinity, readTypedComplex } from '../text/typed-quantity';
import { complex, ZERO } from '../math/complex';
import { fromPlane, toPlane } from '../math/point';
import { cleanParts } from '../math/rounding';
import { ohmsOf, terminationPoint, type Termination } from '../network/circuit/design';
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

const textOf = (own: Termination | null) =>
  typeof own === 'string' ? own : own ? shortRectangular(own, 'Ω') : '';

export function TerminationField({ label, name, value, onChange }: FieldProps) {
  return (
    <Field
      wide
      label={label}
      name={name}
      text={derive(value, textOf)}
      reading={(typed) => textOf(readTermination(typed))}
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
  const gammaText = (own: Termination | null) => {
    const gamma = own && toPlane('gamma', terminationPoint(own, z0));
    return gamma ? shortPolar(cleanParts(gamma, 1)) : own ? '∞' : '';
  };
  const terminationIn = (typed: string): Termination => {
    const ohms = ohmsOf(
      fromPlane('gamma', isTypedInfinity(typed) ? null : readTypedComplex(typed, { unit: '' })),
      z0,
    );
    return ohms ? checked(cleanParts(ohms)) : 'open';
  };
  return (
    <Field
      wide
      label={label}
      name={`${name} Γ`}
      text={derive(value, gammaText)}
      reading={(typed) => gammaText(terminationIn(typed))}
      onCommit={(typed) => onChange(terminationIn(typed))}
    />
  );
}

/** Resistance and reactance. Either field also takes a whole impedance, "open" or "short". */
export function TerminationSliders({ name, value, z0, onChange }: Props) {
  const ohms = derive(value, (own) => (typeof own === 'string' ? ZERO : own));
  const taking = (next: Termination) => ({ reading: textOf(next), take: () => onChange(next) });
  const intercept = (typed: string) => {
    const isWhole =
      poleNamed(typed) !== undefined || (isTypedComplex(typed) && /\d.*[-+−∠<@]/.test(typed));
    return isWhole ? taking(readTermination(typed)) : null;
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
        onChange={(r) => onChange(checked(complex(r, read(ohms).im)))}
      />
      <RealControl
        {...common}
        label="X"
        name={`${name} reactance`}
        value={derive(ohms, ({ im }) => im)}
        intercept={(typed) =>
          intercept(typed) ??
          (isTypedComplex(typed)
            ? taking(checked(complex(read(ohms).re, readTypedComplex(typed, common).im)))
            : null)
        }
        onChange={(x) => onChange(checked(complex(read(ohms).re, x)))}
      />
    </>
  );
}

import { useState } from 'react';
import { roundToDigits } from '../../math/rounding';
import { NOT_NEGATIVE, POSITIVE, type Domain } from '../../network/kinds/parameter';
import { spanOf } from '../../network/data/data-file';
import { capitalised, spanText } from '../../text/display';
import { attempt, quoted } from '../../text/refusal';
import { readTypedReal } from '../../text/typed-quantity';
import { MOST_CALIBRATION_BYTES } from '../../analyser/calibration-file';
import {
  REFERENCE,
  STANDARDS,
  type Coefficients,
  type Definition,
  type Definitions,
  type Standard,
} from '../../analyser/definitions';
import { showAlert, withdraw } from '../../state/notices';
import { Field } from '../../ui/Field';
import { Segmented } from '../../ui/Segmented';
import { pickFiles } from '../../ui/pick-files';
import { checked } from '../../controls/Quantity';

interface Props {
  readonly definitions: Definitions | undefined;
  /** It may throw a `Refusal`. */
  readonly onChange: (definitions: Definitions) => void;
}

/** A polynomial's letter, and its coefficients' powers of ten, as Keysight's data sheets print them. */
const POLYNOMIALS = {
  open: ['C', 'F', [-15, -27, -36, -45]],
  short: ['L', 'H', [-12, -24, -33, -42]],
} as const;

const PER_HERTZ = ['', '/Hz', '/Hz²', '/Hz³'];

const NAMES = STANDARDS.map((standard) => [standard, capitalised(standard)] as const);

/** What each standard is, out of sight until it is asked for. */
export function StandardFields({ definitions = {}, onChange }: Props) {
  const [isOpen, setOpen] = useState(false);
  const [standard, setStandard] = useState<Standard>('open');
  const own = definitions[standard] ?? {};
  const defined = STANDARDS.filter((one) => definitions[one]);
  const { [standard]: _, ...others } = definitions;
  const define = (next: Definition) => onChange({ ...others, [standard]: next });

  async function defineBy(file: File) {
    const { readStandard } = await import('../../analyser/standard-file');
    const bytes = new Uint8Array(await file.slice(0, MOST_CALIBRATION_BYTES + 1).arrayBuffer());
    attempt(
      () => (define(readStandard(file.name, bytes)), withdraw('standard')),
      (reason) =>
        showAlert({
          title: `${file.name} cannot define the ${standard}.`,
          details: [reason],
          topic: 'standard',
        }),
    );
  }

  /** The number is typed as it is printed, beside its unit. */
  const field = (
    label: string,
    unit: string,
    power: number,
    value: number,
    change: (value: number) => Coefficients,
    domain: Domain = {},
  ) => {
    const shifted = (number: number, by: number) => roundToDigits(number * 10 ** by, 12);
    return (
      <Field
        key={standard + label}
        label={`${label}, ${unit}`}
        name={`${label} of the ${standard}`}
        text={String(shifted(value, -power))}
        onCommit={(typed) => {
          const bare = readTypedReal(typed.replace(/ps|fF|pH|G?Ω(\/s)?|ohms?/i, '') || '0', {
            unit: '',
          });
          // Nobody means a billionth of these units, or a billion of them, so that is in SI units.
          const isInSi = Math.abs(Math.log10(Math.abs(bare)) - power) < 4 && power !== 0;
          const number = checked(isInSi ? shifted(bare, -power) : bare, {
            min: -1e5,
            max: 1e5,
            ...domain,
          });
          define({ ...own, ...change(shifted(number, power)) });
        }}
      />
    );
  };

  function fieldsOf({
    delay = 0,
    loss = 0,
    z0 = REFERENCE,
    ohms = REFERENCE,
    terms = [0, 0, 0, 0],
  }: Coefficients) {
    const [letter, unit, powers] =
      standard === 'open' || standard === 'short' ? POLYNOMIALS[standard] : [];
    return [
      field('Offset delay', 'ps', -12, delay, (next) => ({ delay: next })),
      field('Offset loss', 'GΩ/s', 9, loss, (next) => ({ loss: next }), NOT_NEGATIVE),
      field('Offset Z₀', 'Ω', 0, z0, (next) => ({ z0: next }), POSITIVE),
      standard === 'load' &&
        field('Resistance', 'Ω', 0, ohms, (next) => ({ ohms: next }), POSITIVE),
      powers?.map((power, k) =>
        field(
          `${letter}${k}`,
          `1e${power} ${unit}${PER_HERTZ[k]}`,
          power,
          terms[k] ?? 0,
          (next) => ({
            terms: powers.map((_own, at) => (at === k ? next : (terms[at] ?? 0))),
          }),
        ),
      ),
    ];
  }

  return (
    <>
      <p className="card-note">
        {defined.length > 0
          ? `Defined standards: ${defined.join(', ')}.`
          : 'The standards are taken as ideal.'}{' '}
        <button className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Define the standards
        </button>
      </p>
      {isOpen && (
        <div className="stack definitions">
          <Segmented
            label="Standard to define"
            options={NAMES}
            value={standard}
            onChange={setStandard}
          />
          {'gamma' in own ? (
            <p className="card-note">
              By {quoted(own.name)}, {spanText(spanOf(own.frequencies), 4)}.
            </p>
          ) : (
            fieldsOf(own)
          )}
          <div className="row wrap">
            {standard !== 'through' && (
              <button
                className="outlined"
                onClick={() => pickFiles(([file]) => void (file && defineBy(file)), false)}
              >
                Take its file…
              </button>
            )}
            {definitions[standard] && (
              <button onClick={() => onChange(others)}>Make it ideal</button>
            )}
          </div>
        </div>
      )}
    </>
  );
}

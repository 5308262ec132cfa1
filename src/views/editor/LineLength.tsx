import { rememberLast } from '../../math/remember';
import { shortQuantity } from '../../text/display';
import { roundToDigits } from '../../math/rounding';
import { degreesOf, wavelength, type LineValues } from '../../network/kinds/lines';
import { NOT_NEGATIVE } from '../../network/parameter';
import { linearRange } from '../../math/slider-range';
import { setValues } from '../../state/elements';
import { Live } from '../../ui/live/Live';
import { derive, read, type Varying } from '../../ui/live/varying';
import { RealField } from '../../controls/Quantity';
import { Slider } from '../../ui/Slider';

const DIGITS_SHOWN = 4;

const lengthNote = (line: LineValues, frequency: number) =>
  `at ${shortQuantity(line.at, 'Hz')}` +
  (frequency === line.at
    ? ''
    : `; ${shortQuantity((degreesOf(line) * frequency) / line.at, '°', 4)} now`);

/** One length in three units. The one that was typed last is the one that is kept. */
export function LineLength({
  id,
  name,
  line,
}: {
  id: number;
  name: string;
  line: Varying<LineValues>;
}) {
  const [metres, isPhysical] = [wavelength(read(line)), read(line).len !== undefined];
  const noteOnce = rememberLast(lengthNote);
  const setDegrees = (deg: number) => setValues(id, { deg, len: undefined });
  const setMetres = (len: number) => setValues(id, { len, deg: undefined });
  const shown = (value: number) => roundToDigits(value, DIGITS_SHOWN);
  return (
    <div className="control">
      <div className="line-length">
        <RealField
          name={`${name} length in degrees`}
          unit="°"
          also={{ λ: 360, m: 360 / metres }}
          domain={NOT_NEGATIVE}
          value={derive(line, (own) => own.deg ?? shown(degreesOf(own)))}
          onChange={setDegrees}
        />
        <RealField
          name={`${name} length in wavelengths`}
          unit="λ"
          also={{ '°': 1 / 360, m: 1 / metres }}
          domain={NOT_NEGATIVE}
          value={derive(line, (own) => shown(degreesOf(own) / 360))}
          onChange={(turns) => setDegrees(roundToDigits(360 * turns, 14))}
        />
        <RealField
          name={`${name} length in metres`}
          unit="m"
          also={{ '°': metres / 360, λ: metres }}
          domain={NOT_NEGATIVE}
          value={derive(line, (own) => own.len ?? shown((degreesOf(own) / 360) * wavelength(own)))}
          onChange={setMetres}
        />
      </div>
      <Slider
        key={isPhysical ? 'metres' : 'degrees'}
        name={`${name} length`}
        value={derive(line, (own) => own.len ?? degreesOf(own))}
        text={derive(line, (own) =>
          own.len === undefined ? shortQuantity(degreesOf(own), '°') : shortQuantity(own.len, 'm'),
        )}
        range={derive(line, (own) =>
          linearRange(0, isPhysical ? roundToDigits(wavelength(own) / 2, 3) : 180),
        )}
        onChange={isPhysical ? setMetres : setDegrees}
      />
      <Live as="p" className="card-note">
        {(state) => noteOnce(read(line, state), state.design.frequency)}
      </Live>
    </div>
  );
}

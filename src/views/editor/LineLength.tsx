import { shortQuantity } from '../../text/display';
import { roundToDigits } from '../../math/rounding';
import { degreesOf, wavelength, type LineValues } from '../../network/kinds/lines';
import { NOT_NEGATIVE } from '../../network/parameter';
import { linearRange } from '../../math/slider-range';
import { setValues } from '../../state/elements';
import { useDesign } from '../../state/store';
import { RealField } from '../../controls/Quantity';
import { Slider } from '../../ui/Slider';

const DIGITS_SHOWN = 4;

/** One length in three units. The one that was typed last is the one that is kept. */
export function LineLength({ id, name, line }: { id: number; name: string; line: LineValues }) {
  const frequency = useDesign('frequency');
  const [degrees, metres] = [degreesOf(line), wavelength(line)];
  const setDegrees = (deg: number) => setValues(id, { deg, len: undefined });
  const setMetres = (len: number) => setValues(id, { len, deg: undefined });
  const shown = (value: number) => roundToDigits(value, DIGITS_SHOWN);
  const now =
    frequency === line.at ? '' : `; ${shortQuantity((degrees * frequency) / line.at, '°', 4)} now`;
  return (
    <div className="control">
      <div className="line-length">
        <RealField
          name={`${name} length in degrees`}
          unit="°"
          also={{ λ: 360, m: 360 / metres }}
          domain={NOT_NEGATIVE}
          value={line.deg ?? shown(degrees)}
          onChange={setDegrees}
        />
        <RealField
          name={`${name} length in wavelengths`}
          unit="λ"
          also={{ '°': 1 / 360, m: 1 / metres }}
          domain={NOT_NEGATIVE}
          value={shown(degrees / 360)}
          onChange={(turns) => setDegrees(roundToDigits(360 * turns, 14))}
        />
        <RealField
          name={`${name} length in metres`}
          unit="m"
          also={{ '°': metres / 360, λ: metres }}
          domain={NOT_NEGATIVE}
          value={line.len ?? shown((degrees / 360) * metres)}
          onChange={setMetres}
        />
      </div>
      <Slider
        key={line.len === undefined ? 'degrees' : 'metres'}
        name={`${name} length`}
        value={line.len ?? degrees}
        text={line.len === undefined ? shortQuantity(degrees, '°') : shortQuantity(line.len, 'm')}
        range={linearRange(0, line.len === undefined ? 180 : roundToDigits(metres / 2, 3))}
        onChange={line.len === undefined ? setDegrees : setMetres}
      />
      <p className="card-note">
        at {shortQuantity(line.at, 'Hz')}
        {now}
      </p>
    </div>
  );
}

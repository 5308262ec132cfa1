import { openDialog } from '../../state/dialogs';
import { DistanceField, DistanceSlider } from '../../controls/Distance';
import { RealField } from '../../controls/Quantity';
import { rememberLast } from '../../math/remember';
import { NO_RANGE } from '../../network/kinds/parameters';
import { roundToDigits } from '../../math/rounding';
import { linearRange } from '../../math/slider-range';
import type { LineValues } from '../../network/kinds/lines';
import {
  degreesOf,
  metresOf,
  statedFrequency,
  wavelength,
  type IdealLine,
} from '../../network/lines/line';
import { NOT_NEGATIVE } from '../../network/kinds/parameter';
import { setValues } from '../../state/elements';
import { useStore, type State } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { Live } from '../../ui/live/Live';
import { derive, read, type Varying } from '../../ui/live/varying';
import { Slider } from '../../ui/Slider';

const DIGITS_SHOWN = 4;

/** Where the line was specified at another frequency, what it is there. */
function lengthNote(line: LineValues, frequency: number) {
  const stated = statedFrequency(line, frequency);
  const there = `; ${shortQuantity(degreesOf(line, frequency), '°', 4)} at ${shortQuantity(stated, 'Hz')}`;
  return `at ${shortQuantity(frequency, 'Hz')}${frequency === stated ? '' : there}`;
}

const wavelengthNow = (line: LineValues, frequency: number) =>
  (wavelength(line, frequency) * statedFrequency(line, frequency)) / frequency;

const degreesNow = (line: LineValues, frequency: number) =>
  degreesOf(line, frequency) * (frequency / statedFrequency(line, frequency));

/** A line's loss is given at `at`, so a lossy one keeps that frequency. */
function idealLength({ at, loss }: IdealLine, degrees: number, frequency: number) {
  return loss === 0 || at === frequency
    ? { deg: degrees, at: frequency }
    : { deg: roundToDigits((degrees * at) / frequency, 12) };
}

interface Props {
  readonly id: number;
  readonly name: string;
  readonly line: Varying<LineValues>;
}

/** One length in three units, at the frequency on show. An ideal line keeps the one that was typed last, and a real one its metres. */
export function LineLength({ id, name, line }: Props) {
  const isIdeal = read(line).medium === 'ideal';
  const isPhysical = read(line).len !== undefined;
  const measured = <T,>(measure: (own: LineValues, frequency: number) => T) => {
    const once = rememberLast(measure);
    return (state: State) => once(read(line, state), state.design.frequency);
  };
  const shown = (value: number) => roundToDigits(value, DIGITS_SHOWN);
  const wave = measured(wavelengthNow);
  const degrees = measured((own, frequency) =>
    roundToDigits(degreesNow(own, frequency), own.len === undefined ? 12 : DIGITS_SHOWN),
  );
  const setMetres = (len: number, unit = read(line).unit) =>
    setValues(id, { len, unit, deg: undefined, ...(read(line).len === undefined && NO_RANGE) });
  const setDegrees = (deg: number) => {
    const own = read(line);
    if (own.medium !== 'ideal') return setMetres(roundToDigits((read(wave) * deg) / 360, 6));
    setValues(id, {
      ...idealLength(own, deg, useStore.getState().design.frequency),
      len: undefined,
      // A range is in the unit of the length, so it cannot outlast that.
      ...(own.len !== undefined && NO_RANGE),
    });
  };
  const metres = {
    value: derive(line, metresOf),
    unit: derive(line, ({ unit }) => unit),
    onChange: setMetres,
  };

  return (
    <div className="control">
      <div className="line-length">
        <RealField
          name={`${name} length in degrees`}
          unit="°"
          also={derive(wave, (own) => ({ λ: 360, m: 360 / own }))}
          domain={NOT_NEGATIVE}
          value={degrees}
          onChange={setDegrees}
        />
        <RealField
          name={`${name} length in wavelengths`}
          unit="λ"
          also={derive(wave, (own) => ({ '°': 1 / 360, m: 1 / own }))}
          domain={NOT_NEGATIVE}
          value={measured((own, frequency) => shown(degreesNow(own, frequency) / 360))}
          onChange={(turns) => setDegrees(roundToDigits(360 * turns, 14))}
        />
        <DistanceField
          {...metres}
          name={`${name} length in metres`}
          digits={isPhysical ? undefined : DIGITS_SHOWN}
          also={derive(wave, (own) => ({ '°': own / 360, λ: own }))}
        />
      </div>
      {isPhysical ? (
        <DistanceSlider
          {...metres}
          name={`${name} length`}
          range={derive(wave, (own) => linearRange(0, roundToDigits(own / 2, 3)))}
        />
      ) : (
        <Slider
          name={`${name} length`}
          value={degrees}
          text={derive(degrees, (own) => shortQuantity(own, '°'))}
          range={linearRange(0, 180)}
          onChange={setDegrees}
        />
      )}
      {isIdeal && (
        <div className="row medium-row">
          <Live as="p" className="card-note spacer">
            {measured(lengthNote)}
          </Live>
          <button
            aria-haspopup="dialog"
            onClick={() => openDialog({ name: 'medium', question: { id } })}
          >
            Make it real…
          </button>
        </div>
      )}
    </div>
  );
}

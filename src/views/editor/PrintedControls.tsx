import { orSentence } from '../../text/reasons';
import { DistanceControl } from '../../controls/Distance';
import { CrossSection } from '../../controls/lines/CrossSection';
import { RealField } from '../../controls/Quantity';
import { rememberLast } from '../../math/remember';
import { roundToDigits } from '../../math/rounding';
import { EMPTY_DESIGN } from '../../network/circuit/design';
import { lineParameters } from '../../network/kinds/line-parameters';
import type { LineValues } from '../../network/kinds/lines';
import type { Coplanar } from '../../network/lines/coplanar';
import { degreesOf, type Printed } from '../../network/lines/line';
import { cutTo, ohmsAt, stripOf } from '../../network/circuit/line-synthesis';
import { POSITIVE } from '../../network/kinds/parameter';
import { setSoundValues, setValues } from '../../state/elements';
import { useStore } from '../../state/store';
import { capitalised } from '../../text/display';
import { smallUnit, validityWarnings } from '../../text/line-text';
import { refuse } from '../../text/refusal';
import { Live } from '../../ui/live/Live';
import { derive, read, type Varying } from '../../ui/live/varying';

interface Props {
  readonly id: number;
  readonly name: string;
  readonly line: Varying<LineValues & Printed>;
  readonly isOpen: boolean;
}

/** A printed line's cross-section, to be set forwards by its sizes or backwards by its impedance. */
export function PrintedControls({ id, name, line, isOpen }: Props) {
  const small = derive(line, ({ unit }) => smallUnit(unit));
  const ohmsOnce = rememberLast((own: Printed, frequency: number) =>
    roundToDigits(ohmsAt(own, frequency), 4),
  );
  const warningsOnce = rememberLast(validityWarnings);

  const dimension = (key: 'w' | 'gap' | 'h' | 't') => {
    const { label, name: own, domain, slider } = lineParameters[key];
    return (
      <DistanceControl
        label={label}
        name={`${name} ${own}`}
        value={derive(line, (values) => (values as Coplanar)[key])}
        unit={key === 't' ? 'µm' : small}
        domain={domain}
        range={slider(EMPTY_DESIGN)}
        onChange={(metres, typed) =>
          setSoundValues(id, {
            [key]: metres,
            ...(typed && key !== 't' && smallUnit(typed) !== read(small) && { unit: typed }),
          })
        }
      />
    );
  };

  const setOhms = (ohms: number) => {
    const own = read(line);
    const { frequency } = useStore.getState().design;
    const strip = orSentence(stripOf(own, ohms, frequency));
    if (typeof strip === 'string') refuse(`${capitalised(strip)}.`);
    setValues(id, { w: strip.w, len: cutTo(strip, degreesOf(own, frequency), frequency).len });
  };

  return (
    <>
      <Live as="div">
        {(state) => <CrossSection line={read(line, state)} unit={read(small, state)} />}
      </Live>
      {dimension('w')}
      {read(line).medium === 'cpwg' && dimension('gap')}
      <RealField
        label="Z₀"
        name={`${name} characteristic impedance`}
        unit="Ω"
        domain={POSITIVE}
        value={(state) => ohmsOnce(read(line, state), state.design.frequency)}
        onChange={setOhms}
      />
      <Live as="div" role="status">
        {(state) =>
          warningsOnce(read(line, state), state.design.frequency).map((warning) => (
            <p key={warning} className="card-warning">
              {warning}
            </p>
          ))
        }
      </Live>
      {isOpen && dimension('h')}
      {isOpen && dimension('t')}
    </>
  );
}

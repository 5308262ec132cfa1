import { useState } from 'react';
import { spanOf } from '../../network/data/data-file';
import { isMeasured } from '../../network/circuit/measured';
import type { MeasuredLoad } from '../../network/circuit/design';
import { fitCable, type FittedCable } from '../../network/fitting/line-fit';
import { orSentence } from '../../text/reasons';
import { readAsking } from '../../state/files/read-asking';
import { useDesign } from '../../state/store';
import { fixed, quantity, shortQuantity } from '../../text/display';
import { distanceText } from '../../text/line-text';
import { lossText } from '../../text/material-text';
import { Facts } from '../../ui/Facts';
import { pickFiles } from '../../ui/pick-files';
import { VelocityField } from './VelocityField';
import type { CableProps } from './cable-props';

/** A cable from a measurement of it alone. */
export function CableFit({ value, isInFeet, onChange }: CableProps) {
  const load = useDesign('load');
  const [vf, setVf] = useState(value.vf);
  const [tried, setTried] = useState<{ measured?: MeasuredLoad; fit: FittedCable | string }>();

  const fitTo = (measured: MeasuredLoad, factor = vf) => {
    const fit = orSentence(fitCable(measured, factor));
    setTried({ measured, fit });
    if (typeof fit === 'string') onChange(null);
    else onChange({ ...fit.cable, name: 'Measured cable' }, fit.len);
  };
  const open = async (file?: File) => {
    const content = file && (await readAsking(file));
    if (!content) return;
    if (content.type === 'data') return fitTo({ file: content.file, port: 0 });
    setTried({
      fit: `${file.name}: ${content.type === 'refusal' ? content.reason : 'It is a design, not a measurement.'}`,
    });
    onChange(null);
  };
  const factsOf = ({ cable, len, end, miss }: FittedCable, { file }: MeasuredLoad) => {
    const { stop } = spanOf(file.frequencies);
    return [
      { term: 'Far end', value: end === 'open' ? 'open' : 'shorted' },
      { term: 'Fitted length', value: distanceText(len, isInFeet ? 'ft' : 'm', 5) },
      { term: 'Impedance', value: quantity(cable.z0, 'Ω', 3) },
      { term: `Loss at ${shortQuantity(stop, 'Hz', 3)}`, value: lossText(cable, stop, isInFeet) },
      { term: 'Left over in Γ, RMS', value: fixed(miss, 4) },
    ];
  };

  return (
    <>
      <p className="muted">
        Measure the cable alone, with its far end open or shorted. That tells its delay, so the
        length is as good as the velocity factor.
      </p>
      <VelocityField
        value={vf}
        onChange={(factor) => {
          setVf(factor);
          if (tried?.measured) fitTo(tried.measured, factor);
        }}
      />
      <div className="row wrap">
        <button className="outlined" onClick={() => pickFiles(([file]) => void open(file), false)}>
          Fit to a file…
        </button>
        {isMeasured(load) && (
          <button className="outlined" title={load.file.name} onClick={() => fitTo(load)}>
            Fit to the load’s file
          </button>
        )}
      </div>
      {tried &&
        (typeof tried.fit === 'string' ? (
          <p className="card-warning" role="alert">
            {tried.fit}
          </p>
        ) : (
          <Facts facts={factsOf(tried.fit, tried.measured!)} />
        ))}
    </>
  );
}

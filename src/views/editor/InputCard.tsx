import { useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { filesInUse, isMeasured, sharedSpan } from '../../network/circuit/measured';
import { MAX_REPEAT, POWER_LIMITS } from '../../network/circuit/design';
import { POSITIVE } from '../../network/kinds/parameter';
import { decadesAbout, linearRange, logRange } from '../../math/slider-range';
import { ownSource } from '../../network/circuit/source';
import { shortQuantity } from '../../text/display';
import { chooseFile } from '../../state/files/file-use';
import { setDesign, useDesign, useStore, useView, setView, type State } from '../../state/store';
import { derive } from '../../ui/live/varying';
import { ChevronDown, ChevronUp } from '../../ui/icons';
import { Select } from '../../ui/Select';
import { RealControl, RealField } from '../../controls/Quantity';
import { SourceField } from '../../controls/SourceField';
import { Card } from './Card';
import { MeasuredEndDetails } from './lazy-details';

function Frequency() {
  const frequency = ({ design }: State) => design.frequency;
  const { start, stop } = useStore(useShallow(({ design }) => sharedSpan(filesInUse(design))));
  const measured =
    start > 0 && stop > 20 * start ? logRange(start, stop) : linearRange(start, stop);
  return (
    <RealControl
      // New data brings a new range, whatever the slider had been widened to.
      key={`${start} ${stop}`}
      label="Frequency"
      name="Frequency"
      unit="Hz"
      domain={POSITIVE}
      range={
        start < stop && stop < Infinity
          ? measured
          : derive(frequency, (own) => decadesAbout(own, 1))
      }
      value={frequency}
      onChange={(value) => setDesign({ frequency: value })}
    />
  );
}

const AMPLITUDE_OPTIONS = [
  ['rms', 'RMS'],
  ['peak', 'peak'],
] as const;

/** What the source has available. With it, the schematic shows where it goes. */
function PowerField() {
  const power = useDesign('power');
  const amplitude = useView('amplitude');
  return (
    <div className="row power-row">
      <RealField
        label="Power"
        name="Available power"
        unit="W"
        placeholder="W or dBm"
        domain={POWER_LIMITS}
        value={power ?? undefined}
        onChange={(watts) => setDesign({ power: watts })}
        onClear={() => setDesign({ power: null })}
      />
      {power !== null && (
        <Select
          label="Volts and amps as"
          options={AMPLITUDE_OPTIONS}
          value={amplitude}
          onChange={(chosen) => setView({ amplitude: chosen })}
        />
      )}
    </div>
  );
}

export function InputCard() {
  const z0 = useDesign('z0');
  const repeat = useDesign('repeat');
  const hasSource = useStore(({ design }) => ownSource(design) !== null);
  const measured = useStore(({ design: { source } }) =>
    source && isMeasured(source) ? source : null,
  );
  const [isOpen, setOpen] = useState(repeat > 1);
  const isBench = useView('space') === 'bench';
  const header = (
    <>
      <h2>Input</h2>
      <span className="spacer" />
      <button className="muted" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Z₀ {shortQuantity(z0, 'Ω')}
        {hasSource && ' · own source'}
        <span className={isBench && repeat === 1 ? 'spoken-only' : undefined}>
          {' '}
          · Repeat {repeat}
        </span>
        {isOpen ? <ChevronUp /> : <ChevronDown />}
      </button>
    </>
  );
  return (
    <Card name="Input" hoverGroup="input" colour="ink" header={header}>
      <Frequency />
      {(isOpen || isBench) && <PowerField />}
      {measured && <MeasuredEndDetails end="source" measured={measured} isOpen />}
      {isOpen && (
        <>
          <RealControl
            label="Reference Z₀"
            name="Reference Z₀"
            unit="Ω"
            domain={POSITIVE}
            range={decadesAbout(50, 1)}
            value={z0}
            onChange={(value) => setDesign({ z0: value })}
          />
          {!measured && (
            <div className="card-more">
              <SourceField />
              <button className="outlined opens-file" onClick={() => chooseFile('source')}>
                Source from a file…
              </button>
            </div>
          )}
          <RealControl
            label="Repeat"
            name="Repeat"
            unit=""
            domain={{ min: 1, max: MAX_REPEAT, whole: true }}
            range={linearRange(1, MAX_REPEAT)}
            value={repeat}
            onChange={(value) => setDesign({ repeat: value })}
          />
        </>
      )}
    </Card>
  );
}

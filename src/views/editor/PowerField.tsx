import { RealField } from '../../controls/Quantity';
import { POWER_LIMITS } from '../../network/circuit/design';
import { setDesign, setView, useDesign, useView } from '../../state/store';
import { Select } from '../../ui/Select';

const AMPLITUDE_OPTIONS = [
  ['rms', 'RMS'],
  ['peak', 'peak'],
] as const;

/** What the source has available. With it, the schematic shows where it goes. */
export function PowerField() {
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

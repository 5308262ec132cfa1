import { RealField } from '../../controls/Quantity';
import { LEVEL_LIMITS, MERITS } from '../../network/circuit/job';
import { rememberLast } from '../../math/remember';
import { objectiveOf } from '../../network/problem/objective';
import { setDesign, useStore, type State } from '../../state/store';
import { capitalised } from '../../text/display';
import { meritLabel } from '../../text/job-text';
import { Select } from '../../ui/Select';

const objectiveOnce = rememberLast(objectiveOf);

export const objectiveNow = ({ design }: State) => objectiveOnce(design);

/** What the search, Optimise and Snap make as good as they can. */
export function MeritFields() {
  const { merit, levelDb } = useStore(objectiveNow);
  const design = useStore((state) => state.design);
  return (
    <>
      <div className="field">
        <span className="field-label">Aim at</span>
        <Select
          label="Aim of the tuning"
          options={MERITS.map((own) => [own, capitalised(meritLabel(design, own))] as const)}
          value={merit}
          onChange={(chosen) => setDesign({ merit: chosen })}
        />
      </div>
      {merit === 'gain' && (
        <RealField
          label="Gain"
          name="Gain to keep to"
          unit="dB"
          domain={LEVEL_LIMITS}
          value={levelDb}
          onChange={(typed) => setDesign({ merit, levelDb: typed })}
          onClear={() => setDesign({ levelDb: null })}
        />
      )}
    </>
  );
}

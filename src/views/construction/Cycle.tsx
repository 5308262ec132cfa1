import { capitalised, shortQuantity, significant } from '../../text/display';
import { hasCycle } from '../../network/analysis/cycle';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { geometryOf } from '../../network/two-port/geometry';
import { analysisOf, useSettled } from '../../state/derived';
import { addElement, liveValues, setValues } from '../../state/elements';
import { setView, useView, type State } from '../../state/store';
import { sweepValue } from '../../state/vary';
import { Check } from '../../ui/Check';
import { Facts } from '../../ui/Facts';
import { read } from '../../ui/live/varying';

const WHAT_L1_DOES: Record<string, string> = {
  hyperbolic: 'cuts the outline in the fixed points',
  parabolic: 'touches the outline',
  elliptic: 'misses the outline; the fixed points lie before and behind P₂',
  degenerate: 'cuts the outline at 0 and R₁',
};

const stageIn = (state: State) => cycleStage(analysisOf(state), state.view.selected);

function classIn(state: State) {
  const stage = stageIn(state);
  return stage ? geometryOf(stage.port).class : '';
}

export function Cycle() {
  const camera = useView('camera');
  const stage = useSettled(stageIn, (found) => found && hasCycle(found.element.values));
  if (!stage) {
    return (
      <div className="row wrap">
        <p>
          The cycle belongs to an L-section: R₁ in series, then R₂ in shunt. This network has none.
        </p>
        <button className="outlined" onClick={() => addElement('l-section')}>
          Add an L-section
        </button>
      </div>
    );
  }
  const values = liveValues(stage.element);
  if (!hasCycle(stage.element.values))
    return <p>With R₁ zero or infinite, the class does not depend on R₂. Give R₁ another value.</p>;
  const { id } = stage.element;
  return (
    <>
      <div className="row wrap">
        <button className="outlined" onClick={() => sweepValue({ id, key: 'r2' })}>
          Sweep R₂
        </button>
        <button className="outlined" onClick={() => setValues(id, { r2: -read(values).r1 / 4 })}>
          R₂ = −R₁/4
        </button>
        <button className="outlined" onClick={() => setValues(id, { r2: Infinity })}>
          R₂ = ∞
        </button>
        <Check
          label="Camera follows φ"
          isOn={camera === 'figure'}
          onChange={(isOn) => setView({ camera: isOn ? 'figure' : 'xz' })}
        />
      </div>
      <div className="columns">
        <Facts
          facts={(state) => [
            { term: 'R₂', value: shortQuantity(values(state).r2, 'Ω') },
            {
              term: 'Trace 2 + R₁/R₂',
              value: significant(2 + values(state).r1 / values(state).r2),
            },
          ]}
        />
        <Facts
          facts={(state) => [
            { term: 'Class', value: capitalised(classIn(state)) },
            { term: 'L₁', value: WHAT_L1_DOES[classIn(state)] ?? '' },
          ]}
        />
      </div>
    </>
  );
}

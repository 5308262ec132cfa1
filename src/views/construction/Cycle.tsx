import { useState } from 'react';
import { capitalised, shortQuantity, significant } from '../../text/display';
import { CYCLE, cyclePlace, hasCycle, shuntArmAt } from '../../network/analysis/cycle';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { geometryOf } from '../../network/two-port/geometry';
import { analysisOf, useSettled } from '../../state/derived';
import { addElement, liveValues, setValues } from '../../state/elements';
import { setView, useView, type State } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { derive, read } from '../../ui/live/varying';
import { Player } from './Player';

const STOPS = [CYCLE.touching, 90, CYCLE.infinite, CYCLE.length];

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
  // The two ends of the control are the same R₂, so the end that was chosen has to be remembered.
  const [chosen, setChosen] = useState(0);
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
  const goTo = (place: number) => {
    setChosen(place);
    setValues(stage.element.id, { r2: shuntArmAt(read(values).r1, place) });
  };
  return (
    <>
      <Player
        name="R₂ round its cycle"
        label="R₂"
        value={derive(values, (own) =>
          shuntArmAt(own.r1, chosen) === own.r2 ? chosen : cyclePlace(own),
        )}
        text={(state) => `${shortQuantity(values(state).r2, 'Ω')}, ${classIn(state)}`}
        max={CYCLE.length}
        step={1}
        stops={STOPS}
        seconds={9}
        isCycle
        onChange={goTo}
      />
      <div className="row wrap">
        <button className="outlined" onClick={() => goTo(CYCLE.touching)}>
          R₂ = −R₁/4
        </button>
        <button className="outlined" onClick={() => goTo(CYCLE.infinite)}>
          R₂ = ∞
        </button>
        <label className="row">
          <input
            type="checkbox"
            checked={camera === 'figure'}
            onChange={({ target }) => setView({ camera: target.checked ? 'figure' : 'xz' })}
          />
          Camera follows φ
        </label>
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

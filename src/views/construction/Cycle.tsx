import { useState } from 'react';
import { capitalised, shortQuantity, significant } from '../../text/display';
import { CYCLE, cyclePlace, cycleStage, hasCycle, shuntArmAt } from '../../network/cycle';
import { geometryOf } from '../../network/geometry';
import { useAnalysis } from '../../state/derived';
import { addElement, setValues } from '../../state/elements';
import { setView, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Player } from './Player';

const STOPS = [CYCLE.touching, 90, CYCLE.infinite, CYCLE.length];

const WHAT_L1_DOES: Record<string, string> = {
  hyperbolic: 'cuts the outline in the fixed points',
  parabolic: 'touches the outline',
  elliptic: 'misses the outline; the fixed points lie before and behind P₂',
  degenerate: 'cuts the outline at 0 and R₁',
};

export function Cycle() {
  const [analysis, camera] = [useAnalysis(), useView('camera')];
  const stage = cycleStage(analysis, useView('selected'));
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
  const values = stage.element.values;
  if (!hasCycle(values))
    return <p>With R₁ zero or infinite, the class does not depend on R₂. Give R₁ another value.</p>;
  const geometry = geometryOf(stage.port);
  const goTo = (place: number) => {
    setChosen(place);
    setValues(stage.element.id, { r2: shuntArmAt(values.r1, place) });
  };
  return (
    <>
      <Player
        name="R₂ round its cycle"
        value={shuntArmAt(values.r1, chosen) === values.r2 ? chosen : cyclePlace(values)}
        text={`${shortQuantity(values.r2, 'Ω')}, ${geometry.class}`}
        max={CYCLE.length}
        step={1}
        stops={STOPS}
        seconds={9}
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
          facts={[
            { term: 'R₂', value: shortQuantity(values.r2, 'Ω') },
            { term: 'Trace 2 + R₁/R₂', value: significant(2 + values.r1 / values.r2) },
          ]}
        />
        <Facts
          facts={[
            { term: 'Class', value: capitalised(geometry.class) },
            { term: 'L₁', value: WHAT_L1_DOES[geometry.class] ?? '' },
          ]}
        />
      </div>
    </>
  );
}

import { fixed } from '../../text/display';
import { placeText } from '../../text/plane-text';
import { toPlane, toSphere } from '../../math/point';
import { otherPlane, PLANE_NAMES } from '../../scene/circles';
import { analysisOf } from '../../state/derived';
import { setView, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';

const RULES = {
  z: 'From the open circuit at the top, onto the plane z = 0: Z/Z₀ = (x + jy)/(1 − z).',
  gamma: 'From −Z₀, onto the plane x = 0: Γ = (z + jy)/(1 + x).',
};

export function Projection() {
  const plane = useView('plane');
  return (
    <>
      <div className="row wrap">
        <p>{RULES[plane]}</p>
        <button className="outlined" onClick={() => setView({ plane: otherPlane(plane) })}>
          Project from the other pole
        </button>
      </div>
      <div className="columns">
        {(['load', 'input'] as const).map((name) => (
          <Facts
            key={name}
            facts={(state) => [
              {
                term: `The ${name}: x, y, z`,
                hoverGroup: name,
                value: toSphere(analysisOf(state)[name])
                  .map((part) => fixed(part, 3))
                  .join(', '),
              },
              {
                term: `In the ${PLANE_NAMES[plane]}`,
                hoverGroup: name,
                value: placeText(plane, toPlane(plane, analysisOf(state)[name]), state.design.z0),
              },
            ]}
          />
        ))}
      </div>
    </>
  );
}

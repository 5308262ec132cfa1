import { splitAt } from '../../network/analysis/split';
import { focusOf } from '../../scene/focus';
import { analysisOf } from '../../state/derived';
import { useStore } from '../../state/store';
import { screwText } from '../../text/screw-text';
import { Live } from '../../ui/live/Live';
import { Scrubber } from './Player';
import { SplitField } from './SplitField';

const WHOLE = [1];
const HALVES = [0.5, 1];

const Motion = ({ stops }: { stops: readonly number[] }) => (
  <Scrubber name="Share of the motion" stops={stops} seconds={4} />
);

export const Screw = () => (
  <>
    <Motion stops={WHOLE} />
    <Live as="p">
      {(state) => {
        const { geometry, stages } = focusOf(analysisOf(state), state.view);
        return screwText(geometry, stages, state.design);
      }}
    </Live>
  </>
);

export const HalfTurns = () => (
  <>
    <Motion stops={HALVES} />
    <p>
      A half-turn about line 1, and then one about line 2, take every load to its input. Both lines
      cross the axis at a right angle, half the turn and half the slide apart.
    </p>
  </>
);

export function Schilling() {
  const node = useStore(
    (state) => splitAt(analysisOf(state), state.view.split, state.view.plane)?.node,
  );
  const stages = useStore((state) => analysisOf(state).stages.length);
  if (!node) return <p>A cascade needs two elements to split. Add another.</p>;
  return (
    <>
      <Motion stops={HALVES} />
      <p>
        H crosses both parts’ axes at right angles. Part 2 is the half-turns H₂ and H, and part 1 is
        H and H₁. The two about H cancel, so the cascade is H₂ and H₁, and its axis crosses those.
      </p>
      {stages > 2 && (
        <div className="row">
          <SplitField {...{ node, stages }} />
        </div>
      )}
    </>
  );
}

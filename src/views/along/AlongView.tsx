import { orSentence } from '../../text/reasons';
import { DistanceField } from '../../controls/Distance';
import { roundToDigits } from '../../math/rounding';
import {
  distanceTo,
  lineIn,
  placeAtDistance,
  placeOnChain,
  unitOfChain,
} from '../../network/power/along';
import { profileOf } from '../../network/power/profile';
import { analysisOf } from '../../state/derived';
import { setView, useStore, type State } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { Live } from '../../ui/live/Live';
import { useSize } from '../../ui/use-size';
import { AlongPlot } from './AlongPlot';
import { MOST_STAGES } from './layout';
import './along.css';

export const Tools = () => null;

function noteOn(state: State) {
  const analysis = analysisOf(state);
  const { design, stages } = analysis;
  const profile = orSentence(profileOf(analysis));
  if (typeof profile === 'string') return profile;
  if (stages.length === 0) return 'There is nothing between the source and the load. Add a line.';
  const power =
    design.power === null
      ? '1 W, until the source has a power'
      : shortQuantity(design.power, 'W', 4);
  return [
    `At ${shortQuantity(design.frequency, 'Hz')} and ${power}.`,
    stages.some(lineIn)
      ? 'On a line, VSWR is against its own impedance.'
      : 'With no line, it goes from node to node.',
    stages.length > MOST_STAGES ? `Only the first ${MOST_STAGES} parts are drawn.` : '',
  ].join(' ');
}

/** Voltage, current, impedance and VSWR from the input to the load. */
export function Body() {
  const [figure, size] = useSize<HTMLDivElement>();
  return (
    <div className="along">
      <div ref={figure} className="figure">
        {size && <AlongPlot size={size} />}
      </div>
      <div className="row">
        <Live as="p" className="muted spacer">
          {noteOn}
        </Live>
        <DistanceField
          label="Cursor"
          name="Distance from the input"
          digits={4}
          value={(state) =>
            distanceTo(analysisOf(state), placeOnChain(analysisOf(state), state.view.along))
          }
          unit={(state) => unitOfChain(analysisOf(state))}
          onChange={(metres) =>
            setView({
              along: roundToDigits(placeAtDistance(analysisOf(useStore.getState()), metres), 9),
            })
          }
        />
      </div>
    </div>
  );
}

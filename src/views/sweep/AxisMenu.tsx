import { clamp, roundToStep } from '../../math/rounding';
import { variedOf } from '../../network/circuit/variation';
import { cursorOf } from '../../network/sweep/axis';
import { variedName } from '../../text/axis-text';
import { capitalised, shortQuantity } from '../../text/display';
import { moveCursor } from '../../state/cursor';
import { useDesign, useStore } from '../../state/store';
import { allSweepsOf, sweepFrequency } from '../../state/vary';
import { Menu } from '../../ui/Menu';
import { focusAfterMenu } from '../../ui/popup';
import { PlayButton } from '../../controls/PlayButton';
import { axisScale } from './shown-span';

const END = [1];

function entries() {
  const { design } = useStore.getState();
  return [
    { label: 'Frequency', checked: !design.vary, run: sweepFrequency },
    ...allSweepsOf(design).map(({ access, ...entry }) => ({
      label: capitalised(variedName(access)),
      hint: shortQuantity(access.value, access.unit),
      ...entry,
    })),
  ].map(({ run, ...entry }) => ({
    ...entry,
    run() {
      run();
      // On a phone, the button goes to another pane.
      focusAfterMenu('.axis-menu button');
    },
  }));
}

/** It names what the plots are against, and chooses that. A value can also run through its range by itself. */
export function AxisMenu() {
  const name = useStore(({ design }) =>
    design.vary ? variedName(variedOf(design)!) : 'frequency',
  );
  const vary = useDesign('vary');
  const scale = vary && axisScale(vary, vary);
  return (
    <>
      <span className="axis-menu">
        <Menu label={`Against ${name}`} entries={entries} />
      </span>
      {scale && (
        <PlayButton
          value={({ design }) => clamp(scale(cursorOf(design)) || 0, 0, 1)}
          max={1}
          stops={END}
          seconds={8}
          onChange={(share) =>
            moveCursor(
              roundToStep(scale.invert(share), scale.invert(share + 1e-3) - scale.invert(share)),
            )
          }
        />
      )}
    </>
  );
}

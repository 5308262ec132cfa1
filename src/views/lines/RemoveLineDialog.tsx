import { useMemo, useState } from 'react';
import { atMost } from '../../math/thinning';
import { cleanOhms } from '../../network/circuit/source';
import { DistanceField } from '../../controls/Distance';
import { CableChooser } from '../../controls/lines/CableChooser';
import { loadPoint } from '../../network/circuit/ports';
import { draftFor, materialIn, withCable, type Draft } from '../../network/matching/material-draft';
import { RealField } from '../../controls/Quantity';
import { complex } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { isMeasured, removedLine } from '../../network/circuit/measured';
import type { Design, Element } from '../../network/circuit/design';
import { createElement } from '../../network/circuit/element';
import type { LineValues } from '../../network/kinds/lines';
import { delayLine, delayOf } from '../../network/lines/removal';
import { behindLine } from '../../network/lines/behind-line';
import { putReflection } from '../../network/sweep/reflections';
import { mergedPoints } from '../../network/sweep/grid';
import { closeDialog } from '../../state/dialogs';
import { showStatus } from '../../state/notices';
import { removeLine } from '../../state/removed-line';
import { setDesign, useStore } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { activeWarning, removedText } from '../../text/removal-text';
import { Dialog } from '../../controls/Dialog';
import { Facts } from '../../ui/Facts';
import { Segmented } from '../../ui/Segmented';

const WAYS = [
  ['cable', 'A cable'],
  ['ideal', 'A port extension'],
] as const;

/** Enough to find where it turns active, and few enough to follow typing. */
const CHECKED_POINTS = 2001;

/** The load at the line's far end, with a warning if it is active there. */
function outcomeOf(design: Design, through: LineValues) {
  const { load, frequency, z0 } = design;
  const far = isMeasured(load)
    ? (at: number) => loadPoint({ ...load, through }, { frequency: at, z0 })
    : () => behindLine(through, loadPoint(load, design), design);
  const frequencies = Float64Array.from(
    isMeasured(load) ? atMost(CHECKED_POINTS, mergedPoints(load.file.frequencies)) : [frequency],
  );
  const gamma = new Float64Array(2 * frequencies.length);
  frequencies.forEach((at, point) => putReflection(gamma, point, far(at)));
  return { point: far(frequency), warning: activeWarning(frequencies, gamma) };
}

/** Moves the load to the far end of what it was measured through. */
export default function RemoveLineDialog() {
  // It is modal, so the design stays as it is.
  const [{ design }] = useState(useStore.getState);
  const { load, z0 } = design;
  const old = removedLine(load);
  const [draft, setDraft] = useState(() =>
    draftFor(design, old?.medium === 'ideal' ? 'ideal' : 'cable', z0, old),
  );
  const [len, setLen] = useState(old?.medium === 'cable' ? old.len : 1);
  const [seconds, setSeconds] = useState(old?.medium === 'ideal' ? delayOf(old) : 100e-12);

  const chosen = useMemo(() => {
    const cable = materialIn(draft);
    const line = draft.medium === 'ideal' ? delayLine(seconds, z0) : cable && { ...cable, len };
    if (!line) return null;
    const { values } = createElement(0, 'line', design, {
      ...line,
      unit: draft.unit,
    }) as Element<'line'>;
    return { values, ...outcomeOf(design, values) };
  }, [draft, len, seconds, z0, design]);

  const remove = ({ values, point, warning }: NonNullable<typeof chosen>) => {
    closeDialog();
    if (isMeasured(load)) return removeLine(values);
    const ohms = cleanOhms(point, z0);
    setDesign({
      load: ohms ? complex(roundToDigits(ohms.re, 9), roundToDigits(ohms.im, 9)) : 'open',
    });
    showStatus({
      title: `The load is now what lies behind ${removedText(values)}, at ${shortQuantity(design.frequency, 'Hz')}.`,
      details: warning ? [warning] : [],
    });
  };

  return (
    <Dialog manual="lines#remove-a-line" title="Remove a line" className="narrow">
      <div className="material">
        <p>The load was measured through:</p>
        <Segmented<Draft['medium']>
          label="Measured through"
          options={WAYS}
          value={draft.medium}
          onChange={(medium) => setDraft({ ...draft, medium, isCableWhole: true })}
        />
        {draft.medium === 'ideal' ? (
          <RealField
            label="Delay, one way"
            name="Delay, one way"
            unit="s"
            value={seconds}
            onChange={setSeconds}
          />
        ) : (
          <>
            <CableChooser
              value={draft.cable}
              isInFeet={draft.unit !== 'm'}
              onChange={(cable, fitted = len) => {
                setDraft(withCable(draft, cable));
                setLen(fitted);
              }}
            />
            <DistanceField
              label="Length"
              name="Length"
              value={len}
              unit={draft.unit}
              onChange={(metres, unit = draft.unit) => {
                setLen(metres);
                setDraft({ ...draft, unit });
              }}
            />
          </>
        )}
        {chosen && (
          <Facts
            facts={[
              {
                term: `At its far end, at ${shortQuantity(design.frequency, 'Hz')}`,
                value: ohmsText(chosen.point, design),
              },
            ]}
          />
        )}
        {chosen?.warning && (
          <p className="card-warning" role="status">
            {chosen.warning}
          </p>
        )}
      </div>
      <div className="row dialog-footer">
        <span className="spacer" />
        <button className="primary" disabled={!chosen} onClick={() => chosen && remove(chosen)}>
          Remove it
        </button>
      </div>
    </Dialog>
  );
}

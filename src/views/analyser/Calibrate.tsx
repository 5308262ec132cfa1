import { useMemo } from 'react';
import { calibrationFrom, checkCalibration, type Verdict } from '../../analyser/calibration-checks';
import { STANDARDS, type Standard } from '../../analyser/definitions';
import { isSamePlan, type Device } from '../../analyser/device';
import { tidyName } from '../../link/names';
import { keepCalibration } from '../../state/analyser/calibrations';
import {
  changeDraft,
  endDraft,
  measureStandard,
  swapOpenAndShort,
  type Draft,
} from '../../state/analyser/standards';
import { useAnalyser } from '../../state/analyser/status';
import { refuse } from '../../text/refusal';
import { Field } from '../../ui/Field';
import { StandardFields } from './StandardFields';

const STEPS: Record<Standard, string> = {
  open: 'Put the open on port 1, or on the end of its cable.',
  short: 'Put the short there instead.',
  load: 'Put the 50 Ω load there instead.',
  through: 'Optional, for S₂₁: join port 1 to port 2.',
};

const Said = ({ level, text }: Verdict) => (
  <p
    className={level === 'good' ? 'card-note' : 'card-warning'}
    role={level === 'bad' ? 'alert' : 'status'}
  >
    {text}
  </p>
);

/** Open, short, load and perhaps through, over the present sweep. */
export function Calibrate({ device, draft }: { device: Device; draft: Draft }) {
  const { readings, verdicts, name, measuring, definitions, plan: measuredPlan } = draft;
  const plan = useAnalyser((status) => status.plan);
  const calibration = useMemo(
    () =>
      calibrationFrom(readings, {
        name,
        device: device.name,
        isOverDevice: device.isCorrecting(),
        definitions,
      }),
    [readings, name, device, definitions],
  );
  const result = calibration && checkCalibration(calibration, readings);
  const next = STANDARDS.find((standard) => !readings[standard] && standard !== 'through');

  return (
    <div className="stack" role="group" aria-label="Calibration">
      {measuredPlan && plan && !isSamePlan(measuredPlan, plan) && (
        <Said
          level="marginal"
          text="The sweep has changed since these were measured. Put it back, or measure them all again."
        />
      )}
      <ol className="standards">
        {STANDARDS.map((standard) => (
          <li key={standard} aria-current={standard === next ? 'step' : undefined}>
            <div className="row">
              <p className="spacer">{STEPS[standard]}</p>
              <button
                className={standard === next ? 'primary' : 'outlined'}
                aria-disabled={measuring !== undefined}
                onClick={() => measuring ?? void measureStandard(standard)}
              >
                {measuring === standard ? 'Measuring…' : `Measure ${standard}`}
              </button>
            </div>
            {verdicts[standard] && measuring !== standard && <Said {...verdicts[standard]} />}
          </li>
        ))}
      </ol>
      <StandardFields
        definitions={definitions}
        onChange={(own) => changeDraft({ definitions: own })}
      />
      {result && <Said {...result} />}
      {result?.isSwapped && (
        <button className="outlined" onClick={swapOpenAndShort}>
          Swap them
        </button>
      )}
      <Field
        wide
        label="Name"
        name="Name of the calibration"
        text={name}
        onCommit={(typed) => changeDraft({ name: tidyName(typed) || refuse('It needs a name.') })}
      />
      <div className="row">
        <button
          className="primary"
          disabled={!result || result.level === 'bad' || measuring !== undefined}
          onClick={() => {
            void keepCalibration(calibration!);
            endDraft();
          }}
        >
          Use this calibration
        </button>
        <button onClick={endDraft}>Cancel</button>
      </div>
    </div>
  );
}

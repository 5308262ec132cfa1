import { useMemo, useState } from 'react';
import { isSameGrid, meanOf } from '../../analyser/averaging';
import { STANDARDS, type Standard } from '../../analyser/calibration';
import {
  calibrationFrom,
  checkCalibration,
  checkStandard,
  type Readings,
  type Verdict,
} from '../../analyser/calibration-checks';
import { isSamePlan, type Device, type Plan } from '../../analyser/device';
import { tidyName } from '../../link/names';
import { keepCalibration } from '../../state/analyser/calibrations';
import { freshSweeps } from '../../state/analyser/session';
import { useAnalyser } from '../../state/analyser/status';
import { showStatus } from '../../state/notices';
import { refuse } from '../../text/refusal';
import { Field } from '../../ui/Field';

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
export function Calibrate({ device, close }: { device: Device; close: () => void }) {
  const [readings, setReadings] = useState<Readings>({});
  const [verdicts, setVerdicts] = useState<Partial<Record<Standard, Verdict>>>({});
  const [busy, setBusy] = useState<Standard | null>(null);
  const [name, setName] = useState(device.name);

  const plan = useAnalyser((status) => status.plan);
  const [measuredPlan, setMeasuredPlan] = useState<Plan>();

  const measure = async (standard: Standard) => {
    setBusy(standard);
    const sweeps = await freshSweeps(
      Math.max(2, useAnalyser.getState().averaging),
      standard === 'load' || standard === 'through',
    );
    setBusy(null);
    if (!sweeps) return;
    setMeasuredPlan(useAnalyser.getState().plan);
    const reading = { first: sweeps[0]!, second: sweeps.at(-1)!, mean: meanOf(sweeps) };
    // Standards of another sweep are of no use with this one.
    const isKept = Object.values(readings).every(({ mean }) => isSameGrid(mean, reading.mean));
    const { [standard]: _, ...others } = isKept ? readings : ({} as Readings);
    const verdict = checkStandard(standard, { ...others, [standard]: reading });
    setReadings(verdict.level === 'bad' ? others : { ...others, [standard]: reading });
    setVerdicts({ ...(isKept && verdicts), [standard]: verdict });
    if (!isKept)
      showStatus({
        title: 'The sweep has changed, so the other standards must be measured again.',
      });
  };

  const calibration = useMemo(
    () =>
      calibrationFrom(readings, { name, device: device.name, isOverDevice: device.isCorrecting() }),
    [readings, name, device],
  );
  const result = calibration && checkCalibration(calibration, readings);
  const next = STANDARDS.find((standard) => !readings[standard] && standard !== 'through');

  return (
    <div className="stack" role="group" aria-label="Calibration">
      {measuredPlan && plan && !isSamePlan(measuredPlan, plan) && (
        <Said
          level="doubtful"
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
                aria-disabled={busy !== null}
                onClick={() => busy === null && void measure(standard)}
              >
                {busy === standard ? 'Measuring…' : `Measure ${standard}`}
              </button>
            </div>
            {verdicts[standard] && busy !== standard && <Said {...verdicts[standard]} />}
          </li>
        ))}
      </ol>
      {result && <Said {...result} />}
      <Field
        wide
        label="Name"
        name="Name of the calibration"
        text={name}
        onCommit={(typed) => setName(tidyName(typed) || refuse('It needs a name.'))}
      />
      <div className="row">
        <button
          className="primary"
          disabled={!result || result.level === 'bad' || busy !== null}
          onClick={() => {
            void keepCalibration(calibration!);
            close();
          }}
        >
          Use this calibration
        </button>
        <button onClick={close}>Cancel</button>
      </div>
    </div>
  );
}

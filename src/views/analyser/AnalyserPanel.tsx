import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { MOST_LIVE_POINTS, type Device } from '../../analyser/device';
import { NO_SERIAL } from '../../analyser/words';
import { RealField } from '../../controls/Quantity';
import type { Sweep } from '../../network/circuit/design';
import { POSITIVE } from '../../network/kinds/parameter';
import { changedSweep } from '../../network/sweep/grid';
import { captureTwoPort } from '../../state/analyser/capture';
import { connect, pause, resume, sweepOnce } from '../../state/analyser/session';
import { setAnalyser, useAnalyser } from '../../state/analyser/status';
import { setDesign, setView, useDesign } from '../../state/store';
import { download } from '../../ui/download';
import { IconButton } from '../../ui/IconButton';
import { Select } from '../../ui/Select';
import { X } from '../../ui/icons';
import { Calibrations } from './Calibrations';
import './analyser.css';

const AVERAGES = [1, 2, 4, 8, 16].map(
  (count) => [count, count === 1 ? 'No averaging' : `Mean of ${count}`] as const,
);

const RANGE_FIELDS = [
  ['start', 'Hz', POSITIVE],
  ['stop', 'Hz', POSITIVE],
  ['points', '', { min: 2, max: MOST_LIVE_POINTS, whole: true }],
] as const;

function Range() {
  const plan = useAnalyser((status) => status.plan);
  const own = useDesign('sweep');
  const shown = own ?? plan;
  if (!shown) return null;
  const { start, stop, points } = shown;
  const change = (part: Partial<Sweep>) => {
    setDesign({ sweep: changedSweep({ start, stop, points, isLog: false }, part) });
    setView({ shownSpan: null });
  };
  return (
    <div className="analyser-range">
      {RANGE_FIELDS.map(([key, unit, domain]) => (
        <RealField
          key={key}
          name={`Analyser ${key}`}
          unit={unit}
          domain={domain}
          value={shown[key]}
          onChange={(value) => change({ [key]: value })}
        />
      ))}
      <span>from</span>
      <span>to</span>
      <span>points</span>
    </div>
  );
}

function Sweeping({ device }: { device: Device }) {
  const [phase, averaging, byDevice] = useAnalyser(
    useShallow((status) => [status.phase, status.averaging, status.correction?.byDevice] as const),
  );
  return (
    <>
      <p className="card-note">
        {device.name}
        {device.firmware && `, firmware ${device.firmware}`}
      </p>
      <Range />
      <div className="row wrap">
        <button className="outlined" onClick={phase === 'live' ? pause : resume}>
          {phase === 'live' ? 'Pause' : 'Resume'}
        </button>
        <button className="outlined" onClick={() => void sweepOnce()}>
          Single sweep
        </button>
        <Select
          label="Averaging"
          options={AVERAGES}
          value={averaging}
          onChange={(count) => setAnalyser({ averaging: count })}
        />
        <button
          className="outlined"
          title="As a two-port, measured one way"
          onClick={() => void captureTwoPort()}
        >
          Capture S₂₁
        </button>
      </div>
      {byDevice && (
        <p className="card-note">
          The device does not tell its calibration’s range, and gives no warning outside it. Save
          that calibration on the device first, or old firmware drops it.
        </p>
      )}
    </>
  );
}

/** It lies at the top of the editor, so that the network and all the views stay in use. */
export default function AnalyserPanel() {
  const [phase, device, log] = useAnalyser(
    useShallow((status) => [status.phase, status.device, status.log] as const),
  );
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    panel.current?.scrollIntoView({ block: 'nearest' });
    panel.current?.focus({ preventScroll: true });
  }, []);
  const isOn = phase === 'live' || phase === 'paused';

  return (
    <section ref={panel} tabIndex={-1} className="card analyser" aria-label="Analyser">
      <div className="row card-header">
        <h2>Analyser</h2>
        <span className="spacer" />
        <IconButton
          label="Close the analyser’s panel"
          onClick={() => setAnalyser({ isPanelOpen: false })}
        >
          <X />
        </IconButton>
      </div>
      <div className="card-more">
        {!navigator.serial && (
          <p className="card-warning" role="status">
            {NO_SERIAL}
          </p>
        )}
        {navigator.serial && !isOn && (
          <>
            <p>Plug in a NanoVNA or a LiteVNA, and its measurement becomes the load.</p>
            <button
              className="primary"
              aria-disabled={phase !== 'off'}
              onClick={() => void connect()}
            >
              {phase === 'off' ? 'Connect' : 'Please wait…'}
            </button>
          </>
        )}
        {isOn && device && <Sweeping device={device} />}
        {navigator.serial && <Calibrations device={isOn ? device : undefined} />}
        <p className="card-note">
          This has been tried only against simulators, never on a real device. It sends nothing that
          changes what the device has saved.
          {log && (
            <>
              {' '}
              To report what yours did,{' '}
              <button
                className="link"
                onClick={() => download('smith-sphere-analyser-log.txt', log.text())}
              >
                save the log
              </button>
              .
            </>
          )}
        </p>
      </div>
    </section>
  );
}

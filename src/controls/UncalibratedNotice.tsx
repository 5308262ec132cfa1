import { isMeasured } from '../network/circuit/measured';
import { useAnalyser } from '../state/analyser/status';
import { useStore } from '../state/store';

/** For a sweep that has stayed as the load. */
export function UncalibratedNotice() {
  const isRaw = useStore(({ design: { load } }) => isMeasured(load) && load.file.isUncalibrated);
  const isConnected = useAnalyser(({ phase }) => phase !== 'off');
  return (
    isRaw &&
    !isConnected && (
      <p className="card-warning" role="status">
        The load was measured with no calibration, so these are not true impedances.
      </p>
    )
  );
}

import { useShallow } from 'zustand/react/shallow';
import { correctionText } from '../analyser/words';
import { disconnect } from '../state/analyser/session';
import { useAnalyser } from '../state/analyser/status';

import './live-strip.css';

const PHASES = {
  off: '',
  connecting: 'Connecting…',
  live: 'Live',
  paused: 'Paused',
  leaving: 'Leaving…',
};

/** The Load card's head while an analyser is connected. It stays in sight, however the editor is scrolled, and in Match. */
export default function LiveStrip() {
  const { phase, device, correction, isWarning, note, warning, isStill } = useAnalyser(
    useShallow(({ phase, device, correction, note, warning, isAnswering }) => ({
      warning,
      isStill: phase === 'live' && (!isAnswering || !correction),
      phase,
      device,
      note,
      isWarning:
        correction && Boolean(correction.unused ?? !(correction.ours ?? correction.byDevice)),
      correction: correction && correctionText(correction),
    })),
  );

  return (
    <div className="live-strip" data-phase={isStill ? 'connecting' : phase}>
      <div className="row">
        <h2>Load</h2>
        <span className="live-lamp" aria-hidden />
        <p className="spacer file-name" role="status">
          {isStill ? 'Waiting for data' : PHASES[phase]}
          {device && ` · ${device.name}`}
        </p>
        <button className="outlined" disabled={phase === 'leaving'} onClick={disconnect}>
          Disconnect
        </button>
      </div>
      {correction && (
        <p className={isWarning ? 'card-warning' : 'card-note'} role="status">
          {correction}
        </p>
      )}
      {(note || warning) && (
        <p className="card-warning" role="status">
          {note} {warning}
        </p>
      )}
    </div>
  );
}

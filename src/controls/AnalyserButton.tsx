import { setAnalyser } from '../state/analyser/status';
import { closeDialog } from '../state/dialogs';
import { leaveLesson } from '../state/lesson';
import { setView } from '../state/store';

function showAnalyser() {
  leaveLesson();
  closeDialog();
  setView({ full: null });
  setAnalyser({ isPanelOpen: true });
  document.querySelector('.analyser')?.scrollIntoView({ block: 'nearest' });
}

/** In the toolbar where that has room, and else in the editor. */
export const AnalyserButton = () => (
  <button className="analyser-button" onClick={showAnalyser}>
    Analyser…
  </button>
);

import { spiceOf } from '../files/writers/spice';
import { exportName, withNameAndNotes } from '../state/export-name';
import { showStatus } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

export function saveSpice() {
  const { text, notes } = spiceOf(useStore.getState().design);
  download(exportName('network.cir'), withNameAndNotes(text, '*'));
  showStatus({
    title:
      notes.length > 0
        ? 'The subcircuit is saved, with limits.'
        : 'The subcircuit is saved, with every element.',
    details: notes,
  });
}

import { spiceOf } from '../files/writers/spice';
import { withNameAndNotes } from '../library/exports';
import { exportName } from '../state/export-name';
import { showStatus } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

export function saveSpice() {
  const { design, view } = useStore.getState();
  const { text, notes } = spiceOf(design);
  download(exportName('network.cir'), withNameAndNotes(text, '*', view));
  showStatus({
    title:
      notes.length > 0
        ? 'The subcircuit is saved, with limits.'
        : 'The subcircuit is saved, with every element.',
    details: notes,
  });
}

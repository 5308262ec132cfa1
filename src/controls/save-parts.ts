import { orderCsv, orderNotes } from '../files/writers/order';
import { leftOutOfList } from '../files/writers/parts-list';
import type { Snapshot } from '../link/link';
import { exportName } from '../state/export-name';
import { showStatus } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

export function saveList(
  name: string,
  type: string,
  write: (snapshot: Snapshot) => string,
  notes: readonly string[] = [],
) {
  const state = useStore.getState();
  download(exportName(name), `\ufeff${write(state)}`, type);
  const details = [...leftOutOfList(state.design), ...notes];
  if (details.length > 0) showStatus({ title: 'The parts list is saved.', details });
}

export const saveOrder = () =>
  saveList(
    'parts.csv',
    'text/csv',
    ({ design }) => orderCsv(design),
    orderNotes(useStore.getState().design),
  );

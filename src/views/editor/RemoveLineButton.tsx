import { openDialog } from '../../state/dialogs';

export const RemoveLineButton = () => (
  <button
    className="outlined"
    title="For a load that was measured through a cable or an adapter"
    aria-haspopup="dialog"
    onClick={() => openDialog('remove-line')}
  >
    Remove a line…
  </button>
);

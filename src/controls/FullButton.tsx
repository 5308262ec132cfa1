import type { Pane } from '../link/view';
import { setView, useView } from '../state/store';
import { IconButton } from '../ui/IconButton';
import { Maximize2, Minimize2 } from '../ui/icons';

export function FullButton({ pane }: { readonly pane: Pane }) {
  const isFull = useView('full') === pane;
  return (
    <IconButton
      className={isFull ? 'icon arranges' : 'icon arranges quiet'}
      label={isFull ? 'Show all views' : `Fill the window with the ${pane}`}
      onClick={() => setView({ full: isFull ? null : pane })}
    >
      {isFull ? <Minimize2 /> : <Maximize2 />}
    </IconButton>
  );
}

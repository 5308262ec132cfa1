import { setView, useView } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { ArrowLeftRight } from '../../ui/icons';

export function SwapButton() {
  const lead = useView('lead');
  return (
    <IconButton
      className="icon arranges"
      label="Swap the sphere and the plane"
      onClick={() => setView({ lead: lead === 'plane' ? 'sphere' : 'plane' })}
    >
      <ArrowLeftRight />
    </IconButton>
  );
}

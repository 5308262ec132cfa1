import { openManual } from '../state/dialogs';
import { IconButton } from '../ui/IconButton';
import { CircleHelp } from '../ui/icons';

/** It opens the manual at the section on what it stands in. */
export const ManualButton = () => (
  <IconButton
    label="Read about this in the manual"
    aria-haspopup="dialog"
    onClick={({ currentTarget }) => openManual(currentTarget)}
  >
    <CircleHelp />
  </IconButton>
);

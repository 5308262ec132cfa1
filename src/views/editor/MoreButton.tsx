import { IconButton } from '../../ui/IconButton';
import { ChevronDown, ChevronUp } from '../../ui/icons';

interface Props {
  readonly name: string;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
}

export function MoreButton({ name, isOpen, setOpen }: Props) {
  return (
    <IconButton
      label={`More settings for ${name}`}
      title="More settings"
      aria-expanded={isOpen}
      onClick={() => setOpen(!isOpen)}
    >
      {isOpen ? <ChevronUp /> : <ChevronDown />}
    </IconButton>
  );
}

import * as Popover from '@radix-ui/react-popover';
import type { ReactNode, RefObject } from 'react';
import { belongingTo } from '../../ui/popup';

interface Props {
  readonly name: string;
  readonly button: RefObject<HTMLButtonElement | null>;
  readonly close: () => void;
  readonly children: ReactNode;
}

/** A part's card, under the part. */
export default function CardPopup({ name, button, close, children }: Props) {
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor virtualRef={button as RefObject<HTMLButtonElement>} />
      <Popover.Portal container={document.querySelector('main')}>
        <Popover.Content
          className="card-popup"
          aria-label={name}
          sideOffset={4}
          collisionPadding={8}
          {...belongingTo(button)}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

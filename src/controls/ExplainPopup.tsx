import * as Popover from '@radix-ui/react-popover';
import type { RefObject } from 'react';
import { GLOSSARY, type Term } from '../text/glossary';
import { GlossaryEntry } from './GlossaryEntry';
import { belongingTo } from '../ui/popup';

interface Props {
  readonly term: Term;
  readonly button: RefObject<HTMLButtonElement | null>;
  readonly close: () => void;
}

export default function ExplainPopup({ term, button, close }: Props) {
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor virtualRef={button as RefObject<HTMLButtonElement>} />
      <Popover.Portal container={document.querySelector('main')}>
        <Popover.Content
          className="menu explanation"
          aria-label={GLOSSARY[term].name.replace('_', '')}
          side="top"
          sideOffset={6}
          collisionPadding={8}
          {...belongingTo(button)}
        >
          <GlossaryEntry term={term} onLeave={close} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

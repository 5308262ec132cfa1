import { useRef, useState, type ReactNode } from 'react';
import type { Term } from '../text/glossary';
import { hoverProps } from '../ui/hover-group';
import { lazyPart } from '../ui/lazy-part';

const ExplainPopup = lazyPart(() => import('./ExplainPopup'));

/** A word that says what it means when it is pressed. */
export function Explain({ term, children }: { term: Term; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <>
      <button
        ref={button}
        className="explain"
        title="What is this?"
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        {...hoverProps(term)}
      >
        {children}
      </button>

      {isOpen && <ExplainPopup term={term} button={button} close={() => setOpen(false)} />}
    </>
  );
}

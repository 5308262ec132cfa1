import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import type { MenuEntry } from './MenuPopup';

const loadPopup = () => import('./MenuPopup');
const MenuPopup = lazy(loadPopup);

interface Props {
  readonly label: string;
  /** Shown in place of the label. */
  readonly icon?: ReactNode;
  /** Called while the menu is open. */
  readonly entries: () => readonly MenuEntry[];
}

/** The button is there from the start; the code of the popup arrives when it is first wanted. */
export function Menu({ label, icon, entries }: Props) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <span className="menu-anchor">
      <button
        ref={button}
        className={icon ? 'icon' : undefined}
        aria-label={icon ? label : undefined}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onPointerEnter={() => void loadPopup()}
        onClick={() => setOpen(!isOpen)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        {icon ?? label}
        {!icon && <ChevronDown />}
      </button>
      {isOpen && (
        <Suspense>
          <MenuPopup
            label={label}
            entries={entries()}
            button={button}
            close={() => setOpen(false)}
          />
        </Suspense>
      )}
    </span>
  );
}

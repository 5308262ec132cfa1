import { useRef, useState, type ReactNode } from 'react';
import { ChevronDown } from './icons';
import { host } from './host';
import type { MenuEntry } from './MenuPopup';

type ListEntries = () => readonly MenuEntry[];

const loadPopup = () => import('./MenuPopup');

/** For entries whose code the first screen does without. It arrives with the popup's. */
export const fetchedEntries = (loadEntries: () => Promise<{ entries: ListEntries }>) => ({
  load: async () => Object.assign({}, ...(await Promise.all([loadPopup(), loadEntries()]))) as Code,
});

type Code = Awaited<ReturnType<typeof loadPopup>> & { readonly entries?: ListEntries };

interface Props {
  readonly label: string;
  /** Shown in place of the label. */
  readonly icon?: ReactNode;
  /** Called while the menu is open. */
  readonly entries: ListEntries | ReturnType<typeof fetchedEntries>;
}

/** The button is there from the start; the code of the popup arrives when it is first wanted. */
export function Menu({ label, icon, entries }: Props) {
  const [opened, setOpened] = useState<Code>();
  const button = useRef<HTMLButtonElement>(null);
  const load = 'load' in entries ? entries.load : loadPopup;
  const open = () => host.loadThen<Code>(load, setOpened);
  const close = () => setOpened(undefined);
  return (
    <span className="menu-anchor">
      <button
        ref={button}
        className={icon ? 'icon' : undefined}
        aria-label={icon ? label : undefined}
        aria-haspopup="menu"
        aria-expanded={opened !== undefined}
        onPointerEnter={() => host.prefetch(load)}
        onClick={opened ? close : open}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          open();
        }}
      >
        {icon ?? label}
        {!icon && <ChevronDown />}
      </button>
      {opened && (
        <opened.default
          {...{ label, button, close }}
          entries={('load' in entries ? opened.entries! : entries)()}
        />
      )}
    </span>
  );
}

import * as Dropdown from '@radix-ui/react-dropdown-menu';
import type { RefObject } from 'react';
import { Check } from './icons';
import { belongingTo } from './popup';

interface Item {
  readonly label: string;
  readonly hint?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly run: () => void;
}

/** A string is a heading. */
export type MenuEntry = string | Item;

export interface PopupProps {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
  readonly button: RefObject<HTMLButtonElement | null>;
  readonly close: () => void;
}

function MenuItem({ label, hint, checked, disabled, run }: Item) {
  const text = (
    <>
      {label}
      {hint && <small aria-hidden>{hint}</small>}
    </>
  );
  const common = { disabled, 'aria-description': hint };
  if (checked === undefined) {
    return (
      <Dropdown.Item {...common} onSelect={run}>
        {text}
      </Dropdown.Item>
    );
  }
  return (
    <Dropdown.CheckboxItem {...common} checked={checked} onCheckedChange={run}>
      {checked && <Check />}
      {text}
    </Dropdown.CheckboxItem>
  );
}

export default function MenuPopup({ label, entries, button, close }: PopupProps) {
  return (
    <Dropdown.Root open modal={false} onOpenChange={close}>
      <Dropdown.Trigger asChild>
        <span aria-hidden />
      </Dropdown.Trigger>
      <Dropdown.Portal
        container={button.current?.closest('dialog') ?? document.querySelector('main')}
      >
        <Dropdown.Content
          className="menu"
          aria-label={label}
          aria-labelledby={undefined}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          loop
          {...belongingTo(button)}
        >
          {entries.map((entry) =>
            typeof entry === 'string' ? (
              <Dropdown.Label key={`heading ${entry}`} className="menu-heading">
                {entry}
              </Dropdown.Label>
            ) : (
              <MenuItem key={entry.label} {...entry} />
            ),
          )}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

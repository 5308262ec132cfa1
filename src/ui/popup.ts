import type { RefObject } from 'react';

/** For a menu's item that leads somewhere else. The menu gives the focus back to its button first. */
export const focusAfterMenu = (selector: string) =>
  requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());

/** For a Radix popup whose button is ours: the button closes it itself, and gets the focus back. */
export const belongingTo = (button: RefObject<HTMLButtonElement | null>) => ({
  onInteractOutside(event: Event) {
    if (button.current?.contains(event.target as Node)) event.preventDefault();
  },
  onCloseAutoFocus(event: Event) {
    event.preventDefault();
    if (document.activeElement === document.body) button.current?.focus();
  },
});

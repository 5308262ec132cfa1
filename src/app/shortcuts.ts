import { openManual } from '../state/dialogs';
import { redo, setView, undo, useStore } from '../state/store';

export function onShortcut(event: KeyboardEvent) {
  const target = event.target as Element;
  if (event.key === 'F1') return (event.preventDefault(), openManual(target));
  // Text that is being typed has its own undo, and menus and dialogs their own Escape.
  if (event.defaultPrevented || target.closest('[data-editing], textarea, dialog:modal')) return;
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)();
  } else if (key === '?' && !target.closest('input[type=text]')) openManual('keys');
  else if (key === 'escape' && !target.closest('dialog')) {
    const { full, selected } = useStore.getState().view;
    if (full) setView({ full: null });
    else if (selected !== null) setView({ selected: null });
  }
}

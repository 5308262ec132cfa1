import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { closeDialog } from '../state/dialogs';
import { IconButton } from './IconButton';
import './dialog.css';

interface Props {
  readonly title: string;
  /** Lies over the editor and leaves the views in use. */
  readonly isDocked?: boolean;
  readonly children: ReactNode;
}

export function Dialog({ title, isDocked, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    if (isDocked) element?.show();
    else element?.showModal();
    return () => element?.close();
  }, [isDocked]);
  return (
    <dialog
      ref={dialog}
      className={isDocked ? 'docked' : undefined}
      aria-labelledby={id}
      onCancel={({ target }) => target === dialog.current && closeDialog()}
      onKeyDown={({ key, defaultPrevented }) =>
        key === 'Escape' && isDocked && !defaultPrevented && closeDialog()
      }
    >
      <div className="row dialog-header">
        <h2 id={id}>{title}</h2>
        <span className="spacer" />
        <IconButton label="Close" onClick={closeDialog}>
          <X />
        </IconButton>
      </div>
      {children}
    </dialog>
  );
}

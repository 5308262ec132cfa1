import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { closeDialog } from '../state/dialogs';
import { ManualButton } from './ManualButton';
import { CrossButton } from './CrossButton';
import './dialog.css';

interface Props {
  readonly title: string;
  /** Lies over the editor and leaves the views in use. */
  readonly isDocked?: boolean;
  readonly className?: string;
  /** Its section of the manual: a page's name, and perhaps `#` and a heading. */
  readonly manual?: string;
  /** For a dialog that may lie over another. */
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Dialog({
  title,
  isDocked,
  className,
  manual,
  onClose = closeDialog,
  children,
}: Props) {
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
      className={isDocked ? 'docked' : className}
      aria-labelledby={id}
      data-manual={manual}
      onCancel={({ target }) => target === dialog.current && onClose()}
      onKeyDown={({ key, defaultPrevented, target }) =>
        key === 'Escape' &&
        isDocked &&
        !defaultPrevented &&
        (target as Element).closest('dialog') === dialog.current &&
        onClose()
      }
    >
      <div className="row dialog-header">
        <h2 id={id}>{title}</h2>
        <span className="spacer" />
        {manual && <ManualButton />}
        <CrossButton label="Close" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}

import { useEffect, useRef, useState } from 'react';
import { duplicateDesign, renameDesign } from '../../state/designs/editing';
import { isOnShow } from '../../state/designs/keeper';
import type { KeptDesign } from '../../state/designs/shelf';
import { closeDialog } from '../../state/dialogs';
import { openLink } from '../../state/open-link';
import { Field } from '../../ui/Field';
import { IconButton } from '../../ui/IconButton';
import { Copy, Pencil, Trash2 } from '../../ui/icons';
import { useSketch } from './sketch';
import { Thumbnail } from './Thumbnail';

const whenText = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface Props {
  readonly design: KeptDesign;
  readonly title: string;
  readonly onDelete: () => void;
}

export function DesignRow({ design, title, onDelete }: Props) {
  const { link, changedAt } = design;
  const isPresent = isOnShow(design);
  const sketch = useSketch(link);
  const [isRenaming, setRenaming] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => row.current?.querySelector('input')?.focus(), [isRenaming]);
  const open = () => {
    closeDialog();
    if (!isPresent) void openLink(link);
  };
  const rename = (typed: string) => {
    renameDesign(design, typed);
    setRenaming(false);
    row.current?.querySelector<HTMLElement>('[title=Rename]')?.focus();
  };
  return (
    <li ref={row} aria-current={isPresent || undefined}>
      {isRenaming ? (
        <div className="design">
          <Thumbnail sketch={sketch} />
          <Field name={`New name for ${title}`} text={title} onCommit={rename} />
        </div>
      ) : (
        <button className="design" aria-label={`Open ${title}`} onClick={open}>
          <Thumbnail sketch={sketch} />
          <span>
            <strong>{title}</strong>
            <small>{sketch?.summary ?? '…'}</small>
            <small>
              {whenText(changedAt)}
              {isPresent && ' · open now'}
            </small>
          </span>
        </button>
      )}
      <IconButton label={`Rename ${title}`} title="Rename" onClick={() => setRenaming(!isRenaming)}>
        <Pencil />
      </IconButton>
      <IconButton
        label={`Duplicate ${title}`}
        title="Duplicate"
        onClick={() => duplicateDesign(design)}
      >
        <Copy />
      </IconButton>
      <IconButton label={`Delete ${title}`} title="Delete" onClick={onDelete}>
        <Trash2 />
      </IconButton>
    </li>
  );
}

import { useEffect, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp } from '../math/rounding';
import { ARROWS, dragUntilRelease } from './drag';
import { watchSize } from './use-size';

interface Props {
  readonly label: string;
  /** Selects the pane that it sizes. */
  readonly pane: string;
  /** Which of that pane's edges it is. */
  readonly edge: 'left' | 'right' | 'top' | 'bottom';
  readonly least: number;
  /** The greatest size, as a share of the window. */
  readonly share: number;
  /** Without a size, the pane goes back to its default. */
  readonly onResize: (size?: number) => void;
}

const KEY_PIXELS = 16;

/** A pane's edge, to be dragged or moved by the arrow keys. A double click or Enter resets it. */
export function Splitter({ label, pane, edge, least, share, onResize }: Props) {
  const [size, setSize] = useState(least);
  const isUpright = edge === 'left' || edge === 'right';
  const sign = edge === 'right' || edge === 'bottom' ? 1 : -1;
  useEffect(() => {
    const element = document.querySelector<HTMLElement>(pane);
    if (!element) return;
    return watchSize(element, () =>
      setSize(isUpright ? element.offsetWidth : element.offsetHeight),
    );
  }, [pane, isUpright]);
  const most = Math.round(share * (isUpright ? innerWidth : innerHeight));
  const resize = (wanted: number) => onResize(Math.round(clamp(wanted, least, most)));
  const placeOf = ({ clientX, clientY }: { clientX: number; clientY: number }) =>
    sign * (isUpright ? clientX : clientY);
  const grab = (down: PointerEvent) => {
    if (down.button === 0)
      dragUntilRelease({ down, onMove: (moved) => resize(size + placeOf(moved) - placeOf(down)) });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = ARROWS[event.key]?.[isUpright ? 0 : 1];
    if (step) resize(size + sign * step * KEY_PIXELS);
    else if (event.key === 'Home' || event.key === 'End')
      resize(event.key === 'Home' ? least : most);
    else if (event.key === 'Enter') onResize();
    else return;
    event.preventDefault();
  };
  return (
    <div
      className={`splitter ${edge}`}
      role="separator"
      tabIndex={0}
      title="Drag to resize. A double click resets it."
      aria-label={label}
      aria-orientation={isUpright ? 'vertical' : 'horizontal'}
      aria-valuemin={least}
      aria-valuemax={Math.max(most, size)}
      aria-valuenow={size}
      onPointerDown={grab}
      onDoubleClick={() => onResize()}
      onKeyDown={onKeyDown}
    />
  );
}

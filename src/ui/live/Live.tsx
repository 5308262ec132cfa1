import { useRef, type ElementType, type JSX, type ReactNode } from 'react';
import type { State } from '../host';
import { patch, type Drawn } from './patch';
import { useLive } from './use-live';

type Props<Tag extends keyof JSX.IntrinsicElements> = Omit<
  JSX.IntrinsicElements[Tag],
  'children' | 'ref'
> & {
  /** Without a tag, its content is laid out as if it stood in the parent itself. */
  readonly as?: Tag;
  readonly children: (state: State) => ReactNode;
};

/** An element that React makes, with content that follows the store without React. See `patch`. */
export function Live<Tag extends keyof JSX.IntrinsicElements = 'div'>({
  as,
  children,
  ...attributes
}: Props<Tag>) {
  const ref = useRef<Element>(null);
  const drawn = useRef<Drawn[]>([]);
  useLive(ref, (state, node) => (drawn.current = patch(node, drawn.current, children(state))));
  const Host = (as ?? 'div') as ElementType;
  return <Host ref={ref} className={as ? undefined : 'contents'} {...attributes} />;
}

import { hover, useStore } from '../state/store';

export const hoverProps = (subject: string | undefined) =>
  subject ? { onPointerEnter: () => hover(subject), onPointerLeave: () => hover(null) } : {};

/** Joins a part of the page to the marks of one subject, so that they light up together. */
export function useSubject(subject: string | undefined) {
  const isLit = useStore(({ hovered }) => hovered === subject);
  return { isLit, hoverProps: hoverProps(subject) };
}

import { hover, useStore } from '../state/store';

export const hoverProps = (hoverGroup: string | undefined) =>
  hoverGroup ? { onPointerEnter: () => hover(hoverGroup), onPointerLeave: () => hover(null) } : {};

/** Joins a part of the page to the marks of one hover group, so that they light up together. */
export function useHoverGroup(hoverGroup: string | undefined) {
  const isLit = useStore(({ hovered }) => hovered === hoverGroup);
  return { isLit, hoverProps: hoverProps(hoverGroup) };
}

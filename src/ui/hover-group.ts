import { useStore } from 'zustand';
import { host } from './host';

export const hoverProps = (hoverGroup: string | undefined) =>
  hoverGroup
    ? { onPointerEnter: () => host.hover(hoverGroup), onPointerLeave: () => host.hover(null) }
    : {};

/** Joins a part of the page to the marks of one hover group, so that they light up together. */
export function useHoverGroup(hoverGroup: string | undefined) {
  const isLit = useStore(host.store, ({ hovered }) => hovered === hoverGroup);
  return { isLit, hoverProps: hoverProps(hoverGroup) };
}

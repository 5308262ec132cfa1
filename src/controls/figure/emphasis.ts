import { elementHoverGroup, type Mark } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import { useStore, type State } from '../../state/store';

/** The hover group that stands out: the one under the pointer, or else the selected element. */
export const litGroup = ({ hovered, view: { selected } }: State) =>
  hovered ?? (selected === null ? null : elementHoverGroup(selected));

export const useLitGroup = () => useStore(litGroup);

export const strokeWidth = (mark: Mark, lit: string | null) =>
  (lookOf(mark).width ?? 1) + (mark.hoverGroup === lit ? 1.75 : 0);

/** For a curve of an earlier design, while the worker catches up. */
export const LATE_OPACITY = 0.25;

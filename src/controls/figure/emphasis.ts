import { elementSubject, type Mark } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import { useStore, type State } from '../../state/store';

/** The subject that stands out: the one under the pointer, or else the selected element. */
export const litSubject = ({ hovered, view: { selected } }: State) =>
  hovered ?? (selected === null ? null : elementSubject(selected));

export const useLitSubject = () => useStore(litSubject);

export const strokeWidth = (mark: Mark, lit: string | null) =>
  (lookOf(mark).width ?? 1) + (mark.subject === lit ? 1.75 : 0);

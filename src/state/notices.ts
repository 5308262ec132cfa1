import { create } from 'zustand';
import { liveData } from './analyser/status';
import { useStore, type State } from './store';

export interface Action {
  readonly label: string;
  readonly run: () => void;
  /** It is offered for as long as this is true. */
  readonly holds?: (state: State) => boolean;
}

export interface Notice {
  readonly title: string;
  readonly details?: readonly string[];
  /** From 0 to 1. */
  readonly progress?: number;
  readonly actions?: readonly Action[];
  /** It replaces a notice on the same topic. Those with no topic and no action replace each other. */
  readonly topic?: string;
  /** It goes when this is no longer true. */
  readonly holds?: (state: State) => boolean;
  /** What else ends it. Unless given: an edit, or with an action or a cause, another design. */
  readonly endsWith?: 'edit' | 'design' | 'nothing';
}

export interface ShownNotice extends Notice {
  /** An alert is a refusal or a failure; a status is anything else. */
  readonly role: 'alert' | 'status';
  readonly topic: string;
}

export const useNotices = create<readonly ShownNotice[]>(() => []);

export function withdraw(topic: string) {
  const all = useNotices.getState();
  const others = all.filter((notice) => notice.topic !== topic);
  if (others.length < all.length) useNotices.setState(others, true);
}

function show(role: ShownNotice['role'], notice: Notice) {
  const hasAction = Boolean(notice.actions?.length);
  const {
    topic = hasAction ? notice.title : role,
    endsWith = hasAction || notice.holds ? 'design' : 'edit',
  } = notice;
  const others = useNotices.getState().filter((other) => other.topic !== topic);
  useNotices.setState([...others, { ...notice, role, topic, endsWith }], true);
}

export const showAlert = (notice: Notice) => show('alert', notice);
export const showStatus = (notice: Notice) => show('status', notice);

/** The notice with the actions that still hold, or nothing if it is no longer true. */
function whatRemains(notice: ShownNotice, now: State, old: State): ShownNotice | [] {
  const isAnother = now.opened !== old.opened || now.visit !== old.visit;
  const isEdit = now.design !== old.design && !liveData.isArriving;
  const hasEnded = { edit: isEdit, design: isAnother, nothing: false }[notice.endsWith!];
  if (hasEnded || notice.holds?.(now) === false) return [];
  const actions = notice.actions?.filter(({ holds }) => holds?.(now) !== false);
  if (actions?.length === notice.actions?.length) return notice;
  return actions?.length ? { ...notice, actions } : [];
}

useStore.subscribe((now, old) => {
  const all = useNotices.getState();
  if (all.length === 0) return;
  const remaining = all.flatMap((notice) => whatRemains(notice, now, old));
  if (all.some((notice, k) => notice !== remaining[k])) useNotices.setState(remaining, true);
});

import { create } from 'zustand';

export type DialogName =
  | 'three-measurements'
  | 'match'
  | 'band'
  | 'optimise'
  | 'amplifier'
  | 'parts'
  | 'designs'
  | 'embed'
  | 'part'
  | 'medium'
  | 'filter'
  | 'wind'
  | 'fit'
  | 'report'
  | 'worked'
  | 'remove-line';

/** The ways into Match, which lies over the editor. */
export const MATCH_DIALOGS: readonly (DialogName | null)[] = [
  'match',
  'band',
  'optimise',
  'parts',
  'amplifier',
];

export const useDialog = create<DialogName | null>(() => null);

let opener: HTMLElement | null = null;

/** The report takes the whole window, so Match comes back after it. */
let covered: DialogName | null = null;

export function openDialog(name: DialogName) {
  const old = useDialog.getState();
  if (MATCH_DIALOGS.includes(old)) covered = name === 'report' ? old : null;
  // A menu's item is about to go, so the menu's button stands in for it.
  if (!old) opener = document.querySelector('[aria-haspopup=menu][aria-expanded=true], :focus');
  useDialog.setState(name, true);
}

/** Whether Optimise or Snap is to start as soon as its tab is open. */
export const useTuningRequest = create(() => false);

export function closeDialog() {
  if (!useDialog.getState()) return;
  useDialog.setState(covered, true);
  covered = null;
  // By then the page under the dialog takes the focus again.
  queueMicrotask(() => opener?.focus({ preventScroll: true }));
}

/**
 * What the manual was opened for: a section such as `matching#the-search`, a control, or with '' the
 * place where it was left. It can lie over any dialog.
 */
export const useManual = create<{ wanted?: string | Element }>(() => ({
  wanted: new URLSearchParams(globalThis.location?.search).get('manual') ?? undefined,
}));

export const openManual = (wanted: string | Element = '') => useManual.setState({ wanted });

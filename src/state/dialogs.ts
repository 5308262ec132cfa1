import { create } from 'zustand';
import type { Joint } from '../network/circuit/edits';
import type { Medium } from '../network/lines/line';
import type { Question } from '../files/columns/interpret';
import type { Columns } from '../files/columns/column-meaning';
import type { Element } from '../network/circuit/design';

export type QuestionName = 'loads' | 'goals' | 'parts';

const MATCH_TABS = ['match', 'band', 'optimise', 'parts', 'amplifier'] as const;

export type MatchTab = (typeof MATCH_TABS)[number];

/** Match lies over the editor. */
interface Match {
  readonly name: MatchTab;
  /** The question that is unfolded. */
  readonly question?: QuestionName | null;
  /** Optimise or Snap is to start as soon as its tab is open. */
  readonly starts?: boolean;
}

type PlainName =
  | 'three-measurements'
  | 'designs'
  | 'embed'
  | 'filter'
  | 'fit'
  | 'report'
  | 'worked'
  | 'remove-line';

/** The line whose medium is being chosen, or the place and the medium of a new one. */
export type MediumQuestion =
  { readonly id: number } | { readonly place?: number; readonly medium: Medium['medium'] };

/** One takes the place of another. */
type Main =
  | Match
  | { readonly name: PlainName }
  | { readonly name: 'wind'; readonly element: Element }
  | { readonly name: 'part'; readonly element: Element; readonly of: string; readonly joint: Joint }
  | { readonly name: 'medium'; readonly question: MediumQuestion };

export interface ColumnQuestion extends Question {
  readonly name: string;
  /** Null gives the file up. */
  readonly answer: (columns: Columns | null) => void;
}

/** These lie over another, which stays as it is. */
type Over =
  { readonly name: 'kits' } | { readonly name: 'columns'; readonly question: ColumnQuestion };

type Dialog = Main | Over;
export type DialogName = Main['name'];

/** The last lies on top. */
export const useDialogs = create<readonly Dialog[]>(() => []);

const isMain = (one: Dialog): one is Main => one.name !== 'kits' && one.name !== 'columns';
const isMatch = (one?: Dialog): one is Match => MATCH_TABS.some((name) => name === one?.name);
const mainOf = (open: readonly Dialog[]) => open.findLast(isMain);
const change = (next: (open: readonly Dialog[]) => readonly Dialog[]) =>
  useDialogs.setState(next, true);

export const useDialog = <Name extends Dialog['name']>(name: Name) =>
  useDialogs((open) => open.find((one): one is Dialog & { name: Name } => one.name === name));
export const useDialogName = () => useDialogs((open) => mainOf(open)?.name ?? null);
export const useMatch = <T>(select: (match?: Match) => T) =>
  useDialogs((open) => select(open.find(isMatch)));
export const useIsMatchOpen = () => useDialogs((open) => isMatch(mainOf(open)));

export const onDialogChange = (run: () => void) =>
  useDialogs.subscribe((open, old) => mainOf(open)?.name !== mainOf(old)?.name && run());

let opener: HTMLElement | null = null;

export function openDialog(asked: Main | PlainName | MatchTab) {
  const dialog = typeof asked === 'string' ? ({ name: asked } as Main) : asked;
  const open = useDialogs.getState();
  const match = open.find(isMatch);
  // A menu's item is about to go, so the menu's button stands in for it.
  if (!mainOf(open))
    opener = document.querySelector('[aria-haspopup=menu][aria-expanded=true], :focus');
  // The report takes the whole window, so Match comes back after it.
  const under = match && ['report', 'worked'].includes(dialog.name) ? [match] : [];
  const next = isMatch(dialog) ? { question: match?.question, ...dialog } : dialog;
  change(() => [...under, next, ...open.filter((one) => !isMain(one))]);
}

export function closeDialog() {
  const main = mainOf(useDialogs.getState());
  if (!main) return;
  change((open) => open.filter((one) => one !== main));
  // By then the page under the dialog takes the focus again.
  queueMicrotask(() => opener?.focus({ preventScroll: true }));
}

export const setMatch = (set: Omit<Match, 'name'>) =>
  change((open) => open.map((one) => (isMatch(one) ? { ...one, ...set } : one)));

export const unfold = (question: QuestionName | null) => setMatch({ question });
export const showQuestion = (question: QuestionName) => openDialog({ name: 'band', question });

const setOver = (name: Over['name'], over: Over | null) =>
  change((open) => [...open.filter((one) => one.name !== name), ...(over ? [over] : [])]);

export const showKitList = (isOpen: boolean) => setOver('kits', isOpen ? { name: 'kits' } : null);

export function askAboutColumns(name: string, question: Question): Promise<Columns | null> {
  for (const one of useDialogs.getState()) if (one.name === 'columns') one.question.answer(null);
  return new Promise((resolve) => {
    const answer = (columns: Columns | null) => {
      setOver('columns', null);
      resolve(columns);
    };
    setOver('columns', { name: 'columns', question: { ...question, name, answer } });
  });
}

/**
 * What the manual was opened for: a section such as `matching#the-search`, a control, or with '' the
 * place where it was left. It can lie over any dialog.
 */
export const useManual = create<{ wanted?: string | globalThis.Element }>(() => ({
  wanted: new URLSearchParams(globalThis.location?.search).get('manual') ?? undefined,
}));

export const openManual = (wanted: string | globalThis.Element = '') =>
  useManual.setState({ wanted });

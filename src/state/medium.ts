import { create } from 'zustand';
import type { Medium } from '../network/lines/line';
import { openDialog } from './dialogs';

/** The line whose medium is being chosen, or the place and the medium of a new one. */
export type MediumQuestion =
  { readonly id: number } | { readonly place?: number; readonly medium: Medium['medium'] };

export const useMediumQuestion = create<MediumQuestion>(() => ({ medium: 'cable' }));

export function chooseMedium(question: MediumQuestion) {
  useMediumQuestion.setState(question, true);
  openDialog('medium');
}

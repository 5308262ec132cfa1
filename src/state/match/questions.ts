import { create } from 'zustand';
import { openDialog } from '../dialogs';

export type QuestionName = 'loads' | 'goals' | 'parts';

/** The one of Match's questions that is unfolded. */
export const useOpenQuestion = create<QuestionName | null>(() => null);

export const unfold = (name: QuestionName | null) => useOpenQuestion.setState(name, true);

export function showQuestion(name: QuestionName) {
  unfold(name);
  openDialog('band');
}

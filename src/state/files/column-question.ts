import { create } from 'zustand';
import type { Question } from '../../files/columns/interpret';
import type { Columns } from '../../files/columns/column-meaning';

export interface ColumnQuestion extends Question {
  readonly name: string;
  /** Null gives the file up. */
  readonly answer: (columns: Columns | null) => void;
}

/** The table whose columns the user is being asked about. */
export const useColumnQuestion = create<ColumnQuestion | null>(() => null);

export function askAboutColumns(name: string, question: Question): Promise<Columns | null> {
  useColumnQuestion.getState()?.answer(null);
  return new Promise((resolve) => {
    const answer = (columns: Columns | null) => {
      useColumnQuestion.setState(null, true);
      resolve(columns);
    };
    useColumnQuestion.setState({ ...question, name, answer }, true);
  });
}

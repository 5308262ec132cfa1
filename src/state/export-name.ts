import { titleOf } from '../link/title';
import { fileStem } from '../text/file-name';
import { currentLink } from './current-link';
import { useStore } from './store';

/** `ending` says what the file is: "results.json". */
export const exportName = (ending: string) => `${fileStem(titleOf(currentLink()))}-${ending}`;

/** The design's name and notes as comment lines, to follow a file's first line. */
export function withNameAndNotes(text: string, commentMark: string): string {
  const { name, notes } = useStore.getState().view;
  // Behind a label, no word of the user's can be taken for a simulator's keyword.
  const lines = [
    ...(name ? [`Name: ${name}`] : []),
    ...(notes ? notes.split('\n').map((line) => `Note: ${line}`) : []),
  ];
  const afterFirst = text.indexOf('\n') + 1;
  const comments = lines.map((line) => `${commentMark} ${line}\n`).join('');
  return text.slice(0, afterFirst) + comments + text.slice(afterFirst);
}

import { titleOf } from '../link/title';
import { fileStem } from '../text/file-name';
import { currentLink } from './current-link';

/** `ending` says what the file is: "results.json". */
export const exportName = (ending: string) => `${fileStem(titleOf(currentLink()))}-${ending}`;

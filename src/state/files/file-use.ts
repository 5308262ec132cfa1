import type { DataContent } from '../../files/read-file';
import type { Notice } from '../notices';

/** What an opened file is for: its usual place in the design, another, or one that a function gives it. */
export type FileUse =
  'design' | 'source' | 'pin' | 'states' | ((opened: DataContent) => Notice | null);

let use: FileUse = 'design';

/** Opens the page's one file input. */
export function chooseFile(wanted: FileUse) {
  use = wanted;
  document.querySelector<HTMLInputElement>('input[type=file]')?.click();
}

/** For the input's next files only. */
export function takeFileUse(): FileUse {
  const taken = use;
  use = 'design';
  return taken;
}

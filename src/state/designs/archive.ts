import { writeDesignsFile, type DesignsFile } from '../../link/design-file';
import { dataNamedIn } from '../../link/link';
import { substanceOf } from '../../link/link-text';
import { counted } from '../../text/display';
import { keepInBrowser, recall } from '../files/browser-store';
import { isAllSaved, keptDesigns, newId, shelve } from './shelf';

/** The file's text, and the titles of the designs whose data the browser no longer has. */
export async function archiveAll() {
  const designs = keptDesigns();
  const needs = designs.map(({ link }) =>
    [...dataNamedIn(link)].flatMap(([id, packed]) => (packed === undefined ? id : [])),
  );
  const files = (await Promise.all([...new Set(needs.flat())].map(recall))).flatMap(
    (file) => file ?? [],
  );
  const isLost = (id: string) => !files.some((file) => file.id === id);
  return {
    text: writeDesignsFile({ designs, files }),
    incomplete: designs.filter((_, k) => needs[k]!.some(isLost)).map(({ title }) => title),
  };
}

/** Adds those that are not here, and replaces none. It returns what to tell the user. */
export async function restoreAll({ designs, files }: DesignsFile): Promise<string> {
  const hasData = await keepInBrowser(files);
  const present = new Set(keptDesigns().map(({ link }) => substanceOf(link)));
  const added = designs.filter(({ link }) => !present.has(substanceOf(link)));
  for (const design of added) shelve({ ...design, id: newId() });
  const others = designs.length - added.length;
  return [
    `Restored ${counted(added.length, 'design')}.`,
    others > 0 && `${others} ${others > 1 ? 'were' : 'was'} here already.`,
    !(hasData && isAllSaved()) && 'The browser would not store all of it, so keep the file.',
  ]
    .filter(Boolean)
    .join(' ');
}

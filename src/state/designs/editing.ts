import { withName } from '../../link/link-text';
import { MAX_LETTERS, tidyWords } from '../../link/names';
import { attempt, refuse } from '../../text/refusal';
import { setView } from '../store';
import { isOnShow } from './keeper';
import { keptDesigns, newId, shelve, type KeptDesign } from './shelf';

/** Throws a `Refusal` that is a whole sentence. */
export const typedWords = (field: 'name' | 'notes', typed: string) =>
  attempt(
    () => tidyWords(field, typed),
    (reason) => refuse(`That is too long: ${reason}.`),
  );

export function renameDesign(design: KeptDesign, typed: string) {
  const name = typedWords('name', typed) || refuse('Type a name.');
  if (isOnShow(design)) setView({ name });
  else shelve({ ...design, link: withName(design.link, name), title: name });
}

export function duplicateDesign({ link, title }: KeptDesign) {
  const stem = Array.from(title)
    .slice(0, MAX_LETTERS.name - 12)
    .join('');
  const taken = new Set(keptDesigns().map((design) => design.title));
  let name = `${stem} (copy)`;
  for (let count = 2; taken.has(name); count++) name = `${stem} (copy ${count})`;
  shelve({ id: newId(), link: withName(link, name), title: name, changedAt: Date.now() });
}

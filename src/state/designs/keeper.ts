import { readLink, type Link } from '../../link/link';
import { substanceOf } from '../../link/link-text';
import { titleOf } from '../../link/title';
import type { DataFile } from '../../network/data/data-file';
import { isMeasured } from '../../network/data/measured';
import type { Design } from '../../network/circuit/design';
import { fragmentOf } from '../current-link';
import { prefetch } from '../load-then';
import { setView, useStore } from '../store';
import {
  DESIGN_KEY,
  keptDesign,
  keptDesigns,
  newId,
  shelve,
  unshelve,
  type KeptDesign,
} from './shelf';

// One piece of work is one entry. An entry is known by what it says, not by who opened it: a reload,
// Back and a bookmark all find it again, and it is written over only by a change made from that state.

interface Work {
  /** The substance with which it was opened, if that was in no entry. */
  origin?: string;
  /** As it last was here. */
  link: Link;
  substance: string;
  /** Null if it has no entry, and undefined until that has been looked for. */
  id?: string | null;
  /** The substance that this tab last wrote or found there. */
  stored?: string;
  isEdited?: boolean;
}

let work: Work | undefined;

/** The entries that this page has worked on. */
const own = new Set<string>();

const entryWith = (substance: string) =>
  keptDesigns().find(({ link }) => substanceOf(link) === substance)?.id;

/** Of a lesson, only the reader's changes count. */
const keptPart = (link: Link): Link =>
  link.lesson ? { ...link, lesson: { ...link.lesson, isAlone: true } } : link;

const substanceOfPart = (link: Link) => substanceOf(fragmentOf(keptPart(link)).text);

/** A design has been opened. It gets no entry until it is changed. */
export function beginWork(link: Link) {
  work = { link, substance: substanceOfPart(link) };
}

/** The data that the user has opened, as against a live sweep or another reading of the same file. */
export const openedData = new WeakSet<DataFile>();

/** Another measurement is another job, so the one before it stays as it was. */
export function hasAnotherLoad({ load }: Design, { load: old }: Design) {
  if (!isMeasured(load)) return false;
  if (!isMeasured(old) || old.file.name !== load.file.name) return true;
  return old.file.id !== load.file.id && openedData.has(load.file);
}

export const isOnShow = ({ link }: KeptDesign) => substanceOf(link) === work?.substance;

/** The entry that the next change would go to, if there is one. */
function presentEntry(): string | null {
  if (!work) return null;
  if (work.id === undefined) {
    work.id = entryWith(work.substance) ?? null;
    work[work.id ? 'stored' : 'origin'] = work.substance;
  }
  const entry = work.id && keptDesign(work.id);
  return entry && substanceOf(entry.link) === work.stored ? entry.id : null;
}

function write(present: Work, id: string, changedAt = Date.now()) {
  const link = keptPart(present.link);
  Object.assign(present, { id, stored: present.substance });
  own.add(id);
  shelve({ id, link: fragmentOf(link).text, title: titleOf(link), changedAt });
}

export function keepWork(link: Link) {
  if (!work || link.view.embed) return;
  const { staged } = useStore.getState();
  const entry = presentEntry();
  if (entry) own.add(entry);
  // A lesson's steps share an entry, but for one that its reader has named.
  const leavesNamedStep =
    link.lesson?.page !== work.link.lesson?.page && /&lesson\.(name|notes)=/.test(work.substance);
  if (leavesNamedStep) work.id = null;
  const id = leavesNamedStep || hasAnotherLoad(link.design, work.link.design) ? null : entry;
  const substance = substanceOfPart(link);
  const isChanged = substance !== work.substance;
  const isStepAsSet =
    link.lesson &&
    (!staged ||
      substance ===
        substanceOfPart({ ...link, lesson: { ...link.lesson, work: link.lesson.work && staged } }));
  Object.assign(work, { link, substance });
  if (isStepAsSet) return;
  if (!isChanged) {
    if (id && work.stored === substance) write(work, id, keptDesign(id)!.changedAt);
    return;
  }
  // An undo can lead back to what was opened, or to what another entry holds.
  const twin = entryWith(substance);
  if (twin || substance === work.origin) {
    if (id && id !== twin) unshelve(id);
    Object.assign(work, { id: twin && own.has(twin) ? twin : null, stored: substance });
    return;
  }
  work.isEdited = true;
  write(work, id ?? newId());
  prefetch(async () => (await import('./persistence')).askToPersist());
}

/** Another tab has written this one's entry. A new name is taken over; other work here needs an entry of its own. */
export function onStorage({ key, newValue }: StorageEvent) {
  const entry = newValue && work?.id && key === DESIGN_KEY + work.id && keptDesign(work.id);
  if (!work || !entry || presentEntry()) return;
  const unnamed = (substance: string) => substance.replace(/&name=[^&]*/, '');
  if (unnamed(substanceOf(entry.link)) === unnamed(work.substance)) {
    work.stored = work.substance = substanceOf(entry.link);
    setView({ name: readLink(entry.link).view.name });
  } else if (work.isEdited) write(work, newId());
}

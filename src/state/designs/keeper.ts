import { readLink, type Link } from '../../link/link';
import { substanceOf } from '../../link/link-text';
import { titleOf } from '../../link/title';
import type { DataFile } from '../../network/data/data-file';
import { isMeasured } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { fragmentOf } from '../current-link';
import { prefetch } from '../load-then';
import { setView, useStore } from '../store';
import {
  DESIGN_KEY,
  designIn,
  keptDesign,
  keptDesigns,
  newId,
  shelve,
  unshelve,
  type KeptDesign,
} from './shelf';

// One piece of work is one entry. An entry is known by what it says, not by who opened it: a reload,
// Back and a bookmark all find it again, and it is written over only by a change made from that state.
// An edit that merely passes through what another entry holds leaves that entry alone.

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
  /** The entries that it has had. An undo may lead back to one. */
  readonly entries: Set<string>;
  /** The count of undos and redos at its last change. */
  travels: number;
}

let work: Work | undefined;

const entryWith = (substance: string) =>
  keptDesigns().find(({ link }) => substanceOf(link) === substance)?.id;

/** Of a lesson, only the reader's changes count. */
const keptPart = (link: Link): Link =>
  link.lesson ? { ...link, lesson: { ...link.lesson, isAlone: true } } : link;

const substanceOfPart = (link: Link) => substanceOf(fragmentOf(keptPart(link)).text);

/** A design has been opened. It gets no entry until it is changed. */
export function beginWork(link: Link) {
  const { travels } = useStore.getState();
  work = { link, substance: substanceOfPart(link), entries: new Set(), travels };
}

/** The data that the user has opened, as against a live sweep or another reading of the same file. */
export const openedData = new WeakSet<DataFile>();

/** Another measurement is another job, and so is none, so the one before it stays as it was. */
export function hasAnotherLoad({ load }: Design, { load: old }: Design) {
  if (!isMeasured(load)) return isMeasured(old);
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
  present.entries.add(id);
  shelve({ id, link: fragmentOf(link).text, title: titleOf(link), changedAt });
}

/** With `isBranch`, the entry stays as it is, and the work goes on in a new one. */
export function keepWork(link: Link, isBranch = false) {
  if (!work || link.view.embed) return;
  const { staged, travels } = useStore.getState();
  const entry = presentEntry();
  if (entry) work.entries.add(entry);
  const isUndo = travels !== work.travels;
  // A lesson's steps share an entry, but for one that its reader has named.
  const leavesNamedStep =
    link.lesson?.page !== work.link.lesson?.page && /&lesson\.(name|notes)=/.test(work.substance);
  if (leavesNamedStep) work.id = null;
  const isAnother = isBranch || leavesNamedStep || hasAnotherLoad(link.design, work.link.design);
  const id = isAnother ? null : entry;
  const substance = substanceOfPart(link);
  const isChanged = substance !== work.substance;
  const isStepAsSet =
    link.lesson &&
    (!staged ||
      substance ===
        substanceOfPart({ ...link, lesson: { ...link.lesson, work: link.lesson.work && staged } }));
  Object.assign(work, { link, substance, travels });
  if (isStepAsSet) return;
  if (!isChanged) {
    if (id && work.stored === substance) write(work, id, keptDesign(id)!.changedAt);
    return;
  }
  const twin = id ? undefined : entryWith(substance);
  const isAsOpened = substance === work.origin && (isUndo || !id);
  if (twin || isAsOpened) {
    // Another tab may have it on show. That keeps what is written over, but not what is deleted.
    if (id) write(work, id);
    if (id) unshelve(id);
    Object.assign(work, { id: twin && work.entries.has(twin) ? twin : null, stored: substance });
    return;
  }
  write(work, id ?? newId());
  prefetch(async () => (await import('./persistence')).askToPersist());
}

/** If another tab has written over this one's entry, a new name is taken over, and other work here gets an entry of its own. */
function keepWhatIsShown(written?: KeptDesign) {
  if (!work || !written || substanceOf(written.link) === work.stored) return;
  const unnamed = (substance: string) => substance.replace(/&name=[^&]*/, '');
  if (unnamed(substanceOf(written.link)) === unnamed(work.substance)) {
    work.stored = work.substance = substanceOf(written.link);
    setView({ name: readLink(written.link).view.name });
  } else if (entryWith(work.substance)) work.id = undefined;
  else write(work, newId());
}

export function onStorage({ key, oldValue, newValue }: StorageEvent) {
  if (!work || work.link.view.embed || !key?.startsWith(DESIGN_KEY)) return;
  const id = key.slice(DESIGN_KEY.length);
  const old = designIn(id, oldValue);
  // A tab that has only looked does not know its entry.
  if (!work.id && old && substanceOf(old.link) === work.substance && newValue)
    Object.assign(work, { id, stored: work.substance });
  if (work.id === id) keepWhatIsShown(designIn(id, newValue));
}

/** A tab that sleeps hears nothing, so it notes its entry before, and looks at it after. */
export function onVisibility() {
  if (work && !work.link.view.embed && !presentEntry() && work.id)
    keepWhatIsShown(keptDesign(work.id));
}

import { listed } from '../../text/display';
import { KIT_LIMITS } from '../../files/kits/limits';
import type { Kit } from '../../network/parts/kit';
import { kitSummary, leftOutText } from '../../text/kit-text';
import { quoted } from '../../text/refusal';
import { connect } from '../background/connect';
import { showKitList, showQuestion } from '../dialogs';
import { showAlert, showStatus, withdraw } from '../notices';
import { setDesign, useStore } from '../store';
import type { methods } from './kit.worker';
import { keepKit, kitsAtHand } from './kits';

const TOPIC = 'kit';

/** A string says why it is no kit. Null if the user cancels. */
async function readKit(name: string, files: readonly File[]): Promise<Kit | string | null> {
  const { call, close } = connect<typeof methods>(
    new Worker(new URL('./kit.worker.ts', import.meta.url), { type: 'module' }),
  );
  const onProgress = (progress: number) =>
    showStatus({
      title: `Reading ${name}…`,
      progress,
      topic: TOPIC,
      endsWith: 'nothing',
      actions: [{ label: 'Cancel', run: close }],
    });
  onProgress(0);
  const reply = await call('read', { name, files }, { milliseconds: 500, onProgress });
  close();
  withdraw(TOPIC);
  if (reply === 'failed') return 'The reader could not be fetched, or ended without an answer.';
  return reply === 'closed' ? null : reply.value;
}

/** Keeps it, lets Match choose from it, and returns whether it did. With `otherwise`, files that are no kit go there without a word. */
export async function openKit(
  name: string,
  files: readonly File[],
  otherwise?: () => Promise<void>,
) {
  const kit = await readKit(name, files);
  if (kit === null) showStatus({ title: `Reading ${name} was cancelled.` });
  else if (typeof kit !== 'string') await takeKit(kit);
  else if (otherwise) await otherwise();
  else
    showAlert({
      title: 'That could not be opened as a kit of parts. The design is as it was.',
      details: [`${name}: ${kit}`],
      topic: `unopened ${name}`,
    });
  return kit !== null && typeof kit !== 'string';
}

async function takeKit(kit: Kit) {
  await keepKit(kit);
  const has = (wanted: string) => kit.parts.some(({ kind }) => kind === wanted);
  setDesign({ ...(has('l') && { coils: [kit.id] }), ...(has('c') && { capacitors: [kit.id] }) });
  const { coils, capacitors } = useStore.getState().design;
  const others = kitsAtHand().filter(
    ({ id }) => id !== kit.id && [...coils, ...capacitors].includes(id),
  );
  showStatus({
    title: `Match now chooses from the kit ${quoted(kit.name)}: ${kitSummary(kit)}.`,
    details: [
      ...leftOutText(kit),
      ...(others.length > 0
        ? [`It also chooses from ${listed(others.map(({ name }) => quoted(name)))}.`]
        : []),
    ],
    topic: 'kit in use',
    actions: [{ label: 'Show its parts', run: () => (showQuestion('parts'), showKitList(true)) }],
  });
}

const inFolder = (reader: FileSystemDirectoryReader) =>
  new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));

/** It stops just past the limit, which the reader then names. */
async function gather(entry: FileSystemEntry, files: File[]) {
  if (entry.isFile)
    return void files.push(
      await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      ),
    );
  if (entry.name === '__MACOSX') return;
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder gives its entries a batch at a time.
  for (
    let batch = await inFolder(reader);
    batch.length > 0 && files.length <= KIT_LIMITS.files;
    batch = await inFolder(reader)
  )
    await Promise.all(batch.map((inner) => gather(inner, files)));
}

export async function openFolder(folder: FileSystemEntry) {
  const files: File[] = [];
  try {
    await gather(folder, files);
  } catch {
    return showAlert({
      title: `The browser could not read the folder ${folder.name}. Try it as a zip.`,
      topic: TOPIC,
    });
  }
  await openKit(folder.name, files);
}

/** The start that files' names share, such as their series. */
export function sharedName(files: readonly File[]) {
  const [first = '', ...rest] = files.map(({ name }) => name);
  let length = first.length;
  while (rest.some((name) => !name.startsWith(first.slice(0, length)))) length--;
  return files[0]?.webkitRelativePath?.split('/')[0] || first.slice(0, length) || 'Kit';
}

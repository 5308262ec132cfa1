import { MAX_BYTES } from '../../network/data/data-file';
import { fixed } from '../../text/display';
import type { Reading } from '../../files/columns/interpret';
import type { FileContent } from '../../files/read-file';
import { connect } from '../background/connect';
import { showStatus, withdraw } from '../notices';
import type { methods, Refused } from './reader.worker';

/** A read shows its progress once it has lasted this long, or at once for a file this large. */
const SLOW = { milliseconds: 400, bytes: 2e6 };

const BYTES_A_MILLISECOND = 10_000;

const refused = (reason: string): Refused => ({ type: 'refusal', reason });

const startReader = () =>
  connect<typeof methods>(
    new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' }),
  );

let spare: ReturnType<typeof startReader> | undefined;

/** Starting a reader takes longer than most files do, so one is kept waiting. */
export function prepareReader() {
  if (!spare?.isOpen()) spare = startReader();
}

/** Reads a file off the main thread. Null if the user cancels. */
export async function readInWorker(
  file: File,
  reading: Reading,
): Promise<FileContent | Refused | null> {
  if (file.size > MAX_BYTES)
    return refused(
      `It is ${fixed(file.size / 1e6, 1)} MB, and the limit is ${MAX_BYTES / 1e6} MB.`,
    );
  const reader = spare?.isOpen() ? spare : startReader();
  spare = undefined;
  const topic = `reading ${file.name}`;
  let isShown = false;
  let progress = 0;
  const show = () => {
    isShown = true;
    showStatus({
      title: `Reading ${file.name}…`,
      progress,
      topic,
      endsWith: 'nothing',
      actions: [{ label: 'Cancel', run: reader.close }],
    });
  };
  const onProgress = (share: number) => {
    progress = share;
    if (isShown) show();
  };
  const timer = setTimeout(show, file.size > SLOW.bytes ? 0 : SLOW.milliseconds);
  const bytes = await file.arrayBuffer().catch(() => null);
  const milliseconds = file.size / BYTES_A_MILLISECOND;
  const reply =
    bytes &&
    (await reader.call(
      'read',
      { name: file.name, bytes, reading },
      { milliseconds, onProgress, transfer: [bytes] },
    ));
  clearTimeout(timer);
  // Only a new one gives back the memory that a large file took. It waits for the drawing.
  setTimeout(() => {
    reader.close();
    prepareReader();
  }, 1000);
  withdraw(topic);
  if (!reply)
    return refused(
      'The browser could not read it. It may be a folder, or have been moved or changed.',
    );
  if (reply === 'failed')
    return refused(
      'The reader could not be fetched, or ended without an answer. Open the file again.',
    );
  if (reply !== 'closed') return reply.value;
  showStatus({ title: `Reading ${file.name} was cancelled.` });
  return null;
}

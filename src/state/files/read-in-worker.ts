import { MAX_BYTES } from '../../network/data/data-file';
import { fixed } from '../../text/display';
import type { Reading } from '../../files/columns/interpret';
import type { FileContent } from '../../files/read-file';
import { createWatchdog } from '../background/watchdog';
import { showStatus, withdraw } from '../notices';
import type { ReaderJob, ReaderMessage, Refused } from './reader.worker';

/** A read shows its progress once it has lasted this long, or at once for a file this large. */
const SLOW = { milliseconds: 400, bytes: 2e6 };

const BYTES_A_MILLISECOND = 10_000;

const refused = (reason: string): Refused => ({ type: 'refusal', reason });

const startReader = () =>
  new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });

let spare: Worker | undefined;

/** Starting a reader takes longer than most files do, so one is kept waiting. */
export function prepareReader() {
  if (spare) return;
  spare = startReader();
  spare.onerror = () => (spare = undefined);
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
  const worker = spare ?? startReader();
  spare = undefined;
  const topic = `reading ${file.name}`;
  let isShown = false;
  let progress = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watchdog: ReturnType<typeof createWatchdog> | undefined;
  const result = await new Promise<FileContent | Refused | null>((finish) => {
    const show = () => {
      isShown = true;
      showStatus({
        title: `Reading ${file.name}…`,
        progress,
        topic,
        endsWith: 'nothing',
        actions: [{ label: 'Cancel', run: () => finish(null) }],
      });
    };
    timer = setTimeout(show, file.size > SLOW.bytes ? 0 : SLOW.milliseconds);
    const fail = () =>
      finish(refused('The reader could not be fetched, or ended without an answer. Try again.'));
    watchdog = createWatchdog(fail);
    watchdog.feed(file.size / BYTES_A_MILLISECOND);
    worker.onerror = fail;
    worker.onmessage = ({ data }: MessageEvent<ReaderMessage>) => {
      if (data.type !== 'progress') return finish(data);
      progress = data.share;
      if (isShown) show();
    };
    file.arrayBuffer().then(
      (bytes) =>
        worker.postMessage({ name: file.name, bytes, reading } satisfies ReaderJob, [bytes]),
      () =>
        finish(
          refused(
            'The browser could not read it. It may be a folder, or have been moved or changed.',
          ),
        ),
    );
  });
  clearTimeout(timer);
  watchdog?.stop();
  worker.onerror = worker.onmessage = null;
  // Only a new one gives back the memory that a large file took. It waits for the drawing.
  if (!result) worker.terminate();
  setTimeout(() => {
    worker.terminate();
    prepareReader();
  }, 1000);
  withdraw(topic);
  if (!result) showStatus({ title: `Reading ${file.name} was cancelled.` });
  return result;
}

import { MAX_BYTES } from '../../network/data/data-file';
import { fixed } from '../../formats/display';
import type { FileContent } from '../../formats/files/read-file';
import { showStatus } from '../notices';
import type { ReaderMessage } from './reader.worker';

/** Smaller files are read before a notice could be. */
const SLOW_BYTES = 2e6;

/** Reads a file off the main thread. A string is the reason why it cannot be used. */
export async function readInWorker(file: File): Promise<FileContent | string> {
  if (file.size > MAX_BYTES)
    return `It is ${fixed(file.size / 1e6, 1)} MB, and the limit is ${MAX_BYTES / 1e6} MB.`;
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  const isSlow = file.size > SLOW_BYTES;
  const result = await new Promise<FileContent | string>((finish) => {
    const actions = [{ label: 'Cancel', run: () => finish('Reading it was cancelled.') }];
    const report = (progress: number) =>
      isSlow && showStatus({ title: `Reading ${file.name}…`, progress, actions });
    report(0);
    worker.addEventListener('error', () => finish('The reader failed, or could not be fetched.'));
    worker.addEventListener('message', ({ data }: MessageEvent<ReaderMessage>) => {
      if ('progress' in data) report(data.progress);
      else finish('content' in data ? data.content : data.refusal);
    });
    file.arrayBuffer().then(
      (bytes) => worker.postMessage({ name: file.name, bytes }, [bytes]),
      () => finish('The browser could not read it. It may be a folder, or have been moved.'),
    );
  });
  worker.terminate();
  if (isSlow) showStatus(null);
  return result;
}

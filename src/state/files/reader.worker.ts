import { ColumnsRefusal, type Reading } from '../../files/columns/interpret';
import { readFile, TransmissionRefusal, type FileContent } from '../../files/read-file';
import { Refusal } from '../../text/refusal';

export interface ReaderJob {
  readonly name: string;
  readonly bytes: ArrayBuffer;
  readonly reading: Reading;
}

export interface Refused {
  readonly type: 'refusal';
  readonly reason: string;
  /** What the user could say that might still open it. */
  readonly lacks?: 'columns' | 'mounting';
}

export type ReaderMessage = { type: 'progress'; share: number } | FileContent | Refused;

const send = (message: ReaderMessage) => postMessage(message);

addEventListener('message', ({ data: { name, bytes, reading } }: MessageEvent<ReaderJob>) => {
  try {
    send(
      readFile(name, new Uint8Array(bytes), reading, (share) => send({ type: 'progress', share })),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    send({
      type: 'refusal',
      reason: error.message,
      lacks:
        error instanceof ColumnsRefusal
          ? 'columns'
          : error instanceof TransmissionRefusal
            ? 'mounting'
            : undefined,
    });
  }
});

import { ColumnsRefusal, type Reading } from '../../files/columns/interpret';
import { readFile, TransmissionRefusal, type FileContent } from '../../files/read-file';
import type { Progress } from '../../files/text';
import { Refusal } from '../../text/refusal';
import { serve } from '../background/serve';

interface ReaderJob {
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

function read({ name, bytes, reading }: ReaderJob, report: Progress): FileContent | Refused {
  try {
    return readFile(name, new Uint8Array(bytes), reading, report);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      type: 'refusal',
      reason: error.message,
      lacks:
        error instanceof ColumnsRefusal
          ? 'columns'
          : error instanceof TransmissionRefusal
            ? 'mounting'
            : undefined,
    };
  }
}

export const methods = serve({ read });

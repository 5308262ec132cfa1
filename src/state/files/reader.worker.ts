import { readFile, type FileContent } from '../../formats/files/read-file';
import { attempt } from '../../formats/refusal';

export type ReaderMessage = { progress: number } | { content: FileContent } | { refusal: string };

const send = (message: ReaderMessage) => postMessage(message);

addEventListener(
  'message',
  ({ data: { name, bytes } }: MessageEvent<{ name: string; bytes: ArrayBuffer }>) =>
    attempt(
      () =>
        send({ content: readFile(name, new Uint8Array(bytes), (progress) => send({ progress })) }),
      (refusal) => send({ refusal }),
    ),
);

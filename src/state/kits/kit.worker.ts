import { createKitReader } from '../../files/kits/read-kit';
import { isZipName, refuseOversized } from '../../files/kits/limits';
import type { Kit } from '../../network/parts/kit';
import { attempt, orRefuse } from '../../text/refusal';
import { serve } from '../background/serve';

declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

const bytesOf = (file: File) =>
  orRefuse(
    () => new Uint8Array(new FileReaderSync().readAsArrayBuffer(file)),
    `The browser could not read ${file.name}. It may have been moved or changed.`,
  );

/** A string says why it is no kit. */
function read(
  { name, files }: { name: string; files: readonly File[] },
  report: (share: number) => void,
) {
  const reader = createKitReader(name);
  const isRead = (file: File) => isZipName(file.name) || reader.isWanted(file.name, file.size);
  return attempt<Kit, string>(
    () => {
      refuseOversized(
        files.length,
        files.filter(isRead).reduce((bytes, { size }) => bytes + size, 0),
      );
      files.forEach((file, k) => {
        const onProgress = (share: number) => report((k + share) / files.length);
        if (isZipName(file.name)) reader.addZip(bytesOf(file), onProgress);
        else reader.add(file.name, isRead(file) ? bytesOf(file) : null);
        onProgress(1);
      });
      return reader.finish();
    },
    (reason) => reason,
  );
}

export const methods = serve({ read });

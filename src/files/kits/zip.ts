import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { orRefuse, refuse } from '../../text/refusal';
import { refuseOversized } from './limits';

/** A slice unpacks to about a thousand times its size at most, so a limit is seen in time. */
const SLICE = 16_384;

function joined(chunks: readonly Uint8Array[], length: number) {
  const all = new Uint8Array(length);
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

/** Gives each file of a zip in turn, with its bytes only if `isWanted`. Throws a `Refusal`. */
export function eachInZip(
  zip: Uint8Array,
  isWanted: (path: string, size: number) => boolean,
  take: (path: string, bytes: Uint8Array | null) => void,
  onProgress: (share: number) => void = () => {},
) {
  const sizes = new Map<string, number>();
  let total = 0;
  const stream = new Unzip((file) => {
    const { name } = file;
    const size = sizes.get(name);
    // A zip inside it that is not compressed shows its files too.
    if (size === undefined || name.endsWith('/')) return;
    if (!isWanted(name, size)) return take(name, null);
    const chunks: Uint8Array[] = [];
    let length = 0;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      chunks.push(chunk);
      length += chunk.length;
      if (length > size) refuse('It unpacks to more than it says, so it is damaged.');
      if (isLast) take(name, joined(chunks, length));
    };
    file.start();
  });
  stream.register(UnzipInflate);
  orRefuse(() => {
    unzipSync(zip, {
      filter({ name, originalSize }) {
        refuseOversized(sizes.set(name, originalSize).size, (total += originalSize));
        return false;
      },
    });
    for (let at = 0; at < zip.length; at += SLICE) {
      stream.push(zip.subarray(at, at + SLICE), at + SLICE >= zip.length);
      onProgress(at / zip.length);
    }
  }, 'It is no zip that can be read: it may be damaged, cut short or encrypted. Unpack it, and open the folder.');
}

import { MAX_POINTS, type DataFile, type Span } from '../network/data/data-file';
import { isMeasured } from '../network/circuit/measured';
import type { End, Sweep } from '../network/circuit/design';
import { NOT_NEGATIVE, POSITIVE, type Domain } from '../network/kinds/parameter';
import { refuse } from '../text/refusal';
import { placeCodec, realCodec, recordCodec, terminationCodec, type Codec } from './codec';

/** The data that a link names, by checksum: each a file, or the reason why it is not at hand. */
export type DataShelf = ReadonlyMap<string, DataFile | string>;

export const DATA_KEY = 'data';

/** Browsers and chat programs cut longer ones. */
export const MAX_LINK_LENGTH = 32_000;

export const dataCodec = (shelf: DataShelf): Codec<DataFile> => ({
  read(id) {
    const found =
      shelf.get(id) ??
      'it is not in the link, and this browser’s storage does not have it. Data that is too long for a link stays in the browser that opened it, until that is cleared. Open the file again, or ask for the design file';
    return typeof found === 'string' ? refuse(`its data cannot be used, as ${found}`) : found;
  },
  write: (file) => file.id,
});

export const endCodec = (shelf: DataShelf): Codec<End> => ({
  read(text) {
    const [word, id = '', port = '1', ...more] = text.split(':');
    if (word !== 'file' || more.length > 0) return terminationCodec.read(text);
    const file = dataCodec(shelf).read(id);
    return { file, port: placeCodec(file.ports).read(port) };
  },
  write: (load) =>
    isMeasured(load)
      ? `file:${load.file.id}${load.port > 0 ? `:${load.port + 1}` : ''}`
      : terminationCodec.write(load),
});

export function sweepFault({ start, stop, isLog }: Sweep): string | null {
  if (stop <= start) return 'the sweep must stop above its start';
  return isLog && start <= 0
    ? `a logarithmic sweep cannot start ${start ? 'below' : 'at'} 0`
    : null;
}

export function rangeCodec(end: Codec<number>): Codec<Sweep> {
  const points = realCodec({ min: 2, max: MAX_POINTS, whole: true });
  const linear = recordCodec({ start: end, stop: end, points });
  return {
    read(text) {
      const sweep = {
        ...linear.read(text.replace(/:(log|lin)$/, '')),
        isLog: text.endsWith(':log'),
      };
      const fault = sweepFault(sweep);
      return fault ? refuse(fault) : sweep;
    },
    write: (sweep) => linear.write(sweep) + (sweep.isLog ? ':log' : ''),
  };
}

export const sweepCodec = rangeCodec(realCodec(NOT_NEGATIVE, 'Hz'));

export function spanCodec(domain: Domain): Codec<Span> {
  const ends = recordCodec({ start: realCodec(domain, 'Hz'), stop: realCodec(domain, 'Hz') });
  return {
    ...ends,
    read(text) {
      const band = ends.read(text);
      return band.stop < band.start ? refuse('the band cannot stop below its start') : band;
    },
  };
}

export const bandCodec = spanCodec(POSITIVE);

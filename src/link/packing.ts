import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { clamp } from '../math/rounding';
import { MAX_BYTES, type DataFile, type Measurement } from '../network/data/data-file';
import { MAX_LINK_LENGTH } from './data-keys';
import { plain } from '../text/display';
import { orRefuse, refuse } from '../text/refusal';
import { checksumOf, fromRecord, toRecord } from './data-record';

/** More numbers than this would not fit in a link at a character and a quarter each. */
const MOST_NUMBERS = 25_000;

function pack(data: Measurement): string | null {
  if (data.frequencies.length + data.values.length > MOST_NUMBERS) return null;
  const bytes = deflateSync(strToU8(JSON.stringify(toRecord(data))), { level: 6 });
  const text = btoa(strFromU8(bytes, true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return text.length < MAX_LINK_LENGTH ? text : null;
}

export const sealed = (data: Measurement): DataFile => ({
  ...data,
  id: checksumOf(data),
  packed: pack(data),
});

/** A slice inflates to about a thousand times its size at most, so the limit is seen in time. */
const SLICE = 512;

/** How much the data of one link may unpack to. Measurements pack about threefold, and never 40-fold. */
export function roomFor(linkLength: number) {
  const limit = clamp(40 * linkLength, 2e6, MAX_BYTES);
  return { limit, used: 0 };
}

type Room = ReturnType<typeof roomFor>;

function inflated(packed: string, room: Room): string {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  const pieces: string[] = [];
  const stream = new Inflate((chunk) => {
    room.used += chunk.length;
    if (room.used > room.limit)
      refuse(
        `it unpacks to more than ${plain(room.limit / 1e6, 3)} MB, the limit for a link of this length`,
      );
    pieces.push(decoder.decode(chunk, { stream: true }));
  });
  for (let at = 0; at < bytes.length; at += SLICE)
    stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  return pieces.join('');
}

/** `room` is shared by all the data of one link. Throws a `Refusal`. */
export function unpack(packed: string, id: string, room = roomFor(packed.length)): DataFile {
  const record = orRefuse(
    (): unknown => JSON.parse(inflated(packed, room)),
    'it is damaged or cut short',
  );
  const data = fromRecord(record);
  return checksumOf(data) === id
    ? { ...data, id, packed }
    : refuse('it does not agree with its checksum');
}

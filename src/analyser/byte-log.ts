/** The start tells what a device is, and the end what went wrong. What lies between is dropped. */
const HEAD_BYTES = 40_000;
const TAIL_BYTES = 200_000;

/** An entry counts as at least this much, so that tiny chunks cannot grow the log. */
const ENTRY_BYTES = 64;

interface Entry {
  readonly at: number;
  readonly way: '<' | '>' | '#';
  readonly bytes: Uint8Array;
}

const isPrintable = (byte: number) => (byte >= 32 && byte < 127) || byte === 10 || byte === 13;

const shown = (bytes: Uint8Array) =>
  bytes.length > 1 && bytes.every(isPrintable)
    ? JSON.stringify(new TextDecoder().decode(bytes))
    : Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');

/** The bytes exchanged with a device, in bounded memory. */
export function createByteLog() {
  const head = [] as Entry[];
  const tail = [] as Entry[];
  const start = performance.now();
  let headSize = 0;
  let tailSize = 0;
  let dropped = 0;
  const sizeOf = ({ bytes }: Entry) => bytes.length + ENTRY_BYTES;

  function add(way: Entry['way'], bytes: Uint8Array) {
    const entry = { at: performance.now() - start, way, bytes: bytes.slice(0, TAIL_BYTES / 2) };
    if (headSize < HEAD_BYTES) return void (headSize += sizeOf(head[head.push(entry) - 1]!));
    tail.push(entry);
    for (tailSize += sizeOf(entry); tailSize > TAIL_BYTES; dropped++)
      tailSize -= sizeOf(tail.shift()!);
  }

  const lines = (entries: Entry[]) =>
    entries.map(({ at, way, bytes }) => `${(at / 1000).toFixed(3)} ${way} ${shown(bytes)}`);

  return {
    add,
    note: (text: string) => add('#', new TextEncoder().encode(text)),
    text: () =>
      [
        '# Smith Sphere: seconds, > to the analyser or < from it, and the bytes as text or in hexadecimal',
        ...lines(head),
        ...(dropped > 0 ? [`# ${dropped} entries left out`] : []),
        ...lines(tail),
        '',
      ].join('\n'),
  };
}

export type ByteLog = ReturnType<typeof createByteLog>;

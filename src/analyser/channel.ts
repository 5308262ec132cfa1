import type { ByteLog } from './byte-log';
import { AnalyserFault, fail } from './fault';

/** No sound reply comes near this. */
const MOST_BYTES = 1 << 18;

export interface Patience {
  /** Milliseconds for all of it. */
  readonly total: number;
  /** For the silence after a byte, given what has come so far. */
  readonly gap?: (text: string) => number;
}

/**
 * A byte stream with one buffer, so that chunks may end anywhere and a time-out loses none. Bytes
 * are kept as the characters 0 to 255.
 */
export function createChannel(write: (bytes: Uint8Array) => Promise<void>, log?: ByteLog) {
  let buffer = '';
  let fault: AnalyserFault | undefined;
  let wake = () => {};

  function check() {
    const found = fault;
    // Lost bytes spoil one reply. A lost port spoils all that follows.
    if (found?.kind !== 'unplugged') fault = undefined;
    if (found) throw found;
  }

  /** Whether anything happened within the time. */
  const change = (milliseconds: number) =>
    new Promise<boolean>((done) => {
      const timer = setTimeout(() => done(false), milliseconds);
      wake = () => {
        clearTimeout(timer);
        done(true);
      };
    });

  function interrupt(kind: 'unplugged' | 'garbled') {
    if (fault?.kind !== 'unplugged') fault = new AnalyserFault(kind);
    log?.note(kind);
    wake();
  }

  return {
    interrupt,

    receive(bytes: Uint8Array) {
      log?.add('<', bytes);
      if (buffer.length + bytes.length > MOST_BYTES) {
        buffer = '';
        return interrupt('garbled');
      }
      for (const byte of bytes) buffer += String.fromCharCode(byte);
      wake();
    },

    async send(bytes: Uint8Array) {
      if (fault?.kind === 'unplugged') throw fault;
      log?.add('>', bytes);
      await write(bytes).catch(() => fail('unplugged'));
    },

    /** Takes the first so many bytes, once `lengthIn` finds a whole reply. Otherwise it fails, as silent or as cut. */
    async take(
      lengthIn: (text: string) => number,
      { total, gap }: Patience,
      expected = 0,
    ): Promise<string> {
      const end = performance.now() + total;
      for (;;) {
        check();
        const length = lengthIn(buffer);
        if (length > 0) {
          const reply = buffer.slice(0, length);
          buffer = buffer.slice(length);
          return reply;
        }
        const wait = Math.min(end - performance.now(), gap?.(buffer) ?? Infinity);
        if (wait <= 0 || !(await change(wait))) fail(buffer.length > expected ? 'cut' : 'silent');
      }
    },

    /** Throws away what comes until there is a silence, and returns it. A device that never stops is garbled. */
    async drain(quiet = 200, most = 4000): Promise<string> {
      const end = performance.now() + most;
      while (fault?.kind !== 'unplugged' && (await change(quiet)))
        if (performance.now() > end) fail('garbled');
      if (fault?.kind === 'unplugged') throw fault;
      const drained = buffer;
      [buffer, fault] = ['', undefined];
      return drained;
    },

    /** A pause that ends at once if the port goes. */
    async wait(milliseconds: number) {
      const end = performance.now() + milliseconds;
      do check();
      while (performance.now() < end && (await change(end - performance.now())));
    },
  };
}

export type Channel = ReturnType<typeof createChannel>;

export const bytesOf = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

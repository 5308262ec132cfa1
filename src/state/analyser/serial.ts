import type { ByteLog } from '../../analyser/byte-log';
import { createChannel } from '../../analyser/channel';

/** ST's generic serial port, which the shell's devices use, and the V2's. */
const FILTERS = [
  { usbVendorId: 0x0483, usbProductId: 0x5740 },
  { usbVendorId: 0x04b4, usbProductId: 0x0008 },
];

/** These end the stream, but not the port. */
const PASSING = ['BufferOverrunError', 'BreakError', 'FramingError', 'ParityError', 'UnknownError'];

const WRITE_MILLISECONDS = 3000;

/** A device that has hung takes no bytes, and the browser would wait for it for good. */
function inTime(work: Promise<unknown>) {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<never>((_, reject) => (timer = setTimeout(reject, WRITE_MILLISECONDS)));
  return Promise.race([work, late])
    .then(() => {})
    .finally(() => clearTimeout(timer));
}

/** Asks for a port and opens it. It must be called straight from a click, and throws the browser's exceptions. */
export async function openPort(log: ByteLog, onLost: () => void, isAnyPort = false) {
  const port = await navigator.serial.requestPort(isAnyPort ? {} : { filters: FILTERS });
  // USB ignores the rate. The usual buffer of 255 bytes would overrun.
  await port.open({ baudRate: 115_200, bufferSize: 65_536 });
  const writer = port.writable!.getWriter();
  const channel = createChannel((bytes) => inTime(writer.write(bytes)), log);
  const listening = new AbortController();
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  function lose() {
    if (listening.signal.aborted) return;
    channel.interrupt('unplugged');
    onLost();
  }

  // One loop reads for good: a read that lost a race with a timer would still take the next chunk.
  async function readAll() {
    for (let errors = 0; port.readable && !listening.signal.aborted && errors < 20; errors++) {
      reader = port.readable.getReader();
      try {
        for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
          channel.receive(chunk.value);
          errors = 0;
        }
        break;
      } catch (error) {
        if (!PASSING.includes((error as Error).name)) break;
        channel.interrupt('garbled');
      } finally {
        reader.releaseLock();
      }
    }
    lose();
  }

  const reading = readAll();
  const { signal } = listening;
  port.addEventListener?.('disconnect', lose, { signal });
  navigator.serial.addEventListener?.('disconnect', ({ target }) => target === port && lose(), {
    signal,
  });

  /** Each step may fail on a port that has gone, and the next must still be taken. */
  async function close() {
    listening.abort();
    for (const step of [
      () => reader?.cancel(),
      () => reading,
      () => writer.close(),
      () => writer.releaseLock(),
      () => port.close(),
    ])
      await inTime(Promise.resolve().then(step)).catch(() => {});
  }

  return { channel, close };
}

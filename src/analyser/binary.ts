import { range } from 'd3-array';
import { clamp } from '../math/rounding';
import { bytesOf, type Channel } from './channel';
import { LOWEST_HERTZ, type Device, type SweepOptions } from './device';
import { fail } from './fault';
import { settle } from './probe';
import { RECORD_BYTES, recordsIn, type SweepRecord } from './records';

// The binary protocol of the NanoVNA V2 and the LiteVNA. Only the registers in `WRITTEN` are ever
// written: others change the user's settings, or in the bootloader the flash.

const WRITTEN = {
  start: 0x00,
  step: 0x10,
  points: 0x20,
  recordsEach: 0x22,
  mode: 0x26,
  fifo: 0x30,
} as const;
const IDENTITY = [0xf0, 0xf1, 0xf2, 0xf3, 0xf4];
const READ_BYTE = 0x10;
const READ_FIFO = 0x18;
const WRITE = 0x20;
const LEAVE_USB = 2;
const BOOTLOADER = 255;

/** Every model takes so many points at once. */
const RUN = 1024;

/** A read blocks the device until it is done, so a short one keeps Disconnect quick. */
const RECORDS_A_READ = 64;

/** The FIFO drops records when it is full, so some may take several rounds to be seen. */
const MOST_ROUNDS = 30;

const SILENCE = 5000;

function written(register: keyof typeof WRITTEN, size: 1 | 2 | 8, value: number) {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(value), true);
  return [WRITE + Math.log2(size), WRITTEN[register], ...bytes.subarray(0, size)];
}

function modelOf(revision: number, major: number) {
  if (revision === 2 && major === 2) return { name: 'LiteVNA', highest: 6.3e9 };
  if (revision >= 4) return { name: 'NanoVNA V2 Plus4', highest: 4.4e9 };
  return { name: revision === 3 ? 'NanoVNA V2 Plus' : 'NanoVNA V2', highest: 3e9 };
}

export async function openBinary(channel: Channel): Promise<Device> {
  async function ask(command: readonly number[], length: number) {
    await channel.send(Uint8Array.from(command));
    return bytesOf(
      await channel.take((text) => (text.length >= length ? length : 0), {
        total: 60 * SILENCE,
        gap: () => SILENCE,
      }),
    );
  }

  const [variant, protocol, revision = 0, major = 0, minor] = await ask(
    IDENTITY.flatMap((register) => [READ_BYTE, register]),
    IDENTITY.length,
  );
  if (major === BOOTLOADER) fail('bootloader');
  if (variant !== 2 || protocol !== 1) fail('unknown');
  const { name, highest } = modelOf(revision, major);

  /** The run that its registers hold. */
  let held = '';
  let isInUsbMode = false;

  async function readRun(
    start: number,
    step: number,
    points: number,
    { isCancelled }: SweepOptions,
  ) {
    const settings = [
      ...written('start', 8, start),
      ...written('step', 8, step),
      ...written('points', 2, points),
      ...written('recordsEach', 2, 1),
    ];
    isInUsbMode = true;
    await channel.send(
      Uint8Array.from([...(held === settings.join() ? [] : settings), ...written('fifo', 1, 0)]),
    );
    held = settings.join();

    // The device sweeps without end, so the first index may be any.
    const seen = new Map<number, SweepRecord>();
    for (let read = 0; seen.size < points;) {
      if (isCancelled()) fail('cancelled');
      if (read > MOST_ROUNDS * points + 500) fail('cut');
      const count = clamp(points - seen.size, read < points ? 1 : 16, RECORDS_A_READ);
      for (const record of recordsIn(
        await ask([READ_FIFO, WRITTEN.fifo, count], count * RECORD_BYTES),
        points,
      ))
        seen.set(record.index, record);
      read += count;
    }
    return range(points).map((index) => ({ ...seen.get(index)!, frequency: start + index * step }));
  }

  return {
    name,
    firmware: `${major}.${minor}`,
    ownPlan: null,
    reach: { start: LOWEST_HERTZ, stop: highest },
    isCorrecting: () => false,
    fewestPoints: () => 2,
    async sweep({ start, stop, points }, options) {
      // Its step is in whole hertz. Rounded up, the sweep still covers what was asked for.
      const exact = (stop - start) / (points - 1);
      const step =
        start + Math.ceil(exact) * (points - 1) > highest ? Math.floor(exact) : Math.ceil(exact);
      const all: Awaited<ReturnType<typeof readRun>> = [];
      const length = Math.ceil(points / Math.ceil(points / RUN));
      for (let first = 0; first < points; first += length)
        all.push(
          ...(await readRun(start + first * step, step, Math.min(length, points - first), options)),
        );
      return {
        frequencies: all.map(({ frequency }) => frequency),
        s11: all.map(({ s11 }) => s11),
        s21: options.withS21 ? all.map(({ s21 }) => s21) : undefined,
      };
    },
    async resynchronise() {
      held = '';
      await settle(channel);
    },
    async leave() {
      if (isInUsbMode) await channel.send(Uint8Array.from(written('mode', 1, LEAVE_USB)));
    },
  };
}

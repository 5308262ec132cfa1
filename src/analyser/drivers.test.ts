import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { abs, isFiniteComplex } from '../math/complex';
import { between } from '../testing/arbitraries';
import { expectClose } from '../testing/helpers';
import { createBench, createBinary, createShell } from '../testing/simulators';
import { createByteLog } from './byte-log';
import { calibrationFrom, checkCalibration } from './calibration-checks';
import { bytesOf, createChannel } from './channel';
import { planWithin } from './device';
import { isFault } from './fault';
import { identify } from './identify';
import { recordsIn } from './records';
import { linesOf, modelIn, rowsOf } from './shell-replies';
import { sweepWarning } from './words';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Runs it to its end in simulated time. */
async function finished(work) {
  const outcome = work.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );
  await vi.runAllTimersAsync();
  const { value, error } = await outcome;
  if (error) throw error;
  return value;
}

const antenna = (f) => [0.6 * Math.cos(f / 7e6), -0.6 * Math.sin(f / 7e6)];

/** A channel to a simulator, with its replies cut into chunks anywhere. */
function wired(create, options = {}) {
  const bench = Object.assign(createBench(options), {
    gamma: antenna,
    s21: (f) => [0.1, f / 1e10],
  });
  const rig = { bench, simulated: create(bench, options), spoil: (bytes) => bytes, sent: [] };
  rig.channel = createChannel(async (bytes) => {
    rig.sent.push(...bytes);
    const reply = rig.spoil(rig.simulated.receive([...bytes]));
    for (let at = 0, delay = 1; at < reply.length; delay += 0.02) {
      const chunk = reply.slice(at, (at += 1 + Math.floor(400 * bench.random() ** 3)));
      setTimeout(() => rig.channel.receive(Uint8Array.from(chunk)), Math.floor(delay));
    }
  });
  return rig;
}

const OPTIONS = { withS21: true, isCancelled: () => false };
const PLAN = { start: 1e6, stop: 31e6, points: 251 };

const DEVICES = [
  ['an H4', createShell, { mostPoints: 401 }, 'NanoVNA-H4'],
  ['decimal commas', createShell, { commas: true, board: 'NanoVNA-H' }, 'NanoVNA-H'],
  ['firmware 0.8', createShell, { firmware: '0.8', board: 'NanoVNA' }, 'NanoVNA'],
  ['firmware without a mask', createShell, { firmware: '0.4', board: 'NanoVNA' }, 'NanoVNA'],
  ['firmware without scan', createShell, { firmware: '0.1' }, 'NanoVNA'],
  ['an F', createShell, { firmware: 'F', board: 'NanoVNA-F' }, 'NanoVNA-F'],
  ['a limit of 51 points', createShell, { mostPoints: 51 }, 'NanoVNA-H4'],
  ['a V2 Plus', createBinary, {}, 'NanoVNA V2 Plus'],
  ['a LiteVNA that drops much', createBinary, { revision: 2, major: 2, dropping: 0.3 }, 'LiteVNA'],
];

test.each(DEVICES)('%s is found, swept and left as it was', async (_, create, options, name) => {
  const { channel, simulated, sent } = wired(create, options);
  const own = simulated.sweep?.slice();
  const device = await finished(identify(channel));
  expect(device.name).toBe(name);
  expect(sent.slice(0, 11)).toEqual([...Array.from({ length: 10 }, () => 0), 13]);

  for (const plan of [PLAN, { ...PLAN, points: 1500 }, { ...PLAN, points: 101 }]) {
    const { frequencies, s11, s21 } = await finished(device.sweep(plan, OPTIONS));
    expect(frequencies).toHaveLength(plan.points);
    frequencies.forEach((f, k) => {
      expect(Math.abs(f - 1e6 - (30e6 * k) / (plan.points - 1))).toBeLessThan(plan.points);
      expectClose(
        [s11[k].re, s11[k].im, s21[k].re, s21[k].im],
        [...antenna(f), 0.1, f / 1e10],
        1e-6,
      );
    });
  }

  await finished(device.leave());
  expect(simulated).toMatchObject(
    own ? { sweep: own, isPaused: false, sins: [] } : { isInUsbMode: false, sins: [] },
  );
});

test.each([
  [{}, 21],
  [{ firmware: '0.4' }, 21],
  [{ leastPoints: 101 }, 101],
])('few points are asked of %j, which gives %d', async (options, points) => {
  const device = await finished(identify(wired(createShell, options).channel));
  expect((await finished(device.sweep({ ...PLAN, points: 21 }, OPTIONS))).frequencies).toHaveLength(
    points,
  );
});

test('it tells the shell’s own sweep, and whether it corrects', async () => {
  const open = (options) => finished(identify(wired(createShell, options).channel));
  expect((await open({})).ownPlan).toEqual({ start: 50e3, stop: 900e6, points: 101 });
  expect([
    (await open({})).isCorrecting(),
    (await open({ isCalibrated: false })).isCorrecting(),
  ]).toEqual([true, false]);
});

test('never one point, and never past the device’s reach', () => {
  const reach = { start: 50e3, stop: 1.5e9 };
  expect(planWithin({ start: 0, stop: 9e9, points: 1 }, reach)).toEqual({ ...reach, points: 2 });
  expect(planWithin({ start: 2e9, stop: 3e9, points: 9 }, reach)).toBeNull();
});

test.each([
  ['a tinySA', createShell, { board: 'tinySA ULTRA' }, 'spectrum'],
  ['a bootloader', createBinary, { major: 255 }, 'bootloader'],
  ['a silent device', () => ({ receive: () => [], sins: [] }), {}, 'silent'],
  ['a modem', () => ({ receive: () => [...Buffer.from('ERROR 2\r\n')], sins: [] }), {}, 'unknown'],
])('%s is refused, and nothing is done to it', async (_, create, options, kind) => {
  const { channel, simulated, sent } = wired(create, options);
  await expect(finished(identify(channel))).rejects.toMatchObject({ kind });
  expect(simulated.sins).toEqual([]);
  if (kind === 'spectrum') expect(simulated.commands).toEqual(['version', 'info']);
  else expect(sent).not.toContain(0x20);
});

test('a device that never stops talking is given up', async () => {
  const channel = createChannel(async () => {});
  const talking = setInterval(() => channel.receive(Buffer.from('$GPGGA,12\r\n')), 20);
  const outcome = identify(channel).catch((error) => error.kind);
  await vi.advanceTimersByTimeAsync(20_000);
  clearInterval(talking);
  expect(await outcome).toBe('unknown');
});

describe.each([
  ['shell', createShell],
  ['binary', createBinary],
])('a fault of the %s', (_, create) => {
  const long = (change) => (bytes) => (bytes.length > 500 ? change(bytes) : bytes);
  test.each([
    ['cut', long((bytes) => bytes.slice(0, 301))],
    ['garbled', long((bytes) => bytes.map((byte, k) => (k > 100 && k < 190 ? 0xf7 : byte)))],
    ['silent', () => []],
  ])('is named as %s, and the next sweep is whole', async (kind, spoil) => {
    const rig = wired(create);
    const device = await finished(identify(rig.channel));
    rig.spoil = spoil;
    await expect(finished(device.sweep(PLAN, OPTIONS))).rejects.toMatchObject({ kind });
    rig.spoil = (bytes) => bytes;
    await finished(device.resynchronise());
    const { frequencies, s11 } = await finished(device.sweep(PLAN, OPTIONS));
    expectClose(Object.values(s11[200]), antenna(frequencies[200]), 1e-6);
  });

  test('ends a sweep at once when the cable is pulled', async () => {
    const { channel } = wired(create);
    const device = await finished(identify(channel));
    const sweeping = device
      .sweep(PLAN, OPTIONS)
      .catch((error) => [error.kind, performance.now() - start]);
    const start = performance.now();
    channel.interrupt('unplugged');
    expect(await finished(sweeping)).toEqual(['unplugged', 0]);
  });

  test('under any damage ends in a fault or in finite numbers, and sends nothing forbidden', async () => {
    const edit = fc.record({
      reply: fc.nat(14),
      at: between(0, 1),
      cut: fc.nat(40),
      put: fc.oneof(
        fc.uint8Array({ maxLength: 40 }),
        fc
          .constantFrom('ch> ', '\r\n', 'usage: ', '\x19', '1e99 ', '2')
          .map((text) => Buffer.from(text)),
      ),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 6 }), async (edits) => {
        // What answers the first carriage return with a prompt is a shell, as far as anyone can tell.
        fc.pre(create === createShell || !edits.some(({ put }) => String(put) === 'ch> '));
        const rig = wired(create);
        let count = 0;
        rig.spoil = (bytes) => {
          count++;
          return edits
            .filter(({ reply }) => reply === count)
            .reduce(
              (own, { at, cut, put }) => own.toSpliced(Math.floor(at * own.length), cut, ...put),
              bytes,
            );
        };
        const all = async () => {
          const device = await identify(rig.channel);
          return [
            await device.sweep({ ...PLAN, points: 150 }, OPTIONS),
            await device.sweep({ ...PLAN, points: 150 }, OPTIONS),
          ];
        };
        const sweeps = await finished(all()).catch((error) =>
          isFault(error) ? [] : Promise.reject(error),
        );
        for (const { frequencies, s11 } of sweeps) {
          expect(s11.every(isFiniteComplex)).toBe(true);
          expect(frequencies.every((f, k) => f > (frequencies[k - 1] ?? 0))).toBe(true);
        }
        expect(rig.simulated.sins).toEqual([]);
      }),
      { numRuns: 100 },
    );
  });
});

test('both parsers take any bytes', () => {
  const safely = (parse) => {
    try {
      return parse();
    } catch (error) {
      if (isFault(error)) return [];
      throw error;
    }
  };
  const pieces = fc.array(
    fc.constantFrom('1', '-0,5', '.', ' ', '\r\n', 'e9', 'nan', 'ch> ', 'scan', '\x19', '\0'),
    { maxLength: 40 },
  );
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), pieces, (bytes, words) => {
      for (const { index, s11 } of safely(() => recordsIn(bytes, 60_000)))
        expect(index + abs(s11)).toBeLessThan(70_000);
      const lines = linesOf(`scan\r\n${words.join('')}ch> `, 'scan');
      expect(
        safely(() => rowsOf(lines, 2))
          .flat()
          .every(Number.isFinite),
      ).toBe(true);
      expect(modelIn(lines)).toBe('NanoVNA');
    }),
    { numRuns: 1000 },
  );
});

test('the log keeps its start and its end, in bounded room', () => {
  const log = createByteLog();
  log.add('>', bytesOf('version\r'));
  for (let k = 0; k < 20_000; k++) log.add('<', Uint8Array.of(0, k % 256));
  log.note('unplugged');
  expect(log.text()).toMatch(/> "version\\r"\n.*entries left out.*< 00 1f\n\S+ # "unplugged"\n$/s);
  expect(log.text().length).toBeLessThan(100_000);
});

describe('devices that differ', () => {
  const PLAN = { start: 10e6, stop: 20e6, points: 101 };
  async function sweepOf(create, options, plan = PLAN) {
    const { channel, simulated } = wired(create, options);
    const device = await finished(identify(channel));
    const sweep = await finished(device.sweep(plan, OPTIONS));
    expect(simulated.sins).toEqual([]);
    return { device, sweep };
  }
  const expectAntenna = ({ frequencies, s11 }) => {
    expect([frequencies.length, frequencies[0], frequencies.at(-1)]).toEqual([101, 10e6, 20e6]);
    expectClose(s11.map(Object.values), frequencies.map(antenna), 1e-6);
  };

  test.each([1, 4])('a V2 that is busy for %i tries is still found', async (busyFor) => {
    expectAntenna((await sweepOf(createBinary, { busyFor })).sweep);
  });

  test.each(['nothing', 'kilohertz', 'off the grid', 'padded'])(
    'a masked scan that gives %s is read back instead',
    async (maskFault) => {
      expectAntenna((await sweepOf(createShell, { maskFault })).sweep);
    },
  );

  test('rows of zeros are left out, and that is said', async () => {
    const { sweep } = await sweepOf(createShell, { reach: 18e6 });
    expect(sweep.frequencies.at(-1)).toBe(18e6);
    expect(sweepWarning(sweep, true)).toMatch(/only zeros from 18.1.* to 20 MHz/);
  });

  test('a sweep outside the device’s calibration is told by its size', async () => {
    const { sweep } = await sweepOf(createShell, { calibrated: [12e6, 30e6] });
    expect(sweepWarning(sweep, true)).toMatch(
      /from 10.* to 11.9 MHz.*outside the device’s own calibration/,
    );
    const both = await sweepOf(createShell, { calibrated: [12e6, 18e6] });
    expect(sweepWarning(both.sweep, true)).toMatch(/to 11.9 MHz and from 18.1.* to 20 MHz/);
    expect(sweepWarning((await sweepOf(createShell, {})).sweep, true)).toBe('');
  });

  test('the VNA 3G reaches 3 GHz', async () => {
    expect((await sweepOf(createShell, { board: 'JNCRadio_VNA_3G' })).device.reach.stop).toBe(3e9);
  });

  test.each([1, 2, 3, 4, 5])(
    'an open and a short that are swapped are caught, behind error box %i',
    async (seed) => {
      const { channel, bench } = wired(createBinary, { isRaw: true, seed });
      const device = await finished(identify(channel));
      bench.noise = 1e-3;
      const read = async (gamma) => {
        bench.gamma = () => [gamma, 0];
        const sweep = await finished(device.sweep(PLAN, OPTIONS));
        return { first: sweep, second: sweep, mean: sweep };
      };
      const open = await read(1);
      const short = await read(-1);
      const load = await read(0);
      const verdictOn = (readings) => checkCalibration(calibrationFrom(readings, {}), readings);
      expect(verdictOn({ open, short, load }).level).toBe('good');
      expect(verdictOn({ open: short, short: open, load }).isSwapped).toBe(true);
    },
  );
});

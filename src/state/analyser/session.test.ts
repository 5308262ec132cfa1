import { deviation } from 'd3-array';
import { readFile } from '../../files/read-file';
import { resultsOf } from '../../files/writers/results';
import { complex } from '../../math/complex';
import { analyse } from '../../network/analysis/analysis';
import { entryOf, spanOf } from '../../network/data/data-file';
import { lacksReverse } from '../../network/kinds/file';
import { expectClose } from '../../testing/helpers';
import { createBench, createBinary, createSerial, createShell } from '../../testing/simulators';
import { setValues } from '../elements';
import { placeData } from '../files/place-data';
import { showAlert, showStatus, useNotices } from '../notices';
import { connectAddressBar, showLink } from '../open-link';
import { beginDrag, endDrag, history, setDesign, undo, useStore } from '../store';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { captureTwoPort } from './capture';
import { isSameLoad } from './same-load';
import { connect, disconnect, pause, resume, sweepOnce } from './session';
import { setAnalyser, useAnalyser } from './status';

const place = vi.hoisted(() => {
  const location = { hash: '', href: 'http://localhost/', writes: 0 };
  const replaceState = (_state, _title, hash) =>
    Object.assign(location, { hash, writes: location.writes + 1 });
  Object.assign(globalThis, {
    location,
    window: { history: { replaceState, pushState: replaceState }, addEventListener() {} },
    document: {},
    localStorage: { getItem: () => null, setItem() {}, removeItem() {} },
    sessionStorage: {},
  });
  return location;
});
const kept = vi.hoisted(() => []);
vi.mock('../files/browser-store', () => ({ keepInBrowser: async (files) => kept.push(...files) }));

await connectAddressBar();

let bench, serial;
let session = Promise.resolve();
const after = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
const phase = () => useAnalyser.getState().phase;
const ohms = () => resultsOf(analyse({ ...useStore.getState().design, elements: [] })).input.z;
const alert = () => useNotices.getState().findLast(({ role }) => role === 'alert')?.title ?? '';

async function start(link = '#f=7M&sweep=6M:8M:101&load=9&e=series-r:r=1', create = createShell) {
  showLink(link);
  history.getState().clear();
  bench = Object.assign(createBench(), { gamma: () => [0.2, 0] });
  serial = createSerial(create(bench), bench.random);
  vi.stubGlobal('navigator', { serial });
  session = connect();
  await after(600);
}

beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  disconnect();
  await after(100_000);
  await session;
  expect(serial.isOpen).toBe(false);
  expect(serial.device.sins).toEqual([]);
});

test('sweeps are the load, and leave no trace in undo, the address or storage', async () => {
  await start('#f=7M&sweep=6M:8M:5001&load=9&e=series-r:r=1');
  bench.noise = 1e-3;
  const writes = place.writes;
  await after(600);
  expect(useAnalyser.getState().sweeps).toBeGreaterThan(3);
  expect([history.getState().pastStates, place.writes - writes]).toEqual([[], 0]);

  setValues(0, { r: 2 });
  bench.gamma = () => [-0.2, 0];
  await after(300);
  undo();
  expect(useStore.getState().design.elements[0].values.r).toBe(1);
  expectClose(ohms(), [100 / 3, 0], 0.01);
  expect([phase(), kept]).toEqual(['live', []]);

  disconnect();
  await after(1000);
  await vi.dynamicImportSettled();
  expectClose(ohms(), [100 / 3, 0], 0.01);
  expect(kept).toHaveLength(1);
  expect(serial.device).toMatchObject({ isPaused: false, sweep: [50e3, 900e6, 101] });
  undo();
  expect(ohms()).toEqual([9, 0]);
});

test('without a sweep of its own, the design takes the device’s', async () => {
  await start('#f=7M');
  expect(spanOf(useStore.getState().design.load.file.frequencies)).toEqual({
    start: 50e3,
    stop: 900e6,
  });
  setDesign({ sweep: { start: 6e6, stop: 8e6, points: 11, isLog: false } });
  await after(200);
  undo();
  await after(200);
  expect(useAnalyser.getState().plan.stop).toBe(900e6);
});

test('for a search, the sweeps of one connection are the same load', async () => {
  await start();
  const load = () => useStore.getState().design.load;
  const first = load();
  await after(200);
  expect([load() === first, isSameLoad(load(), first), isSameLoad('open', first)]).toEqual([
    false,
    true,
    false,
  ]);
  disconnect();
  await after(500);
  session = connect();
  await after(600);
  expect(isSameLoad(load(), first)).toBe(false);
});

test('a sweep waits for the end of a drag', async () => {
  await start();
  beginDrag();
  bench.gamma = () => [1e-8, 0];
  await after(200);
  expectClose(ohms(), [75, 0]);
  endDrag();
  await after(0);
  expectClose(ohms(), [50, 0]);
});

test('pause, a single sweep, averaging and S₂₁', async () => {
  await start('#f=7M&sweep=6M:8M:401', createBinary);
  pause();
  await after(100);
  const { sent } = serial;
  await after(1000);
  expect(serial.sent).toBe(sent);

  const scatter = async (averaging) => {
    setAnalyser({ averaging });
    void sweepOnce();
    await after(5000);
    return deviation(useStore.getState().design.load.file.values.filter((_, k) => k % 2));
  };
  bench.noise = 0.01;
  expect((await scatter(16)) / (await scatter(1))).toBeCloseTo(0.25, 1);

  Object.assign(bench, { noise: 0, s21: () => [0, 0.5] });
  void captureTwoPort();
  await after(1000);
  const captured = useStore.getState().design.elements.at(-1).values;
  expect([captured.data.name, lacksReverse(captured)]).toEqual([
    expect.stringMatching(/one way, uncalibrated/),
    true,
  ]);
  expectClose(entryOf(captured.data, 0, 1, 0), complex(0, 0.5), 1e-6);
  resume();
  await after(2000);
  expect(useNotices.getState().at(-1).title).toMatch(/hides it/);
});

test('another load pauses it, and a range out of reach is said', async () => {
  await start();
  setDesign({ load: 'open' });
  await after(200);
  expect([phase(), useStore.getState().design.load]).toEqual(['paused', 'open']);
  resume();
  setDesign({ sweep: { start: 2e9, stop: 3e9, points: 11, isLog: false } });
  await after(200);
  expect(useAnalyser.getState().note).toMatch(/cannot sweep 2 GHz to 3 GHz/);
});

describe.each([
  ['shell', createShell],
  ['binary', createBinary],
])('with the %s protocol', (_, create) => {
  test.each([
    ['a pulled cable', () => serial.breakStream('NetworkError'), /unplugged/],
    [
      'a cable pulled during a pause',
      async () => (pause(), await after(100), serial.breakStream('NetworkError')),
      /unplugged/,
    ],
    ['silence', () => (serial.spoil = () => []), /does not answer/],
    [
      'garbage',
      () =>
        (serial.spoil = (bytes) =>
          bytes.length > 99 ? bytes.map((byte, k) => (k > 40 && k < 99 ? 0xee : byte)) : bytes),
      /garbled/,
    ],
    ['cut replies', () => (serial.spoil = (bytes) => bytes.slice(0, 99)), /cut short/],
  ])(
    '%s gets a sentence, keeps the load, and lets it connect again',
    async (_name, cause, words) => {
      await start(undefined, create);
      await cause();
      await after(60_000);
      expect([phase(), serial.isOpen, alert()]).toEqual([
        'off',
        false,
        expect.stringMatching(words),
      ]);
      expect(alert()).toMatch(/Connect again/);
      expectClose(ohms(), [75, 0], 1e-6);

      Object.assign(serial, { spoil: (bytes) => bytes });
      bench.gamma = () => [1e-8, 0];
      session = connect();
      await after(600);
      expect([phase(), alert()]).toEqual(['live', '']);
      expectClose(ohms(), [50, 0], 1e-6);
    },
  );

  test('an overrun drops one sweep, and it goes on', async () => {
    await start(undefined, create);
    serial.breakStream('BufferOverrunError');
    bench.gamma = () => [1e-8, 0];
    await after(1000);
    expect([phase(), alert()]).toEqual(['live', expect.stringMatching(/dropped/)]);
    expectClose(ohms(), [50, 0], 1e-6);
    await after(11_000);
    expect(alert()).toBe('');
  });
});

test.each([
  [{ choosing: 'NotFoundError' }, /No port was chosen/],
  [{ opening: 'NetworkError' }, /busy.*dialout/],
])('a port that fails as %j gets a sentence', async (refusal, words) => {
  await start();
  disconnect();
  await after(500);
  const { sent } = serial;
  serial.refusal = refusal;
  await connect();
  expect([phase(), alert(), serial.sent]).toEqual(['off', expect.stringMatching(words), sent]);
});

test('a device that refuses a short sweep gives a longer one, and that is said', async () => {
  await start('#f=7M&sweep=6M:8M:11&load=9', (on) => createShell(on, { leastPoints: 101 }));
  expect(useAnalyser.getState().note).toMatch(/refuses 11 points, so the sweep has 101/);
  setDesign({ sweep: { ...useStore.getState().design.sweep, points: 201 } });
  await after(600);
  expect(useAnalyser.getState().note).toBeUndefined();
});

test('a point too many, from old firmware’s rounded step, is no refusal', async () => {
  // The step of 67.9 Hz becomes 67, so the first run ends more than a step early.
  await start('#f=7M&sweep=7M:7.010117M:150&load=9', (on) => createShell(on, { firmware: '0.8' }));
  expect(useStore.getState().design.load.file.frequencies.length).toBeGreaterThan(150);
  expect(useAnalyser.getState().note).toBeUndefined();
});

test('a sweep is no edit: notices outlast it', async () => {
  await start();
  showStatus({ title: 'Read me.', details: ['At leisure.'] });
  showAlert({ title: 'Refused.' });
  await after(1000);
  expect(useNotices.getState().map(({ title }) => title)).toEqual(
    expect.arrayContaining(['Read me.', 'Refused.']),
  );
});

test('opening a two-port leaves the analyser’s range alone', async () => {
  await start();
  const { sweep } = useStore.getState().design;
  placeData([
    readFile(
      'pad.s2p',
      Buffer.from('# MHz S RI R 50\n1 0.1 0 0.5 0 0.5 0 0 0\n30 0.1 0 0.5 0 0.5 0 0 0'),
    ),
  ]);
  await after(600);
  expect(useStore.getState().design.sweep).toBe(sweep);
  expect(useAnalyser.getState().plan).toEqual({ start: 6e6, stop: 8e6, points: 101 });
});

test('a paused sweep that is too long for the link is stored', async () => {
  await start('#f=7M&sweep=6M:8M:4001');
  bench.noise = 1e-3;
  await after(2000);
  pause();
  await vi.dynamicImportSettled();
  await after(100);
  expect(kept).toContain(useStore.getState().design.load.file);
});

test('a device that falls silent stops being live within seconds', async () => {
  await start();
  expect(useAnalyser.getState().isAnswering).toBe(true);
  serial.spoil = () => [];
  await after(3000);
  expect(useAnalyser.getState().isAnswering).toBe(false);
  serial.spoil = (bytes) => bytes;
  await after(15_000);
  expect(useAnalyser.getState().isAnswering).toBe(true);
});

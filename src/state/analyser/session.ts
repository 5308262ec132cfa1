import { isSameGrid, meanOf } from '../../analyser/averaging';
import { createByteLog } from '../../analyser/byte-log';
import { corrected, correctionFor, type Calibration } from '../../analyser/calibration';
import type { Channel } from '../../analyser/channel';
import { isSamePlan, type Device, type Plan, type RawSweep } from '../../analyser/device';
import { isFault } from '../../analyser/fault';
import { identify } from '../../analyser/identify';
import { sweepAsData } from '../../analyser/measurement';
import {
  correctionName,
  droppedText,
  faultText,
  NO_SERIAL,
  portFaultText,
  sweepWarning,
} from '../../analyser/words';
import { fitData } from '../../link/link';
import { sealed } from '../../link/packing';
import { writeAddress } from '../address-bar';
import { currentLink } from '../current-link';
import { keepInBrowser } from '../files/browser-store';
import { showAlert, showStatus, withdraw } from '../notices';
import { endDrag, useStore, type State } from '../store';
import { isLive, keepLastSweep, showSweep } from './live-load';
import { openPort } from './serial';
import { liveData, setAnalyser, useAnalyser, type AnalyserStatus } from './status';
import { planFor } from './sweep-plan';

/** Faults in a row after which it gives up. */
const MOST_FAULTS = 3;

/** How long the news of a dropped sweep stays, if all goes well after it. */
const DROPPED_MILLISECONDS = 10_000;

/** Between two sweeps, so that a fast device leaves the page time to draw. */
const REST_MILLISECONDS = 30;

/** Sweeps that someone waits for. Each is begun after it was asked for. */
interface Request {
  readonly count: number;
  readonly withS21: boolean;
  readonly answer: (sweeps: RawSweep[] | null) => void;
}

const requests: Request[] = [];
let wake = () => {};
let recent: RawSweep[] = [];

/** The last one that the design did not ask for. */
let automaticPlan: Plan | undefined;

/** A sweep has come during a drag, and waits for its end. */
let isOwed = false;

const phase = () => useAnalyser.getState().phase;

function setPhase(next: AnalyserStatus['phase']) {
  setAnalyser({ phase: next });
  wake();
}

/** The data of a sweep, with the correction that applies now. */
export function dataOf(raw: RawSweep, device: Device) {
  const correction = correctionFor(useAnalyser.getState().calibration, raw, device.isCorrecting());
  return { correction, sweep: correction.ours ? corrected(correction.ours, raw) : raw };
}

/** It is about the device, so no change of the design ends it. */
const showFault = (title: string, topic = 'analyser') =>
  showAlert({ title, topic, endsWith: 'nothing' });

useAnalyser.subscribe(({ phase }) => phase === 'paused' || withdraw('paused'));

/** Makes the mean of the recent sweeps the load. A drag is let finish first. */
function publish() {
  const { device } = useAnalyser.getState();
  if (!device || recent.length === 0) return;
  isOwed = useStore.getState().dragging;
  if (isOwed) return;
  const { correction, sweep } = dataOf({ ...meanOf(recent), s21: undefined }, device);
  const data = sweepAsData(`${device.name}, ${correctionName(correction)}`, sweep);
  const isUncalibrated = !correction.ours && !correction.byDevice;
  showSweep(sealed({ ...data, isUncalibrated }));
  setAnalyser(({ sweeps }) => ({ correction, sweeps: sweeps + 1 }));
  if (phase() === 'paused') writeAddress();
}

function follow({ design, dragging }: State, old: State) {
  if (!liveData.isArriving && isLive(old.design.load) && !isLive(design.load)) {
    [recent, isOwed] = [[], false];
    if (phase() !== 'live') return;
    setPhase('paused');
    showStatus({
      title: 'The load was replaced, so the analyser is paused.',
      actions: [{ label: 'Resume', run: resume }],
      topic: 'paused',
      endsWith: 'nothing',
    });
  } else if (isOwed && !dragging) queueMicrotask(() => isOwed && publish());
  if (design.sweep !== old.design.sweep) wake();
}

/** A reply may rightly take up to a minute, but the load stops being live long before it is given up. */
const LEAST_PATIENCE_MILLISECONDS = 2000;

let lastSweepMilliseconds = 0;

async function timed(sweep: Promise<RawSweep>) {
  const start = performance.now();
  const overdue = setTimeout(
    () => setAnalyser({ isAnswering: false }),
    LEAST_PATIENCE_MILLISECONDS + 2 * lastSweepMilliseconds,
  );
  const found = await sweep.finally(() => clearTimeout(overdue));
  lastSweepMilliseconds = performance.now() - start;
  if (!useAnalyser.getState().isAnswering) setAnalyser({ isAnswering: true });
  return found;
}

/** One sweep, or those of one request. It returns false if there is nothing to do. */
async function work(device: Device) {
  const { design } = useStore.getState();
  const { plan, note } = planFor(design, device, automaticPlan);
  if (!design.sweep && plan) automaticPlan = plan;
  if (
    note !== useAnalyser.getState().note ||
    (plan && !isSamePlan(useAnalyser.getState().plan, plan))
  )
    setAnalyser({ note, plan: plan ?? undefined });
  const [request] = requests;
  if (!plan) for (const { answer } of requests.splice(0)) answer(null);
  if (!plan || (!request && phase() !== 'live')) return false;

  const isCancelled = () =>
    phase() === 'leaving' ||
    (!request && (phase() !== 'live' || useStore.getState().design.sweep !== design.sweep));
  const sweeps: RawSweep[] = [];
  while (sweeps.length < (request?.count ?? 1))
    sweeps.push(
      await timed(device.sweep(plan, { withS21: request?.withS21 ?? false, isCancelled })),
    );
  const isByDevice = device.isCorrecting() && !dataOf(sweeps[0]!, device).correction.ours;
  const warning = sweepWarning(sweeps[0]!, isByDevice);
  if (warning !== useAnalyser.getState().warning) setAnalyser({ warning });
  if (sweeps.some(({ frequencies }) => frequencies.length < 2)) {
    if (request) requests.shift()!.answer(null);
  } else if (request) requests.shift()!.answer(sweeps);
  else if (!isCancelled()) {
    recent = [...recent.filter((old) => isSameGrid(old, sweeps[0]!)), ...sweeps].slice(
      -useAnalyser.getState().averaging,
    );
    publish();
  }
  return true;
}

async function run(device: Device, channel: Channel) {
  let droppedAt: number | undefined;
  const forgetDropped = () => {
    withdraw('dropped');
    droppedAt = undefined;
  };
  for (let faults = 0; phase() !== 'leaving';) {
    try {
      if (faults > 0) await device.resynchronise();
      if (await work(device)) await channel.wait(REST_MILLISECONDS);
      else if (phase() !== 'leaving') await new Promise<void>((done) => (wake = done));
      await channel.wait(0);
      faults = 0;
      if (droppedAt !== undefined && performance.now() - droppedAt > DROPPED_MILLISECONDS)
        forgetDropped();
    } catch (error) {
      if (isFault(error, 'cancelled')) continue;
      if (!isFault(error, 'garbled', 'cut', 'silent') || ++faults >= MOST_FAULTS) {
        forgetDropped();
        throw error;
      }
      useAnalyser.getState().log?.note(`dropped a sweep: ${error.kind}`);
      setAnalyser({ isAnswering: false });
      if (droppedAt === undefined) showFault(droppedText(error), 'dropped');
      droppedAt = performance.now();
      if (phase() === 'leaving') await device.resynchronise();
    }
  }
  forgetDropped();
}

/** From the click on "Connect" until the port is closed again. */
export async function connect(isAnyPort = false) {
  if (phase() !== 'off') return;
  if (!navigator.serial) return showFault(NO_SERIAL);
  const log = createByteLog();
  withdraw('analyser');
  setAnalyser({
    phase: 'connecting',
    sweeps: 0,
    plan: undefined,
    note: undefined,
    correction: undefined,
    warning: undefined,
    isAnswering: false,
  });
  let port: Awaited<ReturnType<typeof openPort>>;
  try {
    port = await openPort(log, () => wake(), isAnyPort);
  } catch (error) {
    setPhase('off');
    const { name } = error as Error;
    const showAll = { label: 'Show all ports', run: () => void connect(true) };
    return showAlert({
      title: portFaultText(name, /Android/.test(navigator.userAgent)),
      // A new model may have an id that the filter does not know.
      actions: name === 'NotFoundError' && !isAnyPort ? [showAll] : undefined,
      topic: 'analyser',
      endsWith: 'nothing',
    });
  }

  setAnalyser({ log });
  const stopFollowing = useStore.subscribe(follow);
  // A page that is gone cannot give the device back its sweep.
  const connection = new AbortController();
  window.addEventListener(
    'beforeunload',
    (event) => {
      event.preventDefault();
      // While the user is asked, there is time to store a sweep that is too long for the link.
      void keepInBrowser(fitData(currentLink()).leftOut);
    },
    {
      signal: connection.signal,
    },
  );
  automaticPlan = undefined;
  let device = undefined as Device | undefined;
  let fault = undefined as unknown;
  try {
    device = await identify(port.channel);
    setAnalyser({ device, phase: phase() === 'leaving' ? 'leaving' : 'live' });
    await run(device, port.channel);
  } catch (error) {
    fault = error;
    showFault(
      isFault(error)
        ? faultText(error)
        : 'The connection failed. Save the log, and press Connect again.',
    );
    log.note(isFault(error) ? error.kind : String(error));
  }

  setPhase('leaving');
  stopFollowing();
  if (isOwed) endDrag();
  if (isOwed) publish();
  for (const { answer } of requests.splice(0)) answer(null);
  [recent, isOwed] = [[], false];
  keepLastSweep();
  try {
    if (fault && !isFault(fault, 'unplugged')) await device?.resynchronise();
    await device?.leave();
  } catch {
    if (!fault)
      showFault(
        'The analyser could not be given back its own sweep. If its screen is frozen, switch it off and on.',
      );
  }
  await port.close();
  connection.abort();
  setAnalyser({ phase: 'off', device: undefined });
}

export const disconnect = () => phase() !== 'off' && setPhase('leaving');

export function pause() {
  setPhase('paused');
  writeAddress();
}

export function resume() {
  recent = [];
  if (phase() === 'paused') setPhase('live');
}

/** So many fresh sweeps; null if the analyser goes first. */
export const freshSweeps = (count: number, withS21: boolean) =>
  new Promise<RawSweep[] | null>((answer) => {
    if (phase() !== 'live' && phase() !== 'paused') return answer(null);
    requests.push({ count, withS21, answer });
    wake();
  });

export async function sweepOnce() {
  setPhase('paused');
  const sweeps = await freshSweeps(useAnalyser.getState().averaging, false);
  if (!sweeps) return;
  recent = sweeps;
  publish();
}

/** It applies at once, to the sweep on show too. */
export function applyCalibration(calibration: Calibration | null) {
  setAnalyser({ calibration });
  publish();
}

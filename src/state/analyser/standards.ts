import { create } from 'zustand';
import { isSameGrid, meanOf } from '../../analyser/averaging';
import { checkStandard, type Readings, type Verdict } from '../../analyser/calibration-checks';
import type { Definitions, Standard } from '../../analyser/definitions';
import type { Device, Plan } from '../../analyser/device';
import { showStatus } from '../notices';
import { useCalibrations } from './calibrations';
import { freshSweeps } from './session';
import { useAnalyser } from './status';

/** A calibration that is being made. It outlasts the panel and the connection, until it is used or cancelled. */
export interface Draft {
  /** The name of the device. */
  readonly device: string;
  readonly name: string;
  readonly readings: Readings;
  readonly verdicts: Partial<Record<Standard, Verdict>>;
  readonly definitions?: Definitions;
  readonly plan?: Plan;
  readonly measuring?: Standard;
}

export const useDraft = create<Draft | null>(() => null);

export function changeDraft(change: Partial<Draft>) {
  if (useDraft.getState()) useDraft.setState(change);
}

/** The standards are most likely those of the calibration in use, or else of the last one. */
export function beginDraft({ name }: Device) {
  const { definitions } =
    useAnalyser.getState().calibration ?? useCalibrations.getState().at(-1) ?? {};
  useDraft.setState({ device: name, name, readings: {}, verdicts: {}, definitions }, true);
}

export const endDraft = () => useDraft.setState(null, true);

export async function measureStandard(standard: Standard) {
  changeDraft({ measuring: standard });
  const sweeps = await freshSweeps(
    Math.max(2, useAnalyser.getState().averaging),
    standard === 'load' || standard === 'through',
  );
  changeDraft({ measuring: undefined });
  const draft = useDraft.getState();
  if (!sweeps || !draft) return;
  const reading = { first: sweeps[0]!, second: sweeps.at(-1)!, mean: meanOf(sweeps) };
  // Standards of another sweep are of no use with this one.
  const isKept = Object.values(draft.readings).every(({ mean }) => isSameGrid(mean, reading.mean));
  const { [standard]: _, ...others } = isKept ? draft.readings : ({} as Readings);
  const verdict = checkStandard(standard, { ...others, [standard]: reading });
  changeDraft({
    plan: useAnalyser.getState().plan,
    readings: verdict.level === 'bad' ? others : { ...others, [standard]: reading },
    verdicts: { ...(isKept && draft.verdicts), [standard]: verdict },
  });
  if (!isKept)
    showStatus({ title: 'The sweep has changed, so the other standards must be measured again.' });
}

export function swapOpenAndShort() {
  const { readings, verdicts } = useDraft.getState()!;
  changeDraft({
    readings: { ...readings, open: readings.short, short: readings.open },
    verdicts: { ...verdicts, open: verdicts.short, short: verdicts.open },
  });
}

import { create } from 'zustand';
import type { ByteLog } from '../../analyser/byte-log';
import type { Calibration, Correction } from '../../analyser/calibration';
import type { Device, Plan } from '../../analyser/device';
import type { DataFile } from '../../network/data/data-file';

/** What the page shows of the analyser. It is all that the first screen has of it. */
export interface AnalyserStatus {
  readonly isPanelOpen: boolean;
  readonly phase: 'off' | 'connecting' | 'live' | 'paused' | 'leaving';
  readonly device?: Device;
  /** Of the last sweep. */
  readonly correction?: Correction;
  readonly plan?: Plan;
  /** Where the sweep is not the one that was asked for, why. */
  readonly note?: string;
  /** What is wrong with the last sweep. */
  readonly warning?: string;
  /** Whether sweeps are coming as often as they did. */
  readonly isAnswering?: boolean;
  readonly sweeps: number;
  readonly averaging: number;
  readonly calibration: Calibration | null;
  readonly log?: ByteLog;
}

export const useAnalyser = create<AnalyserStatus>(() => ({
  isPanelOpen: false,
  phase: 'off',
  sweeps: 0,
  averaging: 1,
  calibration: null,
}));

export const setAnalyser = useAnalyser.setState;

/** The latest sweep, while a device is connected. Until it is paused, it comes too often to be written or kept anywhere. */
export const liveData: { file: DataFile | null; isArriving: boolean } = {
  file: null,
  isArriving: false,
};

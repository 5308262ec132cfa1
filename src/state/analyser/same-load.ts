import { isMeasured } from '../../network/circuit/measured';
import type { DataFile } from '../../network/data/data-file';
import type { Load } from '../../network/circuit/design';

let sweeps = new WeakSet<DataFile>();

/** `isFirst` begins a new run of sweeps. */
export function noteSweep(file: DataFile, isFirst: boolean) {
  if (isFirst) sweeps = new WeakSet();
  sweeps.add(file);
}

/** Two sweeps of one live load count as the same, or no search would outlast a sweep. */
export const isSameLoad = (a: Load, b: Load) =>
  a === b ||
  (isMeasured(a) &&
    isMeasured(b) &&
    sweeps.has(a.file) &&
    sweeps.has(b.file) &&
    a.file.name === b.file.name &&
    a.through === b.through);

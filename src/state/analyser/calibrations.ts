import { createStore, del, entries, set } from 'idb-keyval';
import { create } from 'zustand';
import type { Calibration } from '../../analyser/calibration';
import { definitionFault } from '../../analyser/calibration-checks';
import {
  MOST_CALIBRATION_BYTES,
  readCalibration,
  writeCalibration,
} from '../../analyser/calibration-file';
import { spanOf } from '../../network/data/data-file';
import { spanText } from '../../text/display';
import { attempt, quoted, refuse } from '../../text/refusal';
import type { Definitions } from '../../analyser/definitions';
import { requestPersistence } from '../designs/persistence';
import { showAlert, showStatus, withdraw } from '../notices';
import { applyCalibration } from './session';

const store = createStore('smith-sphere-calibrations', 'calibrations');

export const useCalibrations = create<readonly Calibration[]>(() => []);

/** One of the same name and range takes the old one's place. */
export const calibrationLabel = ({ name, frequencies }: Calibration) =>
  `${name}, ${spanText(spanOf(frequencies), 5)}`;

const others = (calibration: Calibration) =>
  useCalibrations
    .getState()
    .filter((other) => calibrationLabel(other) !== calibrationLabel(calibration));

/** One that a newer release has written stays in the browser, unlisted. */
export async function recallCalibrations() {
  const kept = await Promise.resolve()
    .then(() => entries<string, string>(store))
    .catch(() => []);
  const present = useCalibrations.getState();
  const found = kept.flatMap(([key, text]) =>
    present.some((one) => calibrationLabel(one) === key)
      ? []
      : attempt(
          () => [readCalibration(text)],
          () => [],
        ),
  );
  useCalibrations.setState([...present, ...found], true);
}

export async function keepCalibration(calibration: Calibration) {
  const old = useCalibrations
    .getState()
    .find((one) => calibrationLabel(one) === calibrationLabel(calibration));
  if (old)
    showStatus({
      title:
        old.open === calibration.open
          ? 'The calibration now has these standards.'
          : 'This calibration takes the place of another of the same name and range.',
      topic: 'replaced calibration',
      actions: [{ label: 'Put the other back', run: () => void keepCalibration(old) }],
      endsWith: 'nothing',
    });
  useCalibrations.setState([...others(calibration), calibration], true);
  applyCalibration(calibration);
  try {
    await set(calibrationLabel(calibration), writeCalibration(calibration), store);
    withdraw('calibration');
    void requestPersistence();
  } catch {
    showAlert({
      title:
        'The browser would not keep this calibration, so a reload would lose it. Save it to a file.',
      topic: 'calibration',
      endsWith: 'nothing',
    });
  }
}

/** The readings are raw, so nothing need be measured again. Throws a `Refusal`. */
export function redefineCalibration(calibration: Calibration, definitions: Definitions) {
  const next = { ...calibration, definitions };
  const fault = definitionFault(next);
  if (fault) refuse(fault);
  void keepCalibration(next);
}

export async function forgetCalibration(calibration: Calibration) {
  useCalibrations.setState(others(calibration), true);
  applyCalibration(null);
  showStatus({
    title: `Removed ${quoted(calibration.name)}.`,
    actions: [{ label: 'Put it back', run: () => void keepCalibration(calibration) }],
    endsWith: 'nothing',
  });
  await Promise.resolve()
    .then(() => del(calibrationLabel(calibration), store))
    .catch(() => {});
}

export async function openCalibration(file: File) {
  const text = file.size > MOST_CALIBRATION_BYTES ? '' : await file.text();
  await attempt(
    () => keepCalibration(readCalibration(text)),
    (reason) => showAlert({ title: `${file.name} could not be opened.`, details: [reason] }),
  );
}

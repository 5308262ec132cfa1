import { abs } from '../math/complex';
import { spanOf } from '../network/data/data-file';
import { spanText } from '../text/display';
import { quoted } from '../text/refusal';
import type { Correction } from './calibration';
import type { RawSweep } from './device';
import { AnalyserFault, type FaultCause } from './fault';

const AGAIN = 'and press Connect again.';

const FAULTS: Record<FaultCause, string> = {
  unplugged: `The analyser was unplugged, or switched off. Plug it in, ${AGAIN}`,
  silent: `The device does not answer. Check that it is the analyser’s port, switch it off and on, ${AGAIN}`,
  unknown: `The device answers, but not as a NanoVNA or a LiteVNA. Choose another port, ${AGAIN} If it is one, save the log.`,
  garbled: `The analyser’s replies are garbled. Try another USB cable, keep it away from a transmitter, ${AGAIN}`,
  cut: `The analyser’s replies are cut short. Check the USB cable, switch it off and on, ${AGAIN}`,
  refused: `The analyser refuses this sweep. Choose a range that it covers, ${AGAIN}`,
  spectrum: `This is a tinySA, a spectrum analyser, which cannot measure an impedance. Choose a NanoVNA’s port, ${AGAIN}`,
  bootloader: `The analyser is in its bootloader, so nothing was written to it. Restart it with no button held, ${AGAIN}`,
  cancelled: '',
};

export const faultText = ({ kind, message }: AnalyserFault) =>
  FAULTS[kind] + (message ? ` It said ${quoted(message)}.` : '');

/** For a fault after which it tries again by itself. */
export const droppedText = ({ kind }: AnalyserFault) =>
  `A sweep was dropped, as the analyser’s reply ${kind === 'silent' ? 'did not come' : kind === 'cut' ? 'was cut short' : 'was garbled'}. It tries again; if this goes on, check the USB cable.`;

export const NO_SERIAL =
  'This browser has no Web Serial. Chrome and Edge on a computer have it, and recent Firefox and Chrome on Android, on an https or localhost address. Or save a .s1p file on the analyser’s SD card or with NanoVNA-Saver, and use “Open…”.';

/** By the name of the browser's exception. */
export const portFaultText = (name: string, isAndroid = false) =>
  ({
    NotFoundError: `No port was chosen. Plug the analyser in with a cable that carries data, switch it on, ${AGAIN} An H4 shows no port until its menu has CONFIG → CONNECTION → USB.${isAndroid ? ' On Android, Chrome lists USB ports only from version 148.' : ''}`,
    SecurityError:
      'The browser does not let this page use serial ports. Open the app in a tab of its own, and allow them in the site’s settings.',
    InvalidStateError:
      'This page still has the port open. Unplug the analyser, plug it in, and press Connect again.',
  })[name] ??
  `The port is busy or not permitted. Close any other program or tab that uses it, ${AGAIN} ${isAndroid ? 'Allow Chrome to use the USB device when Android asks.' : 'On Linux, join the group dialout and log in again.'}`;

/** For the data's name, which goes with it into pins and links. */
export const correctionName = ({ byDevice, ours }: Correction) =>
  ours ? 'our cal.' : byDevice ? 'device’s cal.' : 'uncalibrated';

export function correctionText({ byDevice, ours, unused }: Correction): string {
  const used = ours
    ? `Corrected by our calibration ${quoted(ours.name)}${byDevice ? ', on top of the device’s' : ''}.`
    : byDevice
      ? 'Corrected by the device’s own calibration.'
      : 'Uncalibrated: no correction applies, so these are not true impedances.';
  if (!unused) return used;
  const { calibration, why } = unused;
  return why === 'range'
    ? `${used} The sweep is outside the range of ${quoted(calibration.name)}, ${spanText(spanOf(calibration.frequencies), 5)}.`
    : `${used} ${quoted(calibration.name)} was made with the device’s correction ${byDevice ? 'off' : 'on'}, so it does not hold.`;
}

/** No passive load reflects this much, and no fair calibration is this far out. */
const TOO_LARGE = 1.5;

/** What is wrong with a sweep that came whole; empty if nothing is. */
export function sweepWarning(
  { frequencies, s11, unmeasured = [] }: RawSweep,
  isByDevice: boolean,
): string {
  const large = isByDevice ? frequencies.filter((_, k) => abs(s11[k]!) > TOO_LARGE) : [];
  // A calibration covers one range, so what it misses lies below it, above it, or both.
  const good = frequencies.find((f, k) => abs(s11[k]!) <= TOO_LARGE && f > large[0]!);
  const sides = [large.filter((f) => !(f > good!)), large.filter((f) => f > good!)];
  const where = (...lists: (readonly number[])[]) =>
    lists
      .filter(({ length }) => length > 0)
      .map((list) => `${list.length > 1 ? 'from' : 'at'} ${spanText(spanOf(list), 4)}`)
      .join(' and ');
  return [
    unmeasured.length > 0 &&
      `It gives only zeros ${where(unmeasured)}, which are no measurement. ${frequencies.length > 1 ? 'Those points are left out.' : 'Change the range.'}`,
    large.length > 0 &&
      `The reflection is far above 1 ${where(...sides)}. Unless the load is active, that is outside the device’s own calibration: calibrate it over this range.`,
  ]
    .filter(Boolean)
    .join(' ');
}

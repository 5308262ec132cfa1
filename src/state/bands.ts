import { roundToDigits } from '../math/rounding';
import { isWithin, type Span } from '../network/data/data-file';
import { isInAny, sharedRuns } from '../network/data/gaps';
import { filesInUse } from '../network/circuit/measured';
import type { Sweep } from '../network/circuit/design';
import { gridOf, hasSweep } from '../network/sweep/grid';
import { spansText } from '../text/coverage-text';
import { spanText } from '../text/display';
import { MAX_BANDS } from '../network/circuit/job';
import { setCursor } from './cursor';
import { showAlert, showStatus } from './notices';
import { setDesign, setView, useStore } from './store';

const current = () => useStore.getState().design.bands;

export const setBand = (index: number, band: Span) =>
  setDesign({ bands: current().toSpliced(index, 1, band) });

export const removeBand = (index: number) => setDesign({ bands: current().toSpliced(index, 1) });

export function hasRoomForBand(): boolean {
  const hasRoom = current().length < MAX_BANDS;
  if (!hasRoom)
    showAlert({
      title: `There can be ${MAX_BANDS} bands at most. Remove one first.`,
      holds: ({ design }) => design.bands.length >= MAX_BANDS,
    });
  return hasRoom;
}

/** Match solves at the frequency, so that should be in a band: it goes to the middle of this one, unless it is in another. */
function frequencyFor(bands: readonly Span[], { start, stop }: Span) {
  const { frequency } = useStore.getState().design;
  return bands.some((band) => isWithin(band, frequency))
    ? frequency
    : roundToDigits((start + stop) / 2, 6);
}

export function enterBand(index: number) {
  const band = current()[index];
  const frequency = band && frequencyFor(current(), band);
  if (frequency && frequency !== useStore.getState().design.frequency) setCursor(frequency);
}

/** The bands with as much again on either side. */
function sweepAround(bands: readonly Span[]): Sweep {
  const start = Math.min(...bands.map((band) => band.start));
  const stop = Math.max(...bands.map((band) => band.stop));
  const room = Math.max(Math.min(2 * (stop - start), start / 4), start / 50);
  return {
    start: roundToDigits(start - room, 3),
    stop: roundToDigits(stop + room, 3),
    points: 501,
    isLog: stop > 10 * start,
  };
}

/** Adds a band and brings it into view: the frequency goes there unless it is in a band, and a sweep that misses it follows. */
export function addBand({ start, stop }: Span) {
  if (!hasRoomForBand()) return;
  const bands = [...current(), { start, stop }];
  const { design } = useStore.getState();
  const files = filesInUse(design);
  const middle = roundToDigits((start + stop) / 2, 6);
  const { sweep } = gridOf(design);
  setView({ shownSpan: null });
  if (!isInAny(sharedRuns(files), middle)) {
    setDesign({ bands });
    return showStatus({
      title: `There is no data for ${spanText({ start, stop })}.`,
      details: [
        `The files in use cover ${spansText(sharedRuns(files)) || 'no frequency together'}.`,
      ],
    });
  }
  const isSwept = hasSweep(design) && isWithin(sweep, start) && isWithin(sweep, stop);
  setDesign({
    bands,
    frequency: frequencyFor(bands, { start, stop }),
    sweep: isSwept ? design.sweep : files.length > 0 ? null : sweepAround(bands),
  });
}

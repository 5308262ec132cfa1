import { range } from 'd3-array';
import { plainNetwork } from '../network/circuit/fold';
import { jobOf, NO_JOB } from '../network/circuit/job';
import type { Snapshot } from '../link/link';
import { MAX_NAME_LETTERS, tidyName } from '../link/names';
import type { DataFile, Span } from '../network/data/data-file';
import { filesOf, filesOutOfRange, isMeasured } from '../network/circuit/measured';
import { withDataAdded } from '../network/sweep/placing';
import { MAX_PINS, type Design } from '../network/circuit/design';
import { isOfTheInput, type Quantity } from '../network/sweep/quantities';
import { isAmplifier } from '../network/amplifier/active';
import { bandsOrFrequency } from '../network/sweep/points';
import { createStateSweeper } from '../network/sweep/states';
import { worstIn } from '../network/problem/worst';
import { decibels } from '../text/display';
import { networkName } from '../text/network-text';
import { quoted, refuse } from '../text/refusal';
import type { Pin } from '../link/view';
import { showAlert, showStatus } from './notices';
import { withStates } from './states';
import { open, setLayers, setView, useStore } from './store';

const current = () => useStore.getState().view.pins;

function unique(wanted: string): string {
  const isFree = (name: string) => current().every((pin) => pin.name !== name);
  const stem = Array.from(wanted)
    .slice(0, MAX_NAME_LETTERS - 4)
    .join('');
  return [wanted, ...range(2, MAX_PINS + 2).map((k) => `${stem} (${k})`)].find(isFree)!;
}

function addPin({ name, ...rest }: Pin): Pin | null {
  if (current().length === MAX_PINS) {
    showAlert({
      title: `There can be ${MAX_PINS} pins at most. Remove one first.`,
      holds: ({ view }) => view.pins.length >= MAX_PINS,
    });
    return null;
  }
  const pin = { name: unique(tidyName(name)), ...rest };
  setView({ pins: [...current(), pin] });
  setLayers({ pins: true });
  return pin;
}

/** A pin is a network with its own load. The job stays with the design. */
const alone = (design: Design): Design => ({ ...design, ...NO_JOB, vary: null });

/** "shunt C, series L; 1.97 dB": its parts, and its worst loss or an amplifier's least gain. */
function describe(design: Design, bands: readonly Span[]) {
  const sweeps = createStateSweeper()(design, bandsOrFrequency(bands, design.frequency));
  const db = worstIn(sweeps, isAmplifier(design) ? 'gain' : 'loss')?.value;
  const figure = Number.isFinite(db) ? `; ${decibels(db!)}` : '';
  return networkName(design.elements, MAX_NAME_LETTERS - figure.length) + figure;
}

export function pinPresent() {
  const { design: whole } = useStore.getState();
  const design = alone(whole);
  const pin = addPin({ name: describe(design, whole.bands), design });
  if (pin) showStatus({ title: `Pinned as ${quoted(pin.name)}.` });
}

/** A one-port stands for the input as it was measured; a two-port for the whole network, between the present ends. */
export function pinFile(file: DataFile, more?: Pick<Pin, 'isOfLoad'>): Pin | null {
  const { design } = useStore.getState();
  return addPin({
    name: file.name,
    design: withDataAdded({ ...alone(design), ...plainNetwork([]) }, [file]),
    isFile: true,
    ...more,
  });
}

/** A measured input says nothing of what becomes of the power behind it. */
export const pinTells = ({ isFile, design }: Pin, quantity: Quantity) =>
  !isFile || design.elements.length > 0 || isOfTheInput(quantity);

/** The last measured input that lies over the design, unless it is only that of a load. */
export const boardPinOf = ({ design, view }: Snapshot) =>
  view.pins.findLast(
    ({ isFile, isOfLoad, design: { elements, load } }) =>
      isFile &&
      !isOfLoad &&
      elements.length === 0 &&
      isMeasured(load) &&
      !filesOf(design).some(({ id }) => id === load.file.id),
  );

export function renamePin(place: number, typed: string) {
  const name = tidyName(typed) || refuse('A pin needs a name.');
  setView({ pins: current().map((pin, k) => (k === place ? { ...pin, name } : pin)) });
}

export function removePin(place: number) {
  const pin = current()[place]!;
  setView({ pins: current().toSpliced(place, 1) });
  showStatus({
    title: `Removed the pin ${quoted(pin.name)}.`,
    actions: [{ label: 'Put it back', run: () => void addPin(pin) }],
  });
}

export function returnToPin(place: number) {
  const { view, design: present } = useStore.getState();
  const { frequency, states } = present;
  const { name, design } = view.pins[place]!;
  // At the present frequency, where its row was read.
  const here = { ...design, frequency };
  open({
    design: withStates(
      { ...(filesOutOfRange(here).length > 0 ? design : here), ...jobOf(present), states: [] },
      states,
    ),
    view: { ...view, selected: null },
  });
  showStatus({ title: `Back at ${quoted(name)}. Undo returns.` });
}

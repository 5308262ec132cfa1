import { range } from 'd3-array';
import { MAX_NAME_LETTERS, tidyName } from '../link/names';
import type { DataFile } from '../network/data/data-file';
import { filesOutOfRange } from '../network/data/measured';
import { withDataAdded } from '../network/data/placing';
import { MAX_PINS } from '../network/circuit/design';
import { isOfTheInput, type Quantity } from '../network/sweep/quantities';
import { counted } from '../text/display';
import { quoted, refuse } from '../text/refusal';
import type { Pin } from '../link/view';
import { showAlert, showStatus } from './notices';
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

export function pinPresent() {
  const { design } = useStore.getState();
  const { length } = design.elements.filter(({ bypassed }) => !bypassed);
  const pin = addPin({ name: length > 0 ? counted(length, 'part') : 'no parts', design });
  if (pin) showStatus({ title: `Pinned as ${quoted(pin.name)}.` });
}

/** A one-port stands for the input as it was measured; a two-port for the whole network, between the present ends. */
export function pinFile(file: DataFile): Pin | null {
  const { design } = useStore.getState();
  return addPin({
    name: file.name,
    design: withDataAdded({ ...design, elements: [], repeat: 1 }, [file]),
    isFile: true,
  });
}

/** A measured input says nothing of what becomes of the power behind it. */
export const pinTells = ({ isFile, design }: Pin, quantity: Quantity) =>
  !isFile || design.elements.length > 0 || isOfTheInput(quantity);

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
  const {
    view,
    design: { frequency },
  } = useStore.getState();
  const { name, design } = view.pins[place]!;
  // At the present frequency, where its row was read.
  const here = { ...design, frequency };
  open({
    design: filesOutOfRange(here).length > 0 ? design : here,
    view: { ...view, selected: null },
  });
  showStatus({ title: `Back at ${quoted(name)}. Undo returns.` });
}

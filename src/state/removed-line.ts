import { hasRepeat } from '../network/circuit/fold';
import type { Snapshot } from '../link/link';
import type { Pin } from '../link/view';
import { isMeasured, removedLine } from '../network/circuit/measured';
import { MAX_ELEMENTS, type Design } from '../network/circuit/design';
import type { LineValues } from '../network/kinds/lines';
import { feederIndex, withFeederFor, withLineRemoved, type Site } from '../network/circuit/feeder';
import { removedText } from '../text/removal-text';
import { hasRoomFor } from './elements';
import { showStatus } from './notices';
import { asOneStep, setDesign, setView, undo, useStore } from './store';

/** A port extension only moves the plane of the measurement, and a repeat has no one place for a line. */
export const canStayConnected = (design: Design) =>
  !hasRepeat(design) && removedLine(design.load)?.medium === 'cable';

export function siteOf({ design }: Snapshot): Site | null {
  const index = feederIndex(design);
  if (index < 0) return null;
  // With no network yet, only the place of Match's tells.
  return (design.elements.length > 1 ? index === 0 : design.matchNode > 0) ? 'antenna' : 'radio';
}

export function chooseSite(site: Site | null) {
  const { elements } = withFeederFor(useStore.getState().design, site);
  if (!hasRoomFor(elements)) return;
  setDesign({ elements, matchNode: site === 'antenna' ? 1 : 0 });
  setView({ selected: null });
}

/** A pin of the same measurement was made through the same line. Its network stays where it was, and its loss counts the line's. */
function pinAfter(pin: Pin, before: Design, through?: LineValues): Pin {
  const { load } = pin.design;
  const isSame =
    isMeasured(load) &&
    isMeasured(before.load) &&
    load.file.id === before.load.file.id &&
    load.port === before.load.port;
  if (!isSame || pin.isFile) return pin;
  const design = withLineRemoved(pin.design, through);
  const isAtRadio =
    load.through && feederIndex(pin.design) >= Math.max(0, pin.design.elements.length - 1);
  if (load.through) return isAtRadio ? { ...pin, design } : pin;
  return canStayConnected(design) && design.elements.length < MAX_ELEMENTS
    ? { ...pin, design: withFeederFor(design, 'radio') }
    : pin;
}

/** Without a line, it puts the load back where it was measured. */
export function setRemovedLine(through?: LineValues) {
  const { design, view } = useStore.getState();
  setDesign(withLineRemoved(design, through));
  const pins = view.pins.map((pin) => pinAfter(pin, design, through));
  if (pins.some((pin, k) => pin !== view.pins[k])) setView({ pins });
}

/** The same, with the question of where the network goes if that is still open. */
export function removeLine(through: LineValues, details: readonly string[] = []) {
  setRemovedLine(through);
  const isOpen = (state: Snapshot) => canStayConnected(state.design) && siteOf(state) === null;
  const title = `The load is now what lies behind ${removedText(through)}.`;
  if (!isOpen(useStore.getState())) return showStatus({ title, details });
  showStatus({
    title,
    details: [
      ...details,
      'Where will the network be built? The cable then takes its place in the chain, and its loss counts.',
    ],
    actions: [
      { label: 'At the antenna', run: () => chooseSite('antenna') },
      { label: 'At the radio', run: () => chooseSite('radio') },
      { label: 'The cable was only for measuring', run: () => {} },
    ],
    holds: isOpen,
    topic: 'site',
  });
}

export function putLineBack() {
  const state = useStore.getState();
  const site = siteOf(state);
  asOneStep(() => {
    setRemovedLine();
    if (site) setDesign({ matchNode: 0 });
  });
  if (site) setView({ selected: null });
  const { design } = useStore.getState();
  if (design.elements.length === 0 || site === 'radio') return;
  showStatus({
    title: 'The load is again what was measured, at the near end of the line.',
    details: [
      'The network was made for the far end, and now sees another impedance. That is why the match has changed.',
    ],
    actions: [{ label: 'Remove the line again', run: undo }],
    holds: (now) => now.design === design,
    topic: 'site',
  });
}

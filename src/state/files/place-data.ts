import { complex } from '../../math/complex';
import { plainNetwork } from '../../network/circuit/fold';
import { portName, spanOf, type DataFile } from '../../network/data/data-file';
import { filesInUse, isMeasured, removedLine, sharedSpan } from '../../network/circuit/measured';
import { isMeasuredInShunt } from '../../network/data/mounting';
import {
  betterFrequency,
  isLoadFile,
  stateOfFile,
  usualPorts,
  withDataAdded,
  withDataReplaced,
  withSourceFile,
} from '../../network/sweep/placing';
import { type Design, type Element, type Values } from '../../network/circuit/design';
import { MAX_STATES } from '../../network/circuit/job';
import { valuesOf } from '../../network/circuit/element';
import { pairOf } from '../../network/kinds/file';
import { gridOf } from '../../network/sweep/grid';
import { counted, shortQuantity, spanText } from '../../text/display';
import type { DataContent } from '../../files/read-file';
import { readLink, STARTING_LINK, writeBareLink } from '../../link/link';
import { DEFAULT_VIEW } from '../../link/default-view';
import { removedText } from '../../text/removal-text';
import { asBranch } from '../address-bar';
import { liveData } from '../analyser/status';
import { hasAnotherLoad, openedData } from '../designs/keeper';
import { hasRoomFor } from '../elements';
import { showStatus, type Action, type Notice } from '../notices';
import { pinFile } from '../pins';
import { setRemovedLine } from '../removed-line';
import { addStates, TOO_MANY_STATES } from '../states';
import { setDesign, setView, showSpace, useStore } from '../store';
import { partActions } from './part-as-load';

const current = () => useStore.getState().design;
const NO_COMMON_FREQUENCY = 'The files in use have no frequency in common.';

export const emptied = (design: Design): Design => ({
  ...design,
  ...plainNetwork([]),
  load: complex(design.z0),
  states: [],
});

export const isStartingExample = (design: Design) =>
  writeBareLink({ design, view: DEFAULT_VIEW }) === writeBareLink(readLink(STARTING_LINK));

/** A sweep follows the files that are opened, but the analyser's range is the user's, and its calibration is for that. */
function keepingLiveRange(design: Design): Design {
  const isLive = isMeasured(design.load) && design.load.file === liveData.file;
  return isLive ? { ...design, sweep: current().sweep } : design;
}

export function addData(files: readonly DataFile[], values?: Values): boolean {
  const design = keepingLiveRange(withDataAdded(current(), files, values));
  if (!hasRoomFor(design.elements)) return false;
  setDesign(design);
  return true;
}

function placeText(file: DataFile): string {
  const ports = usualPorts(file).map((port) => portName(file, port));
  const which = file.ports > ports.length || file.portNames ? ` (${ports.join(' to ')})` : '';
  return `${file.name}${which} as ${ports.length === 1 ? 'the load' : 'an element'}`;
}

export function placeSource({ file, notes }: DataContent): Notice {
  setDesign(keepingLiveRange(withSourceFile(current(), file)));
  const { start, stop } = sharedSpan(filesInUse(current()));
  const port = file.ports > 1 ? ` (${portName(file, usualPorts(file)[0]!)})` : '';
  return {
    title: `Opened ${file.name}${port} as the source.`,
    details: start > stop ? [...notes, NO_COMMON_FREQUENCY] : notes,
  };
}

export function placePins(opened: readonly DataContent[]): Notice | null {
  const pinned = opened.filter(({ file }) => pinFile(file));
  const { sweep } = gridOf(current());
  const details = pinned.flatMap(({ file, notes }) => {
    const { start, stop } = spanOf(file.frequencies);
    return start > sweep.stop || stop < sweep.start
      ? [
          ...notes,
          `${file.name} covers ${spanText({ start, stop }, 5)}, outside the sweep, so the plots cannot show it.`,
        ]
      : notes;
  });
  return pinned.length > 0
    ? { title: `Pinned ${pinned.map(({ file }) => file.name).join(', ')}.`, details }
    : null;
}

const notesOn = (opened: readonly DataContent[]) =>
  opened.flatMap(({ file, notes }) =>
    notes.map((note) => (opened.length > 1 ? `${file.name}: ${note}` : note)),
  );

const asStates = (files: readonly DataFile[]) =>
  `${files.map(({ name }) => name).join(', ')} as ${files.length > 1 ? 'states' : 'a state'}`;

export function placeStates(opened: readonly DataContent[]): Notice | null {
  const files = opened.map(({ file }) => file);
  const ports = files.some((file) => !isLoadFile(file))
    ? ['Of a file with more ports, the reflection at the first is used.']
    : [];
  return addStates(files.map(stateOfFile))
    ? { title: `Opened ${asStates(files)}.`, details: [...ports, ...notesOn(opened)] }
    : null;
}

/** Puts data into the design as one undo step, in the place of `old` if that is given. It returns what to tell the user. */
export function placeData(opened: readonly DataContent[], old?: DataFile): Notice | null {
  const files = opened.map(({ file }) => file);
  const [load, ...spare] = files.filter(isLoadFile);
  const used = files.filter((file) => !spare.includes(file));
  if (load && !old) openedData.add(load);
  const isFresh = isStartingExample(current());
  const before = isFresh ? emptied(current()) : current();
  // Several one-ports are one load in its states, and so take the place of the states that there were.
  const stated = spare.slice(0, MAX_STATES);
  const states = stated.length > 0 ? stated.map(stateOfFile) : before.states;
  const placed = keepingLiveRange(
    old ? withDataReplaced(before, old, files[0]!) : withDataAdded({ ...before, states }, used),
  );
  if (!hasRoomFor(placed.elements)) return null;
  const better = load ? betterFrequency(placed) : null;
  const place = () => {
    setDesign({ ...placed, frequency: better ?? placed.frequency });
    if (!old) setView({ shownSpan: null });
    if (isFresh) showSpace('bench');
  };
  if (hasAnotherLoad(placed, current())) asBranch(place);
  else place();

  const details = notesOn(opened);
  const actions: Action[] = [];
  if (states.length > 0 && load && !old)
    actions.push({
      label: 'Remove the states',
      run: () => setDesign({ states: [] }),
      holds: ({ design }) => design.states === states,
    });
  const twoPorts = placed.elements.filter(
    (element): element is Element<'file'> =>
      element.kind === 'file' && used.includes(element.values.data),
  );
  if (twoPorts.length === 1) actions.push(...partActions(twoPorts[0]!));
  for (const { values } of twoPorts)
    if (isMeasuredInShunt(pairOf(values)))
      details.push(
        `${values.data.name} was measured in shunt, so it lies across the line as it is.`,
      );
  const { start, stop } = sharedSpan(filesInUse(placed));
  if (start > stop) details.push(NO_COMMON_FREQUENCY);
  if (spare.length > MAX_STATES)
    details.push(
      `${TOO_MANY_STATES} The last ${counted(spare.length - MAX_STATES, 'file')} had no room.`,
    );
  if (load && !old && before.states.length > 0)
    details.push(
      `The ${counted(before.states.length, 'state')} from before ${stated.length > 0 ? 'had to give way' : 'will still count'}.`,
    );
  if (better !== null) {
    const was = shortQuantity(placed.frequency, 'Hz');
    details.push(
      `It reflects nearly everything at ${was}, so the frequency moved to its best match, ${shortQuantity(better, 'Hz')}.`,
    );
    actions.push({
      label: `Go to ${was}`,
      run: () => setDesign({ frequency: placed.frequency }),
      holds: ({ design }) => design.frequency === better,
    });
  }
  const through = removedLine(before.load);
  if (load && through && !old) {
    details.push(
      `The load before it had a line removed: ${removedText(through)}. This one has not.`,
    );
    actions.push({
      label: 'Remove the same line',
      run: () => setRemovedLine(through),
      holds: ({ design }) => !removedLine(design.load),
    });
  }
  const others = old ? 0 : before.elements.length;
  if (others > 0) {
    details.push(
      `The results include the ${counted(others, 'element')} that ${others > 1 ? 'were' : 'was'} there before.`,
    );
    actions.unshift({
      label: 'Start afresh with it',
      run: () => asBranch(() => setDesign(withDataAdded(emptied(current()), used))),
      holds: ({ design }) =>
        design.elements.some(({ id, kind }) =>
          before.elements.some((old) => old.id === id && old.kind === kind),
        ),
    });
  }
  // A second measurement is as likely to be there for comparing.
  if (
    !old &&
    !isFresh &&
    stated.length === 0 &&
    useStore.getState().view.space === 'bench' &&
    (others > 0 || isMeasured(before.load))
  )
    actions.push({
      label: 'Pin it instead',
      run() {
        // Whatever has been changed since then stays.
        const isFromFile = (element: Element) => used.includes(valuesOf(element).data as DataFile);
        const { load, elements, frequency, sweep } = current();
        setDesign({
          load: load === placed.load ? before.load : load,
          elements: elements.filter((one) => !isFromFile(one) || before.elements.includes(one)),
          frequency: frequency === (better ?? placed.frequency) ? before.frequency : frequency,
          sweep: sweep === placed.sweep ? before.sweep : sweep,
        });
        const notice = placePins(opened);
        if (notice) showStatus(notice);
      },
    });
  return {
    title: old
      ? `Read ${old.name} again.`
      : `Opened ${used.map(placeText).join(', ')}${stated.length > 0 ? `, and ${asStates(stated)}` : ''}.`,
    details,
    actions,
  };
}

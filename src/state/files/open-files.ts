import { complex } from '../../math/complex';
import { isWithin, type DataFile } from '../../network/data/data-file';
import { filesInUse, sharedSpan } from '../../network/data/measured';
import type { Design, Values } from '../../network/design';
import { createElement, nextId } from '../../network/element';
import { gridOf } from '../../network/sweep/grid';
import { counted } from '../../formats/display';
import type { FileContent } from '../../formats/files/read-file';
import { fitData } from '../../formats/link/link';
import { currentLink, showLink } from '../address-bar';
import { hasRoomFor } from '../elements';
import { leaveLesson } from '../lesson';
import { showAlert, showStatus } from '../notices';
import { asOneStep, setDesign, useStore } from '../store';
import { keepInBrowser } from './browser-store';
import { readInWorker } from './read-in-worker';

const asLoad = (file: DataFile) => ({ file, port: 0 });

/** The sweep follows the files, and the frequency moves into their range if it was outside. */
export function setDataDesign(change: Partial<Design>) {
  const design = { ...useStore.getState().design, ...change, sweep: null };
  const { frequencies } = gridOf(design);
  const isInside = isWithin(sharedSpan(filesInUse(design)), design.frequency);
  setDesign({
    ...design,
    frequency: isInside
      ? design.frequency
      : (frequencies[frequencies.length >> 1] ?? design.frequency),
  });
}

export function addData(files: readonly DataFile[], values: Values = {}): boolean {
  const { design } = useStore.getState();
  const load = files.find(({ ports }) => ports === 1);
  const added = files
    .filter(({ ports }) => ports > 1)
    .map((data, k) =>
      createElement(nextId(design.elements) + k, 'file', design, { ...values, data }),
    );
  const elements = [...design.elements, ...added];
  if (!hasRoomFor(elements)) return false;
  setDataDesign({ elements, load: load ? asLoad(load) : design.load });
  return true;
}

function startAfresh(files: readonly DataFile[]) {
  asOneStep(() => {
    setDesign({ elements: [], repeat: 1, load: complex(useStore.getState().design.z0) });
    addData(files);
  });
}

function reportOpened(
  opened: readonly { file: DataFile; notes: readonly string[] }[],
  hasDesign: boolean,
) {
  const [, ...spare] = opened.map(({ file }) => file).filter(({ ports }) => ports === 1);
  const details = opened.flatMap(({ file, notes }) =>
    notes.map((note) => (opened.length > 1 ? `${file.name}: ${note}` : note)),
  );
  const { start, stop } = sharedSpan(filesInUse(useStore.getState().design));
  if (start > stop) details.push('The files in use have no frequency in common.');
  if (spare.length > 0) details.push('There is one load, so only the first one-port is in use.');
  const actions = spare.map((file) => ({
    label: `Use ${file.name}`,
    run: () => {
      addData([file]);
    },
  }));
  const { elements } = useStore.getState().design;
  const used = opened.filter(({ file }) => !spare.includes(file));
  const places = used.map(
    ({ file }) => `${file.name} as ${file.ports === 1 ? 'the load' : 'an element'}`,
  );
  const others = elements.length - used.filter(({ file }) => file.ports > 1).length;
  if (others > 0) {
    details.push(
      `The results include the ${counted(others, 'element')} that ${others > 1 ? 'were' : 'was'} there before.`,
    );
    actions.unshift({
      label: 'Start afresh with it',
      run: () => startAfresh(used.map(({ file }) => file)),
    });
  }
  showStatus({
    title: `Opened ${hasDesign ? 'the design file, and then ' : ''}${places.join(', ')}.`,
    details,
    actions: actions.length > 0 ? actions : undefined,
  });
}

/** A design file replaces the design; data files join it, in one undo step. */
export async function openFiles(files: readonly File[]) {
  const contents: FileContent[] = [];
  const refusals: string[] = [];
  for (const file of files) {
    const content = await readInWorker(file);
    if (typeof content === 'string') refusals.push(`${file.name}: ${content}`);
    else contents.push(content);
  }
  const [design, ...otherDesigns] = contents.filter((content) => content.type === 'design');
  if (otherDesigns.length > 0)
    refusals.push('Only one design can be open, so the first was taken.');
  const data = contents.filter((content) => content.type === 'data');
  showAlert(null);
  if (design) showLink(design.link, new Map(design.files.map((file) => [file.id, file])));
  if (data.length > 0) leaveLesson();
  if (data.length > 0 && addData(data.map(({ file }) => file)))
    reportOpened(data, design !== undefined);
  if (refusals.length > 0) {
    const title =
      contents.length > 0
        ? 'Not everything could be opened.'
        : 'That could not be opened. The design is as it was.';
    showAlert({ title, details: refusals });
  }
  await keepInBrowser(fitData(currentLink()).leftOut);
}

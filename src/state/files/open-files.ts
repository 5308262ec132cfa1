import type { DataFile } from '../../network/data/data-file';
import type { Reading } from '../../files/columns/interpret';
import type { DesignFile } from '../../link/design-file';
import type { DataContent } from '../../files/read-file';
import { filesIn, fitData, type Snapshot } from '../../link/link';
import { currentLink } from '../current-link';
import { restoreAll } from '../designs/archive';
import { openDialog } from '../dialogs';
import { leaveLesson } from '../lesson';
import { showAlert, showStatus, withdraw, type Action } from '../notices';
import { showLink } from '../open-link';
import { keepInBrowser } from './browser-store';
import type { FileUse } from './file-use';
import { keptTable } from './kept-tables';
import { partLabel } from './part-as-load';
import { placeData, placePins, placeSource, placeStates } from './place-data';
import { readAsking } from './read-asking';

/** The file's card lists them all. */
const MOST_OFFERED = 3;

function otherVariations({ file, variations = [] }: DataContent, { pick = 0 }: Reading): Action[] {
  return variations
    .map((name, k) => ({
      label: `Use ${name.length > 40 ? `${name.slice(0, 39)}…` : name}`,
      run: () => void readAgain(file, { pick: k }),
    }))
    .filter((_, k) => k !== pick)
    .slice(0, MOST_OFFERED);
}

const SHOW_DESIGNS = { label: 'Show the designs', run: () => openDialog('designs') };

interface Opening {
  readonly reading?: Reading;
  /** The data whose place it takes. */
  readonly old?: DataFile;
  readonly use?: FileUse;
}

/** A design file replaces the design; data files join it, or take the place of `old`, in one undo step. */
export async function openFiles(
  files: readonly File[],
  { reading = {}, old, use: purpose = 'design' }: Opening = {},
) {
  const designs: DesignFile[] = [];
  const data: DataContent[] = [];
  const refusals: string[] = [];
  const remedies: Action[] = [];
  for (const file of files) {
    const content = await readAsking(file, reading);
    if (content?.type === 'design') designs.push(content);
    if (content?.type === 'designs')
      showStatus({ title: await restoreAll(content), actions: [SHOW_DESIGNS] });
    if (content?.type === 'data') data.push(content);
    if (content?.type !== 'refusal') continue;
    refusals.push(`${file.name}: ${content.reason}`);
    const remedy = (label: string, given: Reading) =>
      remedies.push({
        label: files.length > 1 ? `${file.name}: ${label}` : label,
        run: () => void openFiles([file], { reading: given, old, use: purpose }),
      });
    if (content.lacks === 'columns') remedy('Choose columns…', { isAsking: true });
    if (content.lacks !== 'mounting') continue;
    for (const measured of ['series', 'shunt'] as const) remedy(partLabel(measured), { measured });
    remedy('It is a reflection after all', { measured: 'reflection' });
  }
  if (purpose !== 'design' && designs.splice(0).length > 0)
    refusals.push('A design file holds a whole design, not a measurement. Use “Open…” for it.');
  const [design, ...otherDesigns] = designs;
  if (otherDesigns.length > 0)
    refusals.push('Only one design can be open, so the first was taken.');
  withdraw('unopened');
  if (design) showLink(design.link, new Map(design.files.map((file) => [file.id, file])));
  if (data.length > 0) {
    if (!old) leaveLesson();
    const notice =
      typeof purpose === 'function'
        ? purpose(data[0]!)
        : purpose === 'pin'
          ? placePins(data)
          : purpose === 'source'
            ? placeSource(data[0]!)
            : purpose === 'states'
              ? placeStates(data)
              : placeData(data, old);
    const actions = [
      ...(data.length === 1 && purpose !== 'pin' ? otherVariations(data[0]!, reading) : []),
      ...(notice?.actions ?? []),
    ];
    withdraw('opened');
    if (notice && actions.length === 0) showStatus({ ...notice, actions: undefined });
    else if (notice) {
      const holds = (state: Snapshot) =>
        filesIn(state).some(({ id }) => data.some(({ file }) => file.id === id));
      withdraw('status');
      showStatus({ ...notice, actions, topic: 'opened', holds });
    }
  }
  if (refusals.length > 0) {
    const title =
      design || data.length > 0
        ? 'Not everything could be opened.'
        : 'That could not be opened. The design is as it was.';
    const actions = remedies.length > 0 ? remedies : undefined;
    showAlert({ title, details: refusals, actions, topic: 'unopened' });
  }
  await keepInBrowser(fitData(currentLink()).leftOut);
}

/** Reads an open table in another way: another of its variations, or with other columns. */
export async function readAgain(old: DataFile, change: Reading) {
  const table = await keptTable(old.id);
  if (table) await openFiles([table.file], { reading: { ...table.reading, ...change }, old });
}

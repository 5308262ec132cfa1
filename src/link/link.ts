import { variedOf } from '../network/circuit/variation';
import type { DataFile } from '../network/data/data-file';
import { filesOf } from '../network/circuit/measured';
import { EMPTY_DESIGN, MAX_PINS, type Design } from '../network/circuit/design';
import { MAX_STATES, NO_JOB, type Job } from '../network/circuit/job';
import { withPlaneStated } from '../network/problem/plane';
import { LESSON_NAMES, type LessonPlace } from '../text/lesson-titles';
import { quoted, refuse } from '../text/refusal';
import { addToChain, type Chains } from './chains';
import { dataNamedBy, readDesign, writeDesign } from './design-keys';
import { readKeys, writeKeys, type KeyTable } from './key-table';
import { splitNested } from './nested-keys';
import { readPin, writePin } from './pins';
import { JOB_KEYS, readEach } from './job-keys';
import { varyKey } from './vary';
import type { View } from './view';
import { choiceCodec, placeCodec, realCodec, splitOnce, type LeaveOut } from './codec';
import { DATA_KEY, MAX_LINK_LENGTH, type DataShelf } from './data-keys';
import { readView, writeName, writeView } from './view-keys';

export const LINK_VERSION = 1;
export const STARTING_LINK = '#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';

/** Past this many keys a link is not read on: no sound one comes near it. */
const MAX_PIECES = 1000;

export interface Snapshot {
  readonly design: Design;
  readonly view: View;
}

export interface LessonVisit extends LessonPlace {
  /** The step's network and views, if the reader has changed them. */
  readonly work?: Snapshot;
  /** There is no design of the reader's own to return to. */
  readonly isAlone?: boolean;
}

/** What a link says. With a lesson, the design and the view are those to which it returns. */
export interface Link extends Snapshot {
  readonly lesson?: LessonVisit | null;
}

/** In front of each key of the work inside a lesson. */
export const IN_LESSON = 'lesson.';

function readVersion(text: string) {
  const version = realCodec({ min: 1, whole: true }).read(text);
  return version > LINK_VERSION
    ? refuse(
        `the link is of a newer version than this app, and was read as version ${LINK_VERSION}`,
      )
    : version;
}

const VERSION_KEY: KeyTable<{ v: number }> = { v: ['v', { read: readVersion, write: String }] };

const LESSON_KEYS: KeyTable<LessonPlace> = {
  name: ['lesson', choiceCodec(LESSON_NAMES)],
  page: ['page', placeCodec(99)],
};

function splitPieces(all: readonly string[], leaveOut: LeaveOut) {
  const pieces = new Map<string, string>();
  const chains: Chains = new Map();
  const repeated: Record<'pin' | 'state' | 'goal' | typeof DATA_KEY, string[]> = {
    pin: [],
    state: [],
    goal: [],
    data: [],
  };
  for (const encoded of all) {
    try {
      const [key, value] = splitOnce(decodeURIComponent(encoded), '=');
      if (addToChain(chains, key, value)) continue;
      if (Object.hasOwn(repeated, key)) repeated[key as 'pin'].push(value);
      else if (!pieces.has(key)) pieces.set(key, value);
      else leaveOut(quoted(`${key}=${value}`), `${key} is given twice, and the first one counts`);
    } catch {
      leaveOut(quoted(encoded), 'its percent-encoding is broken');
    }
  }
  return { pieces, chains, ...repeated };
}

type Keys = ReturnType<typeof splitPieces>;

export const piecesOf = (link: string) =>
  (link.slice(link.indexOf('#') + 1) || STARTING_LINK.slice(1)).split('&').filter(Boolean);

function splitLink(link: string, leaveOut: LeaveOut) {
  const all = piecesOf(link);
  if (all.splice(MAX_PIECES).length > 0)
    leaveOut('Its end', `a link has at most ${MAX_PIECES} keys`);
  const own = all.filter((piece) => !piece.startsWith(IN_LESSON));
  const work = all.flatMap((piece) =>
    piece.startsWith(IN_LESSON) ? piece.slice(IN_LESSON.length) : [],
  );
  return {
    own: splitPieces(own, leaveOut),
    work: work.length > 0 ? splitPieces(work, leaveOut) : null,
  };
}

const checksumsIn = ({ pieces, chains, pin, state }: Keys) =>
  [
    ...[...pieces].map((piece) => piece.join('=')),
    ...[...chains].flatMap(([key, texts]) => texts.map((text) => `${key}=${text}`)),
    ...[...pin.slice(0, MAX_PINS), ...state.slice(0, MAX_STATES)].flatMap(
      (text) => splitNested(text).pieces,
    ),
  ].flatMap((piece) => dataNamedBy(piece) ?? []);

/** The checksums that a link names, each with its packed data if the link carries it. */
export function dataNamedIn(link: string): Map<string, string | undefined> {
  const { own, work } = splitLink(link, () => {});
  const carried = new Map(
    own.data.map((text) => splitOnce(text, ':').reverse() as [string, string]),
  );
  const named = [own, work].flatMap((keys) => (keys ? checksumsIn(keys) : []));
  return new Map(named.map((id) => [id, carried.get(id)]));
}

/** Each file that the design, a pin or the work in a lesson holds, once. */
export function filesIn({ design, view, lesson }: Link): DataFile[] {
  const all = [design, ...view.pins.map((pin) => pin.design)].flatMap(filesOf);
  if (lesson?.work) all.push(...filesIn(lesson.work));
  return [...new Map(all.map((file) => [file.id, file])).values()];
}

function readSnapshot(keys: Keys, shelf: DataShelf, leaveOut: LeaveOut): Snapshot {
  const { pieces, pin } = keys;
  const circuit = withPlaneStated({
    ...readDesign(keys, shelf, leaveOut),
    ...readKeys(JOB_KEYS, pieces, leaveOut),
  });
  const design = { ...circuit, ...readKeys(varyKey(circuit), pieces, leaveOut) };
  const view = {
    ...readView(pieces, leaveOut),
    pins: readEach(pin, 'Pin', MAX_PINS, (text, place) => readPin(text, place, shelf), leaveOut),
  };
  for (const [key, value] of pieces) {
    leaveOut(quoted(value ? `${key}=${value}` : key), `${quoted(key)} is not a key of a link`);
  }
  return { design, view };
}

const writeSnapshot = ({ design, view }: Snapshot) => [
  ...writeName(view.name),
  ...writeDesign(design),
  ...(variedOf(design) ? writeKeys(varyKey(design), design, {}) : []),
  ...writeView(view),
  ...writeKeys<Omit<Job, 'states' | 'goals'>>(JOB_KEYS, design, NO_JOB),
  ...view.pins.map(writePin),
];

/** Loads what is sound. Each problem is a sentence on one thing that was not, and its `fate`. */
export function readLink(
  link: string,
  shelf: DataShelf = new Map(),
  fate = 'was left out',
): Link & { problems: string[] } {
  const problems: string[] = [];
  const leaveOut: LeaveOut = (piece, reason) => problems.push(`${piece} ${fate}: ${reason}.`);
  const { own, work } = splitLink(link, leaveOut);

  readKeys(VERSION_KEY, own.pieces, leaveOut);
  const { name, page = 0 } = readKeys(LESSON_KEYS, own.pieces, leaveOut);
  const snapshot = readSnapshot(own, shelf, leaveOut);
  if (work && !name)
    leaveOut(`Each key that starts with ${quoted(IN_LESSON)}`, 'no lesson is named');
  const lesson = name && {
    name,
    page,
    ...(work && { work: readSnapshot(work, shelf, leaveOut) }),
    ...(writeSnapshot(snapshot).join() === writeDesign(EMPTY_DESIGN).join() && { isAlone: true }),
  };
  return { ...snapshot, lesson, problems };
}

/** It names its data, but does not carry it. */
export function writeBareLink({ lesson, ...own }: Link): string {
  const pieces = [
    `v=${LINK_VERSION}`,
    ...(lesson?.isAlone ? [] : writeSnapshot(own)),
    ...(lesson ? writeKeys<LessonPlace>(LESSON_KEYS, lesson, { page: 0 }) : []),
    ...(lesson?.work ? writeSnapshot(lesson.work).map((piece) => IN_LESSON + piece) : []),
  ];
  return `#${pieces.join('&')}`;
}

/** Why the link that would be written for this would be refused, if it would. */
export function faultsOf(link: Link): string[] {
  const shelf = new Map(filesIn(link).map((file) => [file.id, file]));
  return readLink(writeBareLink(link), shelf, 'is not allowed').problems;
}

/** Room for the address of the page. */
const ADDRESS_LENGTH = 200;

/** The link with all the data that fits, and the files that do not. */
export function fitData(link: Link): { text: string; leftOut: DataFile[] } {
  let text = writeBareLink(link);
  const leftOut: DataFile[] = [];
  for (const file of filesIn(link)) {
    // The checksum comes last, so that the link ends in a letter or a digit.
    const longer = `${text}&${DATA_KEY}=${file.packed}:${file.id}`;
    if (file.packed !== null && longer.length + ADDRESS_LENGTH < MAX_LINK_LENGTH) text = longer;
    else leftOut.push(file);
  }
  return { text, leftOut };
}

export const writeLink = (link: Link) => fitData(link).text;

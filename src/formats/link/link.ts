import { complex } from '../../math/complex';
import { EMPTY_DESIGN, MAX_ELEMENTS, MAX_REPEAT } from '../../network/design';
import type { Design, Element } from '../../network/design';
import { POSITIVE } from '../../network/parameter';
import { LESSON_NAMES, type LessonPlace } from '../lessons';
import { attempt, quoted, refuse } from '../refusal';
import { DEFAULT_VIEW, type View } from '../view';
import { choiceCodec, placeCodec, realCodec, splitOnce, terminationCodec } from './codec';
import type { Codec, LeaveOut } from './codec';
import { readElement, writeElement } from './element';
import { VIEW_KEYS, type KeyTable } from './view-keys';

export const LINK_VERSION = 1;
export const STARTING_LINK = '#v=1&f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n';

/** Past this many keys a link is not read on: no sound one comes near it. */
const MAX_PIECES = 1000;

export interface Snapshot {
  readonly design: Design;
  readonly view: View;
}

/** What a link says. With a lesson, the design and the view are those to which it returns. */
export interface Link extends Snapshot {
  readonly lesson?: LessonPlace | null;
}

const LESSON_KEYS: KeyTable<LessonPlace> = {
  name: ['lesson', choiceCodec(LESSON_NAMES)],
  page: ['page', placeCodec(99)],
};

const DESIGN_KEYS: KeyTable<Omit<Design, 'elements'>> = {
  z0: ['z0', realCodec(POSITIVE)],
  frequency: ['f', realCodec(POSITIVE, 'Hz')],
  load: ['load', terminationCodec],
  source: ['source', terminationCodec],
  repeat: ['repeat', realCodec({ min: 1, max: MAX_REPEAT, whole: true })],
};

const rowsOf = <T>(table: KeyTable<T>) =>
  Object.entries(table) as [field: keyof T, readonly [string, Codec<unknown>]][];

/** Takes the table's keys out of `pieces`. */
function readKeys<T>(table: KeyTable<T>, pieces: Map<string, string>, leaveOut: LeaveOut) {
  const found: Partial<Record<keyof T, unknown>> = {};
  for (const [field, [key, codec]] of rowsOf(table)) {
    const text = pieces.get(key);
    if (text === undefined) continue;
    pieces.delete(key);
    attempt(
      () => (found[field] = codec.read(text)),
      (reason) => leaveOut(quoted(`${key}=${text}`), reason),
    );
  }
  return found as Partial<T>;
}

function writeKeys<T>(table: KeyTable<T>, values: T, defaults: Partial<T>): string[] {
  return rowsOf(table).flatMap(([field, [key, codec]]) => {
    const [value, fallback] = [values[field], defaults[field]];
    if (value === null) return [];
    const text = codec.write(value);
    const isDefault = fallback !== undefined && fallback !== null && text === codec.write(fallback);
    return isDefault ? [] : `${key}=${text}`;
  });
}

function splitLink(fragment: string, leaveOut: LeaveOut) {
  const pieces = new Map<string, string>();
  const elements: string[] = [];
  const all = fragment.split('&').filter(Boolean);
  if (all.length > MAX_PIECES) leaveOut('Its end', `a link has at most ${MAX_PIECES} keys`);
  for (const encoded of all.slice(0, MAX_PIECES)) {
    try {
      const [key, value] = splitOnce(decodeURIComponent(encoded), '=');
      if (key === 'e') elements.push(value);
      else if (!pieces.has(key)) pieces.set(key, value);
      else leaveOut(quoted(`${key}=${value}`), `${key} is given twice, and the first one counts`);
    } catch {
      leaveOut(quoted(encoded), 'its percent-encoding is broken');
    }
  }
  return { pieces, elements };
}

function checkVersion(text: string) {
  const version = realCodec({ min: 1, whole: true }).read(text);
  if (version > LINK_VERSION) {
    refuse(`the link is of a newer version than this app, and was read as version ${LINK_VERSION}`);
  }
}

/** Loads what is sound. Each problem is a sentence on one thing that was left out. */
export function readLink(link: string): Link & { problems: string[] } {
  const problems: string[] = [];
  const leaveOut: LeaveOut = (piece, reason) => problems.push(`${piece} was left out: ${reason}.`);
  const fragment = link.slice(link.indexOf('#') + 1) || STARTING_LINK.slice(1);
  const { pieces, elements: elementTexts } = splitLink(fragment, leaveOut);

  const version = pieces.get('v') ?? '1';
  pieces.delete('v');
  attempt(
    () => checkVersion(version),
    (reason) => leaveOut(quoted(`v=${version}`), reason),
  );

  const given = readKeys(DESIGN_KEYS, pieces, leaveOut);
  const settings = { ...EMPTY_DESIGN, load: complex(given.z0 ?? EMPTY_DESIGN.z0), ...given };
  const elements: Element[] = [];
  for (const [place, text] of elementTexts.entries()) {
    if (elements.length === MAX_ELEMENTS) {
      leaveOut(
        `Every element from number ${place + 1} on`,
        `the limit is ${MAX_ELEMENTS} elements`,
      );
      break;
    }
    attempt(
      () => elements.push(readElement(text, elements.length, settings, leaveOut)),
      (reason) => leaveOut(`Element ${place + 1}, ${quoted(text)},`, reason),
    );
  }

  const view = { ...DEFAULT_VIEW, ...readKeys(VIEW_KEYS, pieces, leaveOut) };
  const { name, page = 0 } = readKeys(LESSON_KEYS, pieces, leaveOut);
  for (const [key, value] of pieces) {
    leaveOut(quoted(value ? `${key}=${value}` : key), `${quoted(key)} is not a key of a link`);
  }
  return { design: { ...settings, elements }, view, lesson: name && { name, page }, problems };
}

export function writeLink({ design, view, lesson }: Link): string {
  const pieces = [
    `v=${LINK_VERSION}`,
    ...writeKeys(DESIGN_KEYS, design, { z0: EMPTY_DESIGN.z0, repeat: EMPTY_DESIGN.repeat }),
    ...design.elements.map((element) => `e=${writeElement(element)}`),
    ...writeKeys(VIEW_KEYS, view, DEFAULT_VIEW),
    ...(lesson ? writeKeys(LESSON_KEYS, lesson, { page: 0 }) : []),
  ];
  return `#${pieces.join('&')}`;
}

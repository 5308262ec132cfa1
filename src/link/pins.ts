import { MAX_PINS } from '../network/circuit/design';
import { attempt, quoted, refuse } from '../text/refusal';
import { addToChain, type Chains } from './chains';
import { flagCodec, splitOnce, type LeaveOut } from './codec';
import type { DataShelf } from './data-keys';
import { readDesign, writeDesign } from './design-keys';
import { encodedName, tidyName } from './names';
import type { Pin } from './view';

/** The name comes last, so that it may hold any character. */
function splitPin(text: string) {
  const [, keys = text, name = ''] = /^(.*?)(?:^|;)name=(.*)$/s.exec(text) ?? [];
  return { pieces: keys.split(';').filter(Boolean), name };
}

export const piecesOfPin = (text: string) => splitPin(text).pieces;

/** All or nothing, since a pin with a part missing would be a false comparison. */
function readPin(text: string, place: number, shelf: DataShelf): Pin {
  const { pieces, name } = splitPin(text);
  const keys = new Map<string, string>();
  const chains: Chains = new Map();
  for (const [key, value] of pieces.map((piece) => splitOnce(piece, '='))) {
    if (addToChain(chains, key, value)) continue;
    if (keys.has(key)) refuse(`${quoted(key)} is given twice`);
    keys.set(key, value);
  }
  const isFile = flagCodec.read(keys.get('file') ?? '0');
  keys.delete('file');
  const design = readDesign(keys, chains, shelf, (piece, reason) =>
    refuse(`in ${piece.replace(/,$/, '')}, ${reason}`),
  );
  for (const key of keys.keys()) refuse(`${quoted(key)} is not a key of a design`);
  return { name: tidyName(name) || `Pin ${place + 1}`, design, ...(isFile && { isFile }) };
}

export function readPins(texts: readonly string[], shelf: DataShelf, leaveOut: LeaveOut): Pin[] {
  if (texts.length > MAX_PINS)
    leaveOut(`Every pin from number ${MAX_PINS + 1} on`, `the limit is ${MAX_PINS} pins`);
  const pins: Pin[] = [];
  for (const [place, text] of texts.slice(0, MAX_PINS).entries())
    attempt(
      () => pins.push(readPin(text, place, shelf)),
      (reason) => leaveOut(`Pin ${place + 1}`, reason),
    );
  return pins;
}

export const writePin = ({ name, design, isFile }: Pin) =>
  `pin=${writeDesign(design).join(';')}${isFile ? ';file=1' : ''};name=${encodedName(name)}`;

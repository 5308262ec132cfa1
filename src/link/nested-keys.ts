import { quoted, refuse } from '../text/refusal';
import { addToChain, type Chains } from './chains';
import { splitOnce, type LeaveOut } from './codec';
import { tidyName } from './names';

// A pin and a state are each one value that holds keys of a design, with semicolons between them.

/** The name comes last, so that it may hold any character. */
export function splitNested(text: string) {
  const [, keys = text, name = ''] = /^(.*?)(?:^|;)name=(.*)$/s.exec(text) ?? [];
  return { pieces: keys.split(';').filter(Boolean), name: tidyName(name) };
}

/** Throws a `Refusal`. The chains among them join `chains`. */
export function nestedKeys(pieces: readonly string[], chains: Chains) {
  const keys = new Map<string, string>();
  for (const [key, value] of pieces.map((piece) => splitOnce(piece, '='))) {
    if (addToChain(chains, key, value)) continue;
    if (keys.has(key)) refuse(`${quoted(key)} is given twice`);
    keys.set(key, value);
  }
  return keys;
}

export const refuseWhole: LeaveOut = (piece, reason) =>
  refuse(`in ${piece.replace(/,$/, '')}, ${reason}`);

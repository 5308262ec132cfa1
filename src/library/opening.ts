import { readFile } from '../files/read-file';
import type { DataShelf } from '../link/data-keys';
import { readDesignFile } from '../link/design-file';
import { fitData, readLink, writeLink, type Snapshot } from '../link/link';
import { shelfOf } from '../link/shelf';
import { thinnedLink } from '../link/thinning';
import { MAX_STATES } from '../network/circuit/job';
import { MAX_BYTES, type DataFile } from '../network/data/data-file';
import { followingData, stateOfFile } from '../network/sweep/placing';
import { attempt, refuse } from '../text/refusal';

// The page loads what is sound and asks about the rest. A script has nobody to ask, so these refuse.

export function soundLink(link: string, shelf: DataShelf = shelfOf(link)): Snapshot {
  if (!link.includes('#')) refuse('A link has its design after a “#”, and this has none.');
  const { design, view, problems } = readLink(link, shelf, 'cannot be used');
  return problems.length > 0 ? refuse(problems.join('\n')) : { design, view };
}

export function designInFile(text: string): Snapshot {
  const found = readDesignFile(text);
  if (found.type !== 'design')
    refuse('It holds many designs. Export one of them as a design file.');
  return soundLink(found.link, new Map(found.files.map((file) => [file.id, file])));
}

export function dataInFile(name: string, bytes: Uint8Array) {
  const read = () => {
    if (bytes.length > MAX_BYTES) refuse(`It is past the limit of ${MAX_BYTES / 1e6} MB.`);
    const found = readFile(name, bytes);
    if (found.type === 'question')
      refuse(`${found.why} Name its columns, or open it in the app and export Touchstone.`);
    return found.type === 'data' ? found : refuse('It is a design, not a measurement.');
  };
  return attempt(read, (reason) => refuse(`${name}: ${reason}`));
}

/** The first replaces the load, and each further one is a state. The design's own sweep stays. */
export function withMeasuredLoads(
  { design, view }: Snapshot,
  [first, ...more]: readonly DataFile[],
): Snapshot {
  const states = [...design.states, ...more.map(stateOfFile)];
  if (states.length > MAX_STATES)
    refuse(`A design has at most ${MAX_STATES} states beside its load.`);
  const next = followingData({ ...design, load: stateOfFile(first!).load, states });
  return { design: { ...next, sweep: design.sweep }, view };
}

/** With as much of its data as a link can hold. */
export function portableLink(snapshot: Snapshot): string {
  const { text, leftOut } = fitData(snapshot);
  const thinned = leftOut.length > 0 && thinnedLink(snapshot);
  return thinned ? writeLink(thinned.link) : text;
}

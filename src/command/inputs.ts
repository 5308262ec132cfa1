import { limitedPlaces } from '../network/problem/rating-verdicts';
import { decodeText } from '../files/text';
import { dataInFile, designInFile, soundLink, withMeasuredLoads } from '../library/opening';
import type { Snapshot } from '../link/link';
import { shortQuantity } from '../text/display';
import { attempt, refuse } from '../text/refusal';
import type { Host, Verb } from './verb';

export const baseName = (path: string) => path.split(/[/\\]/).at(-1)!;

export function bytesAt(path: string, host: Host): Uint8Array {
  try {
    return host.readFile(path);
  } catch (error) {
    return refuse(`${path}: ${(error as Error).message}`);
  }
}

export function dataAt(path: string, host: Host) {
  const { file, notes } = dataInFile(baseName(path), bytesAt(path, host));
  for (const note of notes) host.tell(`${file.name}: ${note}`);
  return file;
}

function designAt(given: string, host: Host): Snapshot {
  if (/^(#|[a-z]+:\/\/)|#.*=/i.test(given)) return soundLink(given);
  if (/^\w+=/.test(given)) refuse('A link starts with “#”. Put it in quotes, for the shell.');
  const bytes = bytesAt(given, host);
  return attempt(
    () => {
      const text = decodeText(bytes);
      if (/^\s*\{/.test(text)) return designInFile(text);
      return refuse('It is no design file. For a measurement, give a link and --load FILE.');
    },
    (reason) => refuse(`${given}: ${reason}`),
  );
}

/** DESIGN, with the files of `--load` in it. */
export function snapshotFrom(
  given: string,
  loads: readonly string[],
  host: Host,
  verb: Verb,
): Snapshot {
  const own = designAt(given, host);
  if (loads.length === 0) return own;
  const loaded = withMeasuredLoads(
    own,
    loads.map((path) => dataAt(path, host)),
  );
  // A frequency that was stated does not give way to the data if the answer is for it alone.
  const isStated = !given.includes('#') || /[#&]f=/.test(given);
  if (
    isStated &&
    own.design.bands.length === 0 &&
    (verb.designs || limitedPlaces(own.design).length > 0)
  )
    return { ...loaded, design: { ...loaded.design, frequency: own.design.frequency } };
  const { frequency } = loaded.design;
  if (frequency !== own.design.frequency)
    host.tell(
      `The data does not reach ${shortQuantity(own.design.frequency, 'Hz')}, so the frequency is ${shortQuantity(frequency, 'Hz')}.`,
    );
  return loaded;
}

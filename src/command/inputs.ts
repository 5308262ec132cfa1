import {
  analyse,
  readDesignFile,
  readKit,
  readLink,
  readMeasurement,
  withFrequency,
  withLoad,
} from '../library';
import type { Design } from '../library/api';
import { reject, attempt, type Host, type Verb } from './verb';

export const baseName = (path: string) => path.split(/[/\\]/).at(-1)!;

function bytesAt(path: string, host: Host): Uint8Array {
  try {
    return host.readFile(path);
  } catch (error) {
    return reject(`${path}: ${(error as Error).message}`);
  }
}

export function measurementAt(path: string, host: Host) {
  const measurement = readMeasurement(baseName(path), bytesAt(path, host));
  for (const note of measurement.notes) host.tell(`${measurement.name}: ${note}`);
  return measurement;
}

/** A folder with all that lies in it, a zip, or an MDIF file. */
export function kitAt(given: string, host: Host) {
  // A folder above the kit's own may well be a hidden one.
  const inside = (path: string) =>
    path
      .split(/[/\\]/)
      .slice(-2)
      .join('/')
      .replace(/^\.[^/]*\//, '');
  const content =
    host.listFolder(given)?.map((path) => [inside(path), () => bytesAt(path, host)] as const) ??
    bytesAt(given, host);
  const kit = attempt(
    () => readKit(baseName(given.replace(/[/\\]+$/, '')), content),
    (reason) => reject(`${given}: ${reason}`),
  );
  for (const note of kit.notes) host.tell(note);
  return kit;
}

function designAt(given: string, host: Host): Design {
  if (/^(#|[a-z]+:\/\/)|#.*=/i.test(given)) return readLink(given);
  if (/^\w+=/.test(given)) reject('A link starts with “#”. Put it in quotes, for the shell.');
  const bytes = bytesAt(given, host);
  const isJson = bytes.subarray(0, 100).includes('{'.charCodeAt(0));
  return attempt(
    () => readDesignFile(bytes),
    (reason) =>
      reject(
        `${given}: ${isJson ? reason : 'It is no design file. For a measurement, give a link and --load FILE.'}`,
      ),
  );
}

/** DESIGN, with the files of `--load` in it. */
export function designFrom(given: string, loads: readonly string[], host: Host, verb: Verb) {
  const own = designAt(given, host);
  const [load, ...states] = loads.map((path) => measurementAt(path, host));
  if (!load) return own;
  const loaded = withLoad(own, load, ...states);
  if (loaded.frequency === own.frequency) return loaded;
  // A frequency that was stated does not give way to the data if the answer is for it alone.
  const isStated = !given.includes('#') || /[#&]f=/.test(given);
  if (isStated && own.bands.length === 0 && (verb.designs || analyse(loaded).ratings.length > 0))
    return withFrequency(loaded, own.frequency);
  host.tell(
    `The data does not reach ${hertzText(own.frequency)}, so the frequency is ${hertzText(loaded.frequency)}.`,
  );
  return loaded;
}

function hertzText(hertz: number) {
  const thousands = Math.max(0, Math.min(3, Math.floor(Math.log10(hertz) / 3)));
  return `${Number((hertz / 1000 ** thousands).toPrecision(6))} ${['', 'k', 'M', 'G'][thousands]}Hz`;
}

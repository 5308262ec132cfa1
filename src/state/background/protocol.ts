import type { DataFile } from '../../network/data/data-file';
import { filesOf } from '../../network/circuit/measured';
import { withFiles } from '../../network/circuit/with-files';
import type { Design } from '../../network/circuit/design';

/** A query for the worker. Files are large, so the design holds only their checksums, and each is sent once. */
export interface Request {
  readonly name: string;
  readonly design: Design;
  readonly newFiles: readonly DataFile[];
  readonly input: unknown;
}

/** For one worker, which keeps the files of the last design that it was sent. */
export function createPacker() {
  let sent: string[] = [];
  return (design: Design): Pick<Request, 'design' | 'newFiles'> => {
    const files = filesOf(design);
    const newFiles = files.filter(({ id }) => !sent.includes(id));
    sent = files.map(({ id }) => id);
    return { design: withFiles(design, ({ id }) => ({ id }) as DataFile), newFiles };
  };
}

const textOf = (part: unknown) =>
  JSON.stringify(part, (_, value) => (typeof value === 'number' ? String(value) : value));

/** What has not changed comes out as the same object, since that is how a sweeper knows what to keep. */
export function createUnpacker() {
  let files = new Map<string, DataFile>();
  let known = new Map<string, unknown>();
  return ({ design, newFiles }: Pick<Request, 'design' | 'newFiles'>): Design => {
    for (const file of newFiles) files.set(file.id, file);
    const whole = withFiles(design, ({ id }) => files.get(id)!);
    files = new Map(filesOf(whole).map((file) => [file.id, file]));
    const old = known;
    known = new Map();
    const kept = <T>(sent: T, fresh: T): T => {
      const text = textOf(sent);
      known.set(text, old.get(text) ?? fresh);
      return known.get(text) as T;
    };
    return {
      ...whole,
      elements: kept(
        design.elements,
        design.elements.map((element, k) => kept(element, whole.elements[k]!)),
      ),
      load: kept(design.load, whole.load),
      source: kept(design.source, whole.source),
      sweep: kept(design.sweep, whole.sweep),
      vary: kept(design.vary, whole.vary),
      states: kept(design.states, whole.states),
      goals: kept(design.goals, whole.goals),
    };
  };
}

import { InputError } from '../library';
import { check } from './check';
import { designFrom } from './inputs';
import { harmless, reject, type Flags, type Host, type Verb } from './verb';
import { fit, listKit, match, results, sweep, tune } from './verbs';

export { HELP } from './help';
export { OPTIONS } from './verb';
export { MAX_BYTES } from '../library';

const VERBS = new Map<string, Verb>(Object.entries({ results, sweep, check, match, tune, fit }));

async function carryOut(
  [name = '', design, ...paths]: readonly string[],
  flags: Flags,
  host: Host,
) {
  if (name === 'report')
    reject(
      'The report is drawn by the code of the screen, so it needs a browser. Open the link, and press Report….',
    );
  if (name === 'kit')
    return design === undefined ||
      paths.length > 0 ||
      Object.keys(flags).some((flag) => flag !== 'json')
      ? reject('kit takes one folder, zip or MDIF file, and no option but --json.')
      : listKit(design, flags, host);
  const verb =
    VERBS.get(name) ??
    reject(`“${name}” is no verb. They are ${[...VERBS.keys(), 'kit'].join(', ')}.`);
  const taken = ['load', 'json', ...(verb.flags ?? [])];
  for (const flag of Object.keys(flags))
    if (!taken.includes(flag)) reject(`${name} does not take --${flag}.`);
  if (design === undefined) reject(`${name} needs a design: a link in quotes, or a design file.`);
  if (paths.length > 0 && !verb.takesFiles)
    reject(`${name} takes one design, and “${paths[0]!}” is one word too many.`);
  const loads = verb.takesFiles ? [] : (flags.load ?? []);
  return verb.run({ design: designFrom(design, loads, host, verb), paths, flags, host });
}

/** It gives the exit status. */
export async function runVerb(
  words: readonly string[],
  flags: Flags,
  given: Host,
): Promise<number> {
  const host = { ...given, tell: (line: string) => given.tell(harmless(line)) };
  try {
    return (await carryOut(words, flags, host)) ? 0 : 1;
  } catch (error) {
    // Status 1 would say that a goal is missed.
    const message =
      error instanceof InputError ? error.message : `Nothing is judged: ${String(error)}`;
    for (const line of message.split('\n')) host.tell(`smith-sphere: ${line}`);
    return 2;
  }
}

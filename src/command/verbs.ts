import * as library from '../library';
import type { Design, Sweep } from '../library/api';
import { kitAt, measurementAt } from './inputs';
import { harmless, jsonText, reject, type Flags, type Host, type Verb } from './verb';

const tellAll = (notes: readonly string[], host: Host) => notes.forEach((note) => host.tell(note));

function meetsGoals(design: Design, host: Host) {
  const { met, notes } = library.verdict(design);
  tellAll(notes, host);
  return met;
}

export const results: Verb = {
  run({ design, host }) {
    host.print(jsonText(library.analyse(design, { onNearest: (note) => host.tell(note) })));
    return meetsGoals(design, host);
  },
};

export const sweep: Verb = {
  flags: ['format'],
  run({ design, flags: { format = 'csv', json }, host }) {
    if (!['csv', 's1p', 's2p'].includes(format))
      reject(`The format is csv, s1p or s2p, not “${format}”.`);
    if (json && format !== 'csv') reject('Give either --json or --format.');
    const chunks = library
      .sweep(design)
      .stream(json ? 'json' : (format as Parameters<Sweep['write']>[0]));
    let step = chunks.next();
    while (!step.done && host.print(step.value) !== false) step = chunks.next();
    if (step.done) tellAll(step.value, host);
    return meetsGoals(design, host);
  },
};

export const match: Verb = {
  designs: true,
  flags: ['kit'],
  async run({ design, flags, host }) {
    const networks = await library.match(design, {
      kits: (flags.kit ?? []).map((path) => kitAt(path, host)),
    });
    const { withoutNetwork: bare } = networks;
    tellAll(networks.notes, host);
    host.print(
      flags.json
        ? jsonText({
            networks: networks.map(({ design: { link }, ...figures }) => ({ link, ...figures })),
            withoutNetwork: { lossDb: bare.lossDb, vswr: bare.vswr },
          })
        : `Without a network: ${bare.toString()}.\n${networks
            .map(
              (one, k) =>
                `\nNetwork ${k + 1}${one.recommended && k > 0 ? ' (recommended)' : ''}: ${one.toString()}${[...one.notes, one.design.link].map((line) => `  ${harmless(line)}\n`).join('')}`,
            )
            .join('')}`,
    );
    return (networks[0] ?? bare).meetsGoals;
  },
};

export const tune: Verb = {
  designs: true,
  async run({ design, flags, host }) {
    const tuned = await library.tune(design);
    const { link, lossDb, nearest } = tuned;
    const { bands, states, goals, ratings, bound } = library.analyse(tuned, { onNearest() {} });
    tellAll(tuned.notes, host);
    host.print(
      flags.json
        ? jsonText({ link, lossDb, bands, states, goals, ratings, bound, nearest: nearest?.link })
        : `${tuned.toString()}\n${nearest ? `Nearest to the goals: ${nearest.link}\n\n` : ''}${link}\n`,
    );
    return [...goals, ...ratings].every(({ met }) => met);
  },
};

export const fit: Verb = {
  flags: ['to'],
  run({ design, flags, host }) {
    const found = library.fit(
      design,
      measurementAt(flags.to ?? reject('fit needs the measured input: --to FILE.'), host),
    );
    const { design: fitted, ...figures } = found;
    host.print(
      flags.json
        ? jsonText({ link: fitted.link, ...figures })
        : `${found.toString()}\n${fitted.link}\n`,
    );
    return library.verdict(fitted).met;
  },
};

export function listKit(given: string, flags: Flags, host: Host) {
  const kit = kitAt(given, host);
  host.print(flags.json ? jsonText({ parts: kit.parts, leftOut: kit.leftOut }) : kit.toString());
  return true;
}

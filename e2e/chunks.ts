import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { LATE_SCRIPTS } from '../scripts/late-scripts';

const FOLDER = new URL('../dist/assets/', import.meta.url);

const nameOf = (file) => file.replace(/-[\w-]{8}\.js$/, '');

/** The build's scripts that the page fetches after its first. */
export const LATE_FILES = readdirSync(FOLDER).filter(
  (file) => file.endsWith('.js') && !/^index-|\.worker-/.test(file),
);

const importsOf = (file) =>
  [...readFileSync(new URL(file, FOLDER), 'utf8').matchAll(/(?:from|import)"\.\/([^"]+)"/g)]
    .map(([, other]) => other)
    .filter((other) => LATE_FILES.includes(other));

const holds = (file, names) =>
  LATE_SCRIPTS[nameOf(file)].split(' ').some((path) => names.includes(basename(path)));

/** The scripts that have the modules of these names, and all that they import. */
export function scriptsFor(names) {
  const all = new Set(LATE_FILES.filter((file) => holds(file, names)));
  for (const file of all) importsOf(file).forEach((other) => all.add(other));
  return [...all];
}

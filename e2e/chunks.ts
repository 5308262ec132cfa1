import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../dist/assets/', import.meta.url);

const nameOf = (file) => file.replace(/-[\w-]{8}\.js$/, '');

/** The build's scripts that the page fetches after its first. */
export const LATE_SCRIPTS = readdirSync(FOLDER).filter(
  (file) => file.endsWith('.js') && !/^index-|\.worker-/.test(file),
);

const importsOf = (file) =>
  [...readFileSync(new URL(file, FOLDER), 'utf8').matchAll(/(?:from|import)"\.\/([^"]+)"/g)]
    .map(([, other]) => other)
    .filter((other) => LATE_SCRIPTS.includes(other));

/** The scripts of these names, and all that they import. */
export function scriptsFor(names) {
  const all = new Set(LATE_SCRIPTS.filter((file) => names.includes(nameOf(file))));
  for (const file of all) importsOf(file).forEach((other) => all.add(other));
  return [...all];
}

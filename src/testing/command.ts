import { parseArgs } from 'node:util';
import { OPTIONS, runVerb } from '../command';

/** The command, with files that are held in memory. */
export async function runCommand(args, files = {}) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  let stdout = '';
  let stderr = '';
  const status = await runVerb(positionals, values, {
    readFile(path) {
      if (!(path in files)) throw new Error('There is no such file.');
      return Buffer.from(files[path]);
    },
    listFolder(path) {
      const inside = Object.keys(files).filter((name) => name.startsWith(`${path}/`));
      return inside.length > 0 ? inside : null;
    },
    print: (text) => (stdout += text),
    tell: (line) => (stderr += `${line}\n`),
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

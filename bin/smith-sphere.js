#!/usr/bin/env node
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { loadCommand } = require('./load-command.js');
const { createPrinter } = require('./print.js');

function fail(message, status = 1) {
  console.error(`smith-sphere: ${message}`);
  process.exit(status);
}

if (!['../dist', '../lib'].every((folder) => existsSync(join(__dirname, folder))))
  fail('the app is not built. Run "npm run build" first.');

const { HELP, MAX_BYTES, OPTIONS, runVerb } = loadCommand().command;

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const hasVerb = /^[a-z]/.test(process.argv[2]);
    return fail(`${error.message}\nTry smith-sphere --help.`, hasVerb ? 2 : 1);
  }
}

const statOf = (path) => statSync(path, { throwIfNoEntry: false });

const host = {
  readFile(path) {
    const stat = statOf(path);
    if (!stat) throw new Error('There is no such file.');
    if (stat.isDirectory()) throw new Error('It is a folder.');
    if (stat.size > MAX_BYTES) throw new Error(`It is past the limit of ${MAX_BYTES / 1e6} MB.`);
    return readFileSync(path);
  },
  listFolder: (path) =>
    statOf(path)?.isDirectory()
      ? readdirSync(path, { recursive: true })
          .map((name) => join(path, name))
          .filter((file) => statOf(file)?.isFile())
      : null,
  print: createPrinter(fail),
  tell: (line) => console.error(line),
};

const { values, positionals } = readArguments();
const stray = Object.keys(values).find((flag) => flag !== 'port');
if (values.help) host.print(HELP);
else if (positionals.length > 0)
  void runVerb(positionals, values, host).then((status) => (process.exitCode = status));
else if (stray) fail(`--${stray} needs a verb. Try smith-sphere --help.`, 2);
else void import('./serve.mjs').then(({ serve }) => serve(values.port, fail));

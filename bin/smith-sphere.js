#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { listFolder, readFile } = require('./files.js');
const { loadCommand } = require('./load-command.js');
const { createPrinter, hasTerminal } = require('./print.js');

const hasVerb = process.argv.slice(2).some((word) => /^[a-z]+$/.test(word));

/** After a verb, status 1 would say that a goal is missed. */
function fail(message, status = hasVerb ? 2 : 1) {
  console.error(`smith-sphere: ${message}`);
  process.exit(status);
}

if (!['../dist', '../lib/command.cjs'].every((path) => existsSync(join(__dirname, path))))
  fail('the app is not built. Run "npm run build" first.');

function orFail(act, advice) {
  try {
    return act();
  } catch (error) {
    return fail(`${error.message}\n${advice}`);
  }
}

const { HELP, MAX_BYTES, OPTIONS, runVerb } = orFail(
  () => loadCommand().command,
  'The build is damaged. Run "npm run build", or install it again.',
);

let hasTold = false;

/** An orderly end waits for code that V8 is still compiling. Only what went to Node's streams needs it. */
const end = (status) =>
  hasTold || hasTerminal() ? (process.exitCode = status) : process.exit(status);

const host = {
  readFile: (path) => readFile(path, MAX_BYTES),
  listFolder,
  print: createPrinter(fail),
  tell: (line) => ((hasTold = true), console.error(line)),
};

const { values, positionals } = orFail(
  () => parseArgs({ options: OPTIONS, allowPositionals: true }),
  'Try smith-sphere --help.',
);
const stray = Object.keys(values).find((flag) => flag !== 'port');
if (values.help) host.print(HELP);
else if (positionals.length > 0) void runVerb(positionals, values, host).then(end);
else if (stray) fail(`--${stray} needs a verb. Try smith-sphere --help.`, 2);
else void import('./serve.mjs').then(({ serve }) => serve(values.port, (why) => fail(why, 1)));

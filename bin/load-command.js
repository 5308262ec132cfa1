const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const SOURCE = join(__dirname, '../lib/command.cjs');

/** Compiled code suits only the Node that made it. */
const CODE_CACHE = `${SOURCE}.${process.version}-${process.platform}-${process.arch}.cache`;

/** Compiling would take longer than most verbs do, so the build leaves V8's compiled code beside the source. */
function loadCommand() {
  const script = new Script(`(exports) => {'use strict';${readFileSync(SOURCE, 'utf8')}\n}`, {
    filename: SOURCE,
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
  const command = {};
  script.runInThisContext()(command);
  return { command, script };
}

module.exports = { CODE_CACHE, loadCommand };

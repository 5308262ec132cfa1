#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 5173;
const HELP = `Usage: smith-sphere [--port NUMBER]

Serves Smith Sphere to this computer only. Stop it with Ctrl+C.

  -p, --port NUMBER  the port to listen on; 0 takes any free one
                     (default: ${DEFAULT_PORT}, or the next free one)
  -h, --help         show this text`;

function fail(message) {
  console.error(`smith-sphere: ${message}`);
  process.exit(1);
}

function readOptions() {
  try {
    const options = { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } };
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(`${error.message}\nTry smith-sphere --help.`);
  }
}

const { port: asked, help } = readOptions();
if (help) {
  console.log(HELP);
  process.exit(0);
}
if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) <= 65535)) {
  fail(`the port must be a whole number from 0 to 65535, not "${asked}".`);
}

const dist = fileURLToPath(new URL('../dist', import.meta.url));
if (!existsSync(dist)) fail('the app is not built. Run "npm run build" first.');

let port = Number(asked ?? DEFAULT_PORT);
// `dev` looks at the folder on every request, so a new build is served without a restart.
const server = createServer(sirv(dist, { dev: true, etag: true }));
server.on('listening', () =>
  console.log(`Smith Sphere is at http://${HOST}:${server.address().port}/`),
);
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') fail(`cannot listen on port ${port}: ${error.message}`);
  if (asked !== undefined) fail(`port ${port} is in use. Choose another with --port.`);
  server.listen(++port, HOST);
});
server.listen(port, HOST);

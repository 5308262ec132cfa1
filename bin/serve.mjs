import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 5173;

/** Serves the built app, on the port that was asked for or else on the first free one. */
export function serve(asked, fail) {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) <= 65535))
    fail(`the port must be a whole number from 0 to 65535, not "${asked}".`);
  let port = Number(asked ?? DEFAULT_PORT);
  const dist = fileURLToPath(new URL('../dist', import.meta.url));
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
}

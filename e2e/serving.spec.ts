import sirv from 'sirv';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from './app';

const run = (...flags) =>
  spawnSync(process.execPath, ['bin/smith-sphere.js', ...flags], {
    encoding: 'utf8',
    timeout: 20_000,
  });

test('the command explains itself and names what is wrong', ({ baseURL }) => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--port') });
  expect(run('--port', 'abc')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"abc"'),
  });
  expect(run('--prot').stderr).toContain('--prot');
  expect(run('--port', new URL(baseURL).port).stderr).toContain('is in use');
});

test('dist/ works from a sub-path', async ({ app }) => {
  const files = sirv('dist');
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/course/rf/')) return response.writeHead(404).end();
    request.url = request.url.slice('/course/rf'.length);
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await app.open(`http://127.0.0.1:${server.address().port}/course/rf/#load=100`);
  await app.waitForWebGl();
  expect((await app.results()).input.z[0]).toBeCloseTo(100);
  await app.page.goto('about:blank');
  server.close().closeAllConnections();
});

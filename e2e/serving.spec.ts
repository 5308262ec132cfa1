import sirv from 'sirv';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, test } from './app';

const run = (...flags) =>
  spawnSync(process.execPath, ['bin/smith-sphere.js', ...flags], {
    encoding: 'utf8',
    timeout: 20_000,
  });

test('the command starts from its compiled code, and answers alike without it', () => {
  const copy = test.info().outputPath();
  for (const folder of ['bin', 'lib']) cpSync(folder, join(copy, folder), { recursive: true });
  mkdirSync(join(copy, 'dist'));
  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: copy, encoding: 'utf8' }).stdout;
  const isRejected = () =>
    node('-p', 'require("./bin/load-command.js").loadCommand().script.cachedDataRejected').trim();
  const match = () => node('bin/smith-sphere.js', 'match', '#f=100M&load=10-15j&most=2');
  const answer = match();
  expect(answer).toContain('Network 1');
  expect(isRejected()).toContain('false');

  const cache = join(
    copy,
    'lib',
    readdirSync('lib').find((name) => name.endsWith('.cache')),
  );
  writeFileSync(cache, 'damaged');
  expect(isRejected()).toContain('true');
  expect(match()).toBe(answer);
  rmSync(cache);
  expect(match()).toBe(answer);
});

test('a long answer reaches a slow reader whole, and a reader may stop early', () => {
  const link = '#f=1M&load=10-15j&sweep=1M:2M:5001';
  const piped = (reader, nodeFlags = '') =>
    spawnSync(
      'bash',
      ['-o', 'pipefail', '-c', `node ${nodeFlags} bin/smith-sphere.js sweep '${link}' | ${reader}`],
      { encoding: 'utf8', maxBuffer: 1e8 },
    );
  const whole = piped('cat').stdout;
  expect(whole.split('\n').length).toBeGreaterThan(5001);
  // Once Node has made its stream, a full pipe no longer waits.
  for (const flags of ['', '--import data:text/javascript,process.stdout']) {
    expect(piped('(sleep 1; cat)', flags).stdout === whole).toBe(true);
    expect(piped('head -1', flags)).toMatchObject({
      status: 0,
      stdout: `${whole.split('\n')[0]}\n`,
      stderr: '',
    });
  }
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

import sirv from 'sirv';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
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
  const sound = readFileSync(cache);
  const spoilt = (share) =>
    Buffer.from(sound).fill(
      0x55,
      Math.round(share * sound.length),
      Math.round(share * sound.length) + 9000,
    );
  for (const damaged of ['damaged', sound.subarray(0, -999), spoilt(0.4), spoilt(0.8)]) {
    writeFileSync(cache, damaged);
    expect(match()).toBe(answer);
  }

  // V8 takes any source of the same length for the one that it compiled.
  writeFileSync(cache, sound);
  const source = join(copy, 'lib/command.cjs');
  writeFileSync(source, readFileSync(source, 'utf8').replaceAll('Network $', 'Matcher $'));
  expect(match()).toContain('Matcher 1');
  rmSync(cache);
  expect(match()).toContain('Matcher 1');
});

test('what cannot be read gives its cause and status 2, and a loop of links is walked once', () => {
  const folder = test.info().outputPath();
  const at = (name) => join(folder, name);
  const link = '#f=2M&goal=vswr:max:2:1M:2M';
  writeFileSync(at('unit.s1p'), '# MHz S RI R 50\n1 0.1 0\n2 0.1 0\n');
  symlinkSync(folder, at('again'));
  expect(run('check', link, folder)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 of 1 unit met'),
  });
  symlinkSync(at('loop.s1p'), at('loop.s1p'));
  for (const [words, cause] of [
    [['check', link, folder], /loop\.s1p: .*too many symbolic links/],
    [['check', link, at('unit.s1p/under')], /under: .*not a directory/],
    [['match', link, '--kit', at('loop.s1p')], /too many symbolic links/],
    [['results', link, '--load', '/dev/zero'], /past the limit of 100 MB/],
  ]) {
    const { status, stderr } = run(...words);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(cause) });
    expect(stderr).not.toContain('    at ');
  }
});

test('a table far larger than the heap is streamed', () => {
  const link = `#f=1M&power=1&sweep=1M:2M:20001${'&e=series-l:l=1n,q=99'.repeat(64)}`;
  for (const [flag, lines] of [
    ['', 20002],
    ['--json', 1],
  ]) {
    const command = `node --max-old-space-size=40 bin/smith-sphere.js sweep '${link}' ${flag} | wc -lc`;
    const { status, stdout } = spawnSync('bash', ['-o', 'pipefail', '-c', command]);
    const [count, bytes] = String(stdout).trim().split(/\s+/).map(Number);
    expect([status, count, bytes > 70e6]).toEqual([0, lines, true]);
  }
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

test('a server that cannot have its usual port says where the designs are', async () => {
  // Whoever else may hold the port does as well.
  const holder = createServer().listen(5173, '127.0.0.1');
  await once(holder, 'listening').catch(() => {});
  const server = spawn(process.execPath, ['bin/smith-sphere.js']);
  let said = '';
  server.stderr.on('data', (text) => (said += text));
  try {
    await expect.poll(() => said).toMatch(/not lost: they are at http:\/\/127\.0\.0\.1:5173\//);
  } finally {
    server.kill();
    holder.close();
  }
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

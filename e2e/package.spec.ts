import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { expect, test } from './app';

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const [, EXAMPLE] = /```js\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'));
const [, PRINTED] = /console.log.*\/\/ (.*)/.exec(EXAMPLE);

let folder;
test.beforeEach(() => {
  test.setTimeout(900_000);
  folder = mkdtempSync(join(tmpdir(), 'smith-sphere-'));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

/** A project of someone else's, in which the README's example and the command must work. */
function installAndUse(source) {
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'example.js'), EXAMPLE);
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  expect(run(project, process.execPath, 'example.js').trim()).toBe(PRINTED);
  const results = run(project, 'npx', '--no', 'smith-sphere', 'results', '#load=100');
  expect(JSON.parse(results).match.vswr).toBeCloseTo(2);
  expect(existsSync(join(project, 'node_modules/smith-sphere/dist/index.html'))).toBe(true);
  return project;
}

/** The files that git would have, as they are now. Packing builds, which must not touch the app under test. */
function copyOfCheckout() {
  const copy = join(folder, 'checkout');
  const listed = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(copy, file));
  return copy;
}

const NO_GIT = existsSync('.git') ? '' : 'this is no git checkout';

test('from npm pack, it works in Node, with its types, and in a browser bundle', async ({
  page,
}) => {
  test.skip(Boolean(NO_GIT), NO_GIT);
  const copy = copyOfCheckout();
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  const packed = run(copy, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  const project = installAndUse(join(copy, packed));

  const typeCheck = (text) => {
    writeFileSync(join(project, 'typed.ts'), text);
    run(
      project,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'typed.ts',
    );
  };
  typeCheck(EXAMPLE);
  expect(() => typeCheck(`${EXAMPLE}\nanalyse(1);`)).toThrow();

  const [{ output }] = await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'example.js', formats: ['es'] } },
  });
  const logged = page.waitForEvent('console');
  await page.addScriptTag({ type: 'module', content: output[0].code });
  expect((await logged).text()).toBe(PRINTED);
});

test('from a git URL, it builds itself and works', () => {
  test.skip(Boolean(NO_GIT), NO_GIT);
  const copy = copyOfCheckout();
  run(copy, 'git', 'init', '-q');
  run(copy, 'git', 'add', '.');
  run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-qm',
    'Copy',
  );
  installAndUse(`git+${pathToFileURL(copy).href}`);
});

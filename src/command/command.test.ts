import { expect, test } from 'vitest';
import { writeDesignFile } from '../link/design-file';
import { readLink } from '../link/link';
import { runCommand } from '../testing/command';
import { resultDifferences } from '../testing/compare';
import circuits from '../testing/fixtures/circuits.json';
import { dataFrom, expectClose } from '../testing/helpers';
import { onePortText, seriesRlc } from '../testing/samples';
import { HELP } from './help';

const OHMS = seriesRlc(25, 500e-9, 5e-12);
const FILES = {
  'in/a.s1p': onePortText(OHMS, 90e6, 110e6, 21),
  'design.json': writeDesignFile(readLink(circuits[1].link)),
  'table.txt': '1 2 3\n2 3 4\n3 4 5\n',
};
const run = (...args) => runCommand(args, FILES);

test('results takes a link, whole or not, or a design file', async () => {
  const { link, expected, tolerance } = circuits[1];
  for (const design of [link, `https://example.org/app/${link}`, 'design.json'])
    expect(resultDifferences((await run('results', design)).json(), expected, tolerance)).toEqual(
      [],
    );
});

test('--load replaces the load, and a frequency that has to move is told', async () => {
  const inside = await run('results', '#f=100M', '--load', 'in/a.s1p', '--json');
  expectClose(inside.json().input.z, OHMS(1e8));
  expect(inside.stderr).toBe('');
  expect((await run('results', '#f=1G', '--load', 'in/a.s1p')).stderr).toMatch(/is 100 MHz/);
});

test('sweep writes a heading and a row a point, or Touchstone that reads back', async () => {
  const link = '#sweep=1M:5M:5&e=series-r:r=50';
  expect((await run('sweep', link)).stdout.trim().split('\r\n')).toHaveLength(6);
  expectClose((await run('sweep', link, '--json')).json().VSWR, [2, 2, 2, 2, 2]);
  for (const ports of [1, 2]) {
    const file = dataFrom((await run('sweep', link, '--format', `s${ports}p`)).stdout);
    expect([file.ports, file.frequencies.length]).toEqual([ports, 5]);
    expect(file.values[0]).toBeCloseTo(1 / 3, 12);
  }
});

test.each([
  [['resluts', '#f=1G'], /no verb/],
  [['results'], /needs a design/],
  [['results', '#f=1G', 'more'], /too many/],
  [['results', '#f=1G&e=series-l:l=x'], /not a number/],
  [['results', '#e=group:of=a&e.a=group:of=a'], /inside itself/],
  [['results', 'f=1G'], /starts with “#”/],
  [['results', 'gone.json'], /gone.json: There is no such file/],
  [['results', 'in/a.s1p'], /--load FILE/],
  [['results', '#f=1G', '--load', 'table.txt'], /table.txt.*columns/],
  [['results', '#f=1G', '--format', 's1p'], /does not take --format/],
  [['sweep', '#f=1G', '--format', 'xls'], /csv, s1p or s2p/],
  [['sweep', '#sweep=1M:2M:3', '--load', 'in/a.s1p'], /no points/],
])('%j is bad input', async (args, cause) => {
  expect(await run(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

test('the first example of the help runs', async () => {
  const [, verb, link] = /Examples:\n +smith-sphere (\w+) '(.*)'/.exec(HELP);
  expect((await run(verb, link)).json().match.vswr).toBeLessThan(1.01);
});

test('the report needs a browser, and the command says so', async () => {
  const { status, stderr } = await runCommand(['report', '#load=20']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('needs a browser')]);
});

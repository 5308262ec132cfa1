import { afterEach, expect, test, vi } from 'vitest';
import { withDataAdded } from '../../network/sweep/placing';
import { withValues } from '../../network/circuit/element';
import { designOf, readAgreeing } from '../../testing/helpers';
import { QUERIES } from './all-queries';
import { createPacker, createUnpacker } from './protocol';
import { createQueue } from './queue';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const design = designOf('#e=series-l:l=2n&e=l-section:r1=50,r2=inf');

function fakeQueue() {
  const workers = [];
  const done = [];
  const queue = createQueue(() => {
    const worker = {
      sent: [],
      postMessage: ({ input }) => worker.sent.push(input.input),
      answer: async (value) => worker.onmessage?.({ data: { value } }),
      terminate: vi.fn(),
    };
    workers.push(worker);
    return worker;
  });
  const add = (query, input) =>
    queue.add({ query, design, input, onDone: (result) => done.push([input, result]) });
  return { queue, workers, done, add };
}

const query = { name: 'a', milliseconds: () => 100, run: (_, input) => `${input} here` };

test('of the tasks that pile up behind a running one, only the newest runs', async () => {
  const { queue, workers, done, add } = fakeQueue();
  for (const input of [1, 2, 3]) add(query, input);
  await workers[0].answer('first');
  await workers[0].answer('last');
  expect(workers[0].sent).toEqual([1, 3]);
  expect(done).toEqual([
    [1, 'first'],
    [3, 'last'],
  ]);
  expect(queue.isIdle()).toBe(true);
});

test('newer work stops a task that has run for long', async () => {
  const { workers, done, add } = fakeQueue();
  add(query, 1);
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000);
  add(query, 2);
  await workers[0].answer('too late');
  await workers[1].answer('new');
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(done).toEqual([[2, 'new']]);
});

test('where the worker fails, the page does the work', async () => {
  const { workers, done, add } = fakeQueue();
  add(query, 1);
  workers[0].onerror();
  await Promise.resolve();
  expect(done).toEqual([[1, '1 here']]);
});

test('a file is sent once, and what has not changed arrives as the same object', () => {
  const { file } = readAgreeing('a.s1p', '# MHz S RI R 50\n1 0.1 0\n2 0.2 0');
  const first = withDataAdded(design, [file]);
  const second = {
    ...first,
    elements: first.elements.with(0, withValues(first.elements[0], { l: 3e-9 })),
  };
  const pack = createPacker();
  const unpack = createUnpacker();
  const sent = [first, second].map((one) => structuredClone(pack(one)));
  const [one, two] = sent.map((message) => unpack(message));
  expect(sent.map(({ newFiles }) => newFiles.length)).toEqual([1, 0]);
  expect([one, two]).toEqual([first, second]);
  expect(two.load).toBe(one.load);
  expect(two.elements[1]).toBe(one.elements[1]);
});

test('where the worker falls silent, the page does the work, and the next task gets a new one', async () => {
  vi.useFakeTimers();
  const { workers, done, add } = fakeQueue();
  add(query, 1);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(done).toEqual([[1, '1 here']]);
  add(query, 2);
  await workers[1].answer('there');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(done.slice(1)).toEqual([[2, 'there']]);
});

test('the worker knows every query, each by a name of its own', () => {
  const modules = import.meta.glob(['../../{network,files}/**/*-queries.ts'], { eager: true });
  const found = new Set();
  const collect = (value) => {
    if (value?.milliseconds && value.run) found.add(value);
    else if (value instanceof Map) value.forEach(collect);
    else if (value && typeof value === 'object') Object.values(value).forEach(collect);
  };
  collect(modules);
  expect(found.size).toBeGreaterThan(100);
  expect([...found].filter((one) => !QUERIES.includes(one)).map(({ name }) => name)).toEqual([]);
  expect(new Set(QUERIES.map(({ name }) => name)).size).toBe(QUERIES.length);
});

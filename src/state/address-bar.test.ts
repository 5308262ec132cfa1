import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openPage } from '../testing/page';

const OWN = '#v=1&f=7M&load=20&markers=7.1M&vswr=1.5&band=7M:7.2M';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('the address bar is written under 100 times in any 30 seconds, and ends up true', async () => {
  const { page, location, setDesign } = await openPage('#v=1');
  for (let step = 1; step <= 2000; step++) {
    setDesign({ frequency: step });
    vi.advanceTimersByTime(50);
  }
  vi.advanceTimersByTime(1000);
  const inWindow = (from) =>
    page.writes.filter((time) => time >= from && time < from + 30_000).length;
  expect(Math.max(...page.writes.map(inWindow))).toBeLessThan(100);
  expect(location.hash).toBe('#v=1&f=2k&load=50');
});

test.each([
  ['reload', 40],
  ['navigate', 29],
])('after a change that is not yet written, a %s opens change %i', async (type, frequency) => {
  const session = new Map();
  const { page, location, setDesign } = await openPage('#v=1', { session });
  for (let step = 1; step <= 40; step++) setDesign({ frequency: step });
  page.dispatchEvent(new Event('pagehide'));
  const { useStore } = await openPage(location.hash, { session, type });
  expect(useStore.getState().design.frequency).toBe(frequency);
});

test('undoing an example brings back the markers, the band and the limit; other steps leave the view alone', async () => {
  const { location, showLink, setDesign, setView, undo, redo } = await openPage(OWN);
  showLink('#v=1&f=2G&load=75');
  setDesign({ frequency: 3e9 });
  setView({ plane: 'z' });
  undo();
  expect(location.hash).toBe('#v=1&f=2G&load=75&plane=z');
  undo();
  expect(location.hash).toBe(OWN);
  redo();
  expect(location.hash).toBe('#v=1&f=2G&load=75&plane=z');
});

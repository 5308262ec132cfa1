import { beforeEach, expect, test } from 'vitest';
import { readLink } from '../link/link';
import { MAX_BANDS } from '../network/circuit/job';
import { addBand, removeBand } from './bands';
import { showAlert, showStatus, useNotices } from './notices';
import { pinPresent, removePin } from './pins';
import { open, setDesign } from './store';

const titles = () => useNotices.getState().map(({ title }) => title);
const run = () => {};

beforeEach(() => {
  open(readLink('#v=1'), true);
  useNotices.setState([], true);
});

test('a notice with an action outlasts edits and other notices, but not its design', () => {
  pinPresent();
  removePin(0);
  setDesign({ frequency: 2e9 });
  showStatus({ title: 'Link copied.' });
  showAlert({ title: 'Refused.' });
  expect(titles()).toEqual(['Removed the pin “no parts; 0.00 dB”.', 'Link copied.', 'Refused.']);
  setDesign({ frequency: 3e9 });
  expect(titles()).toEqual(['Removed the pin “no parts; 0.00 dB”.']);
  open(readLink('#v=1&f=7M'), true);
  expect(titles()).toEqual([]);
});

test('an action goes when it no longer holds, and the notice goes with the last one', () => {
  const below = (limit) => ({ label: `${limit}`, run, holds: (s) => s.design.frequency < limit });
  showStatus({ title: 'Two offers.', actions: [below(2e9), below(4e9)] });
  setDesign({ frequency: 3e9 });
  expect(useNotices.getState()[0].actions).toHaveLength(1);
  setDesign({ frequency: 5e9 });
  expect(titles()).toEqual([]);
});

test('an alert stays while its cause does, and no longer', () => {
  for (let k = 1; k <= MAX_BANDS + 1; k++) addBand({ start: k * 1e6, stop: k * 1.1e6 });
  setDesign({ z0: 75 });
  expect(titles()).toEqual([expect.stringMatching(/12 bands at most/)]);
  removeBand(0);
  expect(titles()).toEqual([]);
});

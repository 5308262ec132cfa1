// @vitest-environment happy-dom
import { designFilter } from '../network/filters/filter';
import { propose } from '../network/matching/proposal';
import { areAllMet } from '../network/problem/limits';
import { verdictsOn } from '../network/problem/verdicts';
import { readLink } from '../link/link';
import { tuningOf } from '../library/questions';
import { usualEdges, usualFilter } from '../views/filter/usual-filter';
import { addFilter } from './filters';
import { open, useStore } from './store';
import { expect, test } from 'vitest';

function addTo(link, type, order) {
  open(readLink(link), true);
  const state = useStore.getState();
  const spec = { ...usualEdges(state, usualFilter(state), type), order };
  addFilter(spec, designFilter(spec, { goals: state.design.goals, bands: state.design.bands }));
  return useStore.getState();
}

test('a filter leaves the design’s goals as they are, and passes its band', () => {
  const { design } = addTo('#f=7.1M&band=7M:7.3M&goal=loss:min:43:14M:56M', 'low-pass', 5);
  expect(design.goals).toMatchObject([
    { sense: 'min', limit: 43, start: 14e6, stop: 56e6 },
    { sense: 'max', start: 7e6, stop: 7.3e6 },
  ]);
  expect(verdictsOn(design).map(({ status }) => status)).toEqual(['missed', 'met']);
});

test('a filter sets the band of a design that has none', () => {
  expect(addTo('#f=100M', 'band-pass', 3).design.bands).toEqual([{ start: 95e6, stop: 105e6 }]);
});

test.each(['#f=100M', '#f=7.1M', '#f=1G', '#f=2.44G'])(
  'at %s, Snap finds E24 values for the usual band-pass of order 5',
  (link) => {
    const { broken, after } = propose(tuningOf(addTo(link, 'band-pass', 5).design, true));
    expect([broken, areAllMet(after.verdicts)]).toEqual([[], true]);
  },
);

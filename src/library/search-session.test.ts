import { expect, test } from 'vitest';
import { readLink } from '../link/link';
import { createSearchSession } from './search-session';

const job = (keys) =>
  readLink(
    `#f=14M&load=circuit:a&e.a=series-rlc:form=series,r=18,l=2u,c=55p&band=14M:14.35M&most=3&${keys}`,
  ).design;

function finished(session, held = []) {
  let update = session.advance(0, held);
  while (update.progress !== undefined) update = session.advance(0, held);
  return update.listing;
}

function cold(keys) {
  const session = createSearchSession();
  expect(session.ask(job(keys), 'afresh', []).listing).toBeUndefined();
  return { session, listing: finished(session) };
}

test('a change is answered at once from the old networks, and in the end as if asked afresh', () => {
  const { listing: expected } = cold('ql=60');
  const { session } = cold('ql=200');
  const { listing: atOnce } = session.ask(job('ql=60'), 'changes', []);
  expect(atOnce.rows[0].worst.loss.value).toBeCloseTo(expected.rows[0].worst.loss.value, 2);
  expect(finished(session)).toEqual(expected);
});

test('a row that is held stays on offer with its new figures, though it is no longer among the best', () => {
  const { session, listing } = cold('ql=2000&qc=20');
  const keys = listing.rows.map(({ key }) => key);
  const { rows, held } = session.ask(job('ql=20&qc=2000'), 'changes', keys).listing;
  expect(held.length).toBeGreaterThan(0);
  expect([...rows, ...held].map(({ key }) => key)).toEqual(expect.arrayContaining(keys));
});

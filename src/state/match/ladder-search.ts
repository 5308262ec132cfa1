import { create } from 'zustand';
import type { Update } from '../../library/search-session';
import { isSameList } from '../../math/remember';
import { sweepMilliseconds } from '../../network/queries/query';
import { withoutMatched } from '../../network/matching/node';
import { isSameLoad } from '../analyser/same-load';
import { connect, type Connection } from '../background/connect';
import { createPacker } from '../background/protocol';
import type { Kit } from '../../network/parts/kit';
import { kitsAtHand, kitsRecalled, useKits } from '../kits/kits';
import { useStore, type State } from '../store';
import type { methods } from './ladders.worker';

interface SearchState extends Update {
  /** From "Find networks" on, the list follows the job. */
  readonly isAsked?: boolean;
  readonly isStopped?: boolean;
  readonly hasFailed?: boolean;
  /** The keys of the rows that were listed when the pointer came, in their order. They keep their places. */
  readonly held?: readonly string[];
}

export const useLadderSearch = create<SearchState>(() => ({}));

/** All but the load that a search depends on: not the sweep, nor a network that it would replace. */
function inputsOf({ design }: State) {
  const { load: _load, sweep: _sweep, frequency, elements, ...rest } = withoutMatched(design);
  return [...Object.values(rest), design.bands.length > 0 || frequency, ...elements];
}

let helper:
  { connection: Connection<typeof methods>; pack: ReturnType<typeof createPacker> } | undefined;

/** What the worker was last asked. */
let asked: State | undefined;
let sentKits: readonly Kit[] = [];
let order: 'afresh' | 'stops' | undefined;
let isWatched = false;
let isBusy = false;

function worker() {
  if (!helper?.connection.isOpen()) {
    const own = new Worker(new URL('./ladders.worker.ts', import.meta.url), { type: 'module' });
    helper = { connection: connect<typeof methods>(own), pack: createPacker() };
    asked = undefined;
    sentKits = [];
  }
  return helper;
}

const kitsFor = ({ design }: State) =>
  kitsAtHand().filter(({ id }) => design.coils.includes(id) || design.capacitors.includes(id));

function changeIn(now: State) {
  if (!isSameList(sentKits, kitsFor(now))) return 'changes';
  if (!asked || !isSameList(inputsOf(asked), inputsOf(now))) return 'changes';
  if (asked.design.load === now.design.load) return null;
  return isSameLoad(asked.design.load, now.design.load) ? 'drifts' : 'changes';
}

/** The worker's next call, or null if it has caught up. A live load must not keep the search from its turn. */
function nextCall(hasJustAsked: boolean) {
  const { isAsked, progress, found = [], held = [] } = useLadderSearch.getState();
  if (!isAsked || !isWatched) return null;
  const { connection, pack } = worker();
  const now = useStore.getState();
  const options = { milliseconds: 50 * sweepMilliseconds(now.design) };
  const change = order ?? changeIn(now);
  order = undefined;
  if (progress !== undefined && (!change || (change === 'drifts' && hasJustAsked)))
    return { reply: connection.call('advance', held, options) };
  if (!change) return null;
  asked = now;
  const newKits = isSameList(sentKits, kitsFor(now)) ? undefined : kitsFor(now);
  sentKits = newKits ?? sentKits;
  const question = { ...pack(now.design), newKits };
  const reply =
    change === 'stops'
      ? connection.call('listFound', { ...question, found }, options)
      : connection.call('ask', { ...question, change, held }, options);
  return { reply, change };
}

async function catchUp() {
  if (isBusy) return;
  isBusy = true;
  await kitsRecalled;
  for (let call = nextCall(false); call; call = nextCall(Boolean(call.change))) {
    const reply = await call.reply;
    const old = useLadderSearch.getState();
    if (reply === 'failed') useLadderSearch.setState({ hasFailed: true }, true);
    else if (reply !== 'closed' && old.isAsked && !order) {
      const { obstacle, best, found, listing, progress } = reply.value;
      const goesOn = call.change === 'drifts' && !obstacle && old.progress !== undefined;
      useLadderSearch.setState({
        obstacle,
        ...(!goesOn && { best, found, progress }),
        listing: listing ?? (call.change ? undefined : old.listing),
        isStopped: call.change === 'stops',
      });
    }
  }
  isBusy = false;
}

export function findNetworks() {
  order = 'afresh';
  useLadderSearch.setState({ isAsked: true, progress: 0 }, true);
  void catchUp();
}

/** Ends it, and lists what it has found so far. A new worker does that, since the old one may have fallen silent. */
export function stopSearch() {
  if (useLadderSearch.getState().best?.length) order = 'stops';
  else useLadderSearch.setState({ isStopped: true }, true);
  helper?.connection.close();
  void catchUp();
}

export function holdRows(held: readonly string[] | undefined) {
  useLadderSearch.setState({ held });
}

/** For as long as the panel is open. The worker starts now, so that the first search need not wait for it. */
export function followJob() {
  isWatched = true;
  worker();
  void catchUp();
  const ends = [useStore, useKits].map((store) => store.subscribe(() => void catchUp()));
  return () => {
    isWatched = false;
    holdRows(undefined);
    ends.forEach((end) => end());
  };
}

// Another design has not been asked about.
useStore.subscribe((now, old) => now.visit !== old.visit && useLadderSearch.setState({}, true));

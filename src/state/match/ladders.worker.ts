import { createSearchSession, type Change } from '../../library/search-session';
import type { View } from '../../link/view';
import type { Ladder } from '../../network/matching/ladders/ladder';
import type { Kit } from '../../network/parts/kit';
import { createUnpacker, type Request } from '../background/protocol';
import { serve } from '../background/serve';

let kits: readonly Kit[] = [];
const session = createSearchSession(() => kits);
const unpack = createUnpacker();

/** A change to the job waits at most about so long for its turn. */
const SLICE_MILLISECONDS = 60;

type Job = Pick<Request, 'design' | 'newFiles'> & {
  readonly view: View;
  /** Only when they have changed. */
  readonly newKits?: readonly Kit[];
};

function snapshotOf(job: Job) {
  kits = job.newKits ?? kits;
  return { design: unpack(job), view: job.view };
}

export const methods = serve({
  ask: (job: Job & { change: Change; held: readonly string[] }) =>
    session.ask(snapshotOf(job), job.change, job.held),
  advance: (held: readonly string[]) => session.advance(SLICE_MILLISECONDS, held),
  listFound: (job: Job & { found: readonly Ladder[] }) =>
    session.listFound(snapshotOf(job), job.found),
});

import { createSearchSession, type Change } from '../../library/search-session';
import type { Ladder } from '../../network/matching/ladders/ladder';
import type { Kit } from '../../network/parts/kit';
import { createUnpacker, type Request } from '../background/protocol';
import { serve } from '../background/serve';

let kits: readonly Kit[] = [];
const session = createSearchSession(() => kits);
const unpack = createUnpacker();

/** A change to the job waits at most about so long for its turn. */
const SLICE_MILLISECONDS = 60;

type Asked = Pick<Request, 'design' | 'newFiles'> & {
  /** Only when they have changed. */
  readonly newKits?: readonly Kit[];
};

function designOf(asked: Asked) {
  kits = asked.newKits ?? kits;
  return unpack(asked);
}

export const methods = serve({
  ask: (asked: Asked & { change: Change; held: readonly string[] }) =>
    session.ask(designOf(asked), asked.change, asked.held),
  advance: (held: readonly string[]) => session.advance(SLICE_MILLISECONDS, held),
  listFound: (asked: Asked & { found: readonly Ladder[] }) =>
    session.listFound(designOf(asked), asked.found),
});

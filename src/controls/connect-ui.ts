import { codeAtHand, loadThen, prefetch, whenLoaded } from '../state/load-then';
import {
  beginDrag,
  endDrag,
  hover,
  isEmbedded,
  useStore,
  type State as AppState,
} from '../state/store';
import { setHost } from '../ui/host';
import { drawAfterChanges } from '../ui/live/use-live';

declare module '../ui/host' {
  interface State extends AppState {}
}

/** Gives the general controls the store and the way to late code. */
export function connectUi() {
  setHost({
    store: useStore,
    hover,
    beginDrag,
    endDrag,
    isEmbedded: () => isEmbedded(useStore.getState()),
    codeAtHand,
    prefetch,
    loadThen,
    whenLoaded,
  });
  drawAfterChanges();
}

import { useLayoutEffect, useReducer, type RefObject } from 'react';
import { host, type State } from '../host';
import { presenceOf, type Presence } from './panes';

interface Drawer {
  readonly draw: (state: State) => void;
  readonly presence: () => Presence;
  readonly renderAgain: () => void;
  drawnFor?: State;
}

const drawers = new Set<Drawer>();

function run(drawer: Drawer, state: State) {
  const presence = drawer.presence();
  // What is scrolled away catches up when the drag ends, for screen readers and for searching.
  if (drawer.drawnFor === state || presence === 'hidden' || (presence === 'away' && state.dragging))
    return;
  drawer.drawnFor = state;
  drawer.draw(state);
}

let isDue = false;
let drawnAt: unknown;

function drawAll() {
  isDue = false;
  drawnAt = document.timeline.currentTime;
  for (const drawer of drawers) {
    try {
      run(drawer, host.store.getState());
    } catch {
      // Its structure may be out of date. If it fails again in React, the pane's boundary takes over.
      drawer.renderAgain();
    }
  }
}

/** A pointer moves once a frame, so its change is drawn at once. Only a second one waits for the next frame. */
export const drawAfterChanges = () =>
  host.store.subscribe(({ dragging }) => {
    if (isDue && dragging) return;
    isDue = true;
    if (dragging && drawnAt === document.timeline.currentTime) requestAnimationFrame(drawAll);
    // React renders in the first microtask, so that the drawing finds its structure up to date.
    else queueMicrotask(() => queueMicrotask(drawAll));
  });

/**
 * Calls `draw` after each render and each change of the store: once a frame during a drag, and not
 * at all while the node's pane is out of sight. It writes to the node itself, and React does no work.
 */
export function useLive<Node extends Element>(
  ref: RefObject<Node | null>,
  draw: (state: State, node: Node) => void,
) {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    const node = ref.current;
    if (!node) return;
    const drawer = {
      draw: (state: State) => draw(state, node),
      presence: presenceOf(node, drawAll),
      renderAgain,
    };
    run(drawer, host.store.getState());
    drawers.add(drawer);
    return () => void drawers.delete(drawer);
  });
}

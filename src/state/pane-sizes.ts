import { create } from 'zustand';
import { unlessBlocked } from './storage';
import { useStore, useView } from './store';

export const PANE_EDGES = ['start', 'side', 'panel', 'matrix', 'schematic'] as const;
export type PaneEdgeName = (typeof PANE_EDGES)[number];

/** Pixels, by workspace and edge. They suit one screen, so they stay in the browser and out of links. */
type Sizes = Readonly<Record<string, number | undefined>>;

const KEY = 'smith-sphere/panes';

function stored(): Sizes {
  const entries = Object.entries(JSON.parse(localStorage.getItem(KEY) ?? '{}') as Sizes);
  return Object.fromEntries(entries.filter(([, size]) => Number.isFinite(size)));
}

export const usePaneSizes = create<Sizes>(() => unlessBlocked(stored) ?? {});

usePaneSizes.subscribe((sizes) =>
  unlessBlocked(() => localStorage.setItem(KEY, JSON.stringify(sizes))),
);

/** Without a size, it goes back to the default. */
export const setPaneSize = (edge: PaneEdgeName, size?: number) =>
  usePaneSizes.setState({ [`${useStore.getState().view.space} ${edge}`]: size });

export const resetPanes = () => PANE_EDGES.forEach((edge) => setPaneSize(edge));

/** The sizes that have been set in the workspace on show, as CSS variables. */
export function usePaneStyle(): Record<string, string> {
  const sizes = usePaneSizes();
  const space = useView('space');
  return Object.fromEntries(
    PANE_EDGES.flatMap((edge) =>
      sizes[`${space} ${edge}`] ? [[`--${edge}-size`, `${sizes[`${space} ${edge}`]}px`]] : [],
    ),
  );
}

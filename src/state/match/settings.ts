import { create } from 'zustand';
import type { Draft } from '../../network/matching/material-draft';
import type { Topology } from '../../network/matching/part';
import type { Choices } from '../../network/matching/solutions';
import type { Stepping } from '../../network/matching/stepped';
import { useStore } from '../store';

/** Which exact solutions are on offer. None of it bears on a result, so it is in no link. */
interface Settings extends Pick<Choices, 'q' | 'stubDegreesApart'> {
  readonly topology: Topology | 'all';
  readonly stepped: Stepping;
  readonly sectionOhms: number | null;
  /** What lines are made of; null until the user has looked. */
  readonly lines: Draft | null;
}

export const useSettings = create<Settings>(() => ({
  topology: 'all',
  q: 5,
  stubDegreesApart: 45,
  sectionOhms: null,
  lines: null,
  stepped: { sections: 3, vswr: 1.1 },
}));

export const setSettings = useSettings.setState;

// Nothing carries over to the next design.
useStore.subscribe(
  (now, old) => now.visit !== old.visit && setSettings(useSettings.getInitialState()),
);

import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Draft } from '../../network/lines/material-draft';
import type { Snapshot } from '../../link/link';
import type { Aim } from '../../network/matching/aim';
import type { Merit } from '../../network/matching/goal';
import { nodeOf } from '../../network/matching/node';
import type { Choices } from '../../network/matching/solutions';
import type { Stepping } from '../../network/matching/stepped';
import { vswrOf } from '../../network/analysis/mismatch';
import { significant } from '../../text/display';
import { useStore } from '../store';

interface Settings extends Pick<Choices, 'q' | 'stubDegreesApart'> {
  readonly stepped: Stepping;
  /** What Optimise and the snapping aim at; null for what suits the design. */
  readonly merit: Merit | null;
  readonly gainDb: number | null;
  /** What the amplifier's networks were last designed for. */
  readonly amplifierMerit: Merit | null;
  /** The lines whose impedance or width the optimiser may vary too, by the key of their bounds. */
  readonly widened: Readonly<Record<string, boolean>>;
  readonly sectionOhms: number | null;
  /** What lines are made of; null until the user has looked. */
  readonly lines: Draft | null;
  /** The optimiser's bounds, by element and key, where the user has set them. */
  readonly bounds: Readonly<Record<string, { low?: number; high?: number }>>;
}

export const useSettings = create<Settings>(() => ({
  q: 5,
  stubDegreesApart: 45,
  sectionOhms: null,
  lines: null,
  bounds: {},
  stepped: { sections: 3, vswr: 1.1 },
  merit: null,
  gainDb: null,
  amplifierMerit: null,
  widened: {},
}));

export const setSettings = useSettings.setState;

export const useAim = (): Aim =>
  useStore(useShallow(({ view: { matchNode, aim, target } }) => ({ matchNode, aim, target })));

/** The typed impedance that the whole design's input should have, if there is one. */
export const inputTarget = ({ design, view }: Snapshot) =>
  view.aim === 'input' && nodeOf(design, view) === 0 ? view.target : null;

export const vswrText = (power: number) =>
  power > 1 ? 'none: |Γ| > 1' : significant(vswrOf(power));

export const bandWord = (bands = useStore.getState().view.bands) =>
  bands.length > 1 ? 'bands' : 'band';

import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Draft } from '../../controls/lines/material-draft';
import { type Complex } from '../../math/complex';
import { isWithin, type Span } from '../../network/data/data-file';
import { filesInUse, sharedSpan } from '../../network/data/measured';
import type { Design } from '../../network/design';
import { bandPoints, type Goal } from '../../network/matching/goal';
import type { Choices } from '../../network/matching/solutions';
import { vswrOf } from '../../network/mismatch';
import { conjugateOf, presentSource } from '../../network/source';
import { significant, spanText } from '../../text/display';
import { useStore, useView } from '../../state/store';

interface Settings extends Pick<Choices, 'q' | 'stubDegreesApart'> {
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
}));

export const setSettings = useSettings.setState;

/** Null for a source that is an open circuit. */
export function useTarget(): Complex | null {
  const typed = useView('target');
  const conjugate = useStore(useShallow(({ design }) => conjugateOf(presentSource(design))));
  return typed ?? conjugate;
}

/** The target that holds at every frequency; null where the source's own conjugate does. */
export const typedTarget = () => useStore.getState().view.target;

/** What to judge the design by, or why it cannot be judged. */
export function goalOf(
  design: Design,
  target: Complex | null,
  bands: readonly Span[],
): Goal | string {
  if (!target || target.re <= 0) return 'The target needs a positive resistance.';
  const files = filesInUse(design);
  const span = sharedSpan(files);
  const wanted = bands.length > 0 ? bands : [{ start: design.frequency, stop: design.frequency }];
  const lacking = wanted.find(({ start, stop }) => !isWithin(span, start) || !isWithin(span, stop));
  if (lacking)
    return `There is data only from ${spanText(span)}, which does not cover ${spanText(lacking)}.`;
  return { target: typedTarget(), bands: wanted.map((band) => bandPoints(band, files)) };
}

export const vswrText = (power: number) =>
  power > 1 ? 'none: |Γ| > 1' : significant(vswrOf(power));

export const bandWord = (bands = useStore.getState().view.bands) =>
  bands.length > 1 ? 'bands' : 'band';

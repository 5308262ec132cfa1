import { range } from 'd3-array';
import { rememberEach } from '../../math/remember';
import { MAX_PINS } from '../../network/circuit/design';
import { MAX_STATES } from '../../network/circuit/job';
import { lookOf, pinRole, type Look } from '../../scene/roles';
import type { PlotCurve } from './plots';

/** Beside pins, dashes are theirs alone, and a plot's lesser curves are thin instead. */
export const curveLook = rememberEach(
  ({ colour, isDashed, dash }: PlotCurve, hasPins: boolean): Look =>
    hasPins
      ? { colour, width: isDashed ? 1.1 : 2 }
      : { colour, width: 1.75, dash: dash ?? (isDashed ? [6, 3] : undefined) },
);

const pinnedLooks = rememberEach(({ colour, isDashed }: PlotCurve, curves: number) =>
  range(MAX_PINS).map((place): Look => {
    const pin = lookOf({ role: pinRole(place) });
    return { ...pin, colour: curves > 2 ? colour : pin.colour, width: isDashed ? 0.9 : 1.7 };
  }),
);

/** In the pin's colour, and thick or thin as the curve is. Among more than two curves, only colour could tell them apart. */
export const pinnedLook = (curve: PlotCurve, place: number, curves: number) =>
  pinnedLooks(curve, curves)[place]!;

const stateLooks = rememberEach(({ colour, isDashed }: PlotCurve, curves: number) =>
  range(MAX_STATES).map((state): Look => {
    const own = lookOf({ role: 'state', state });
    return { ...own, colour: curves > 2 ? colour : own.colour, width: isDashed ? 0.8 : 1.4 };
  }),
);

export const stateLook = (curve: PlotCurve, state: number, curves: number) =>
  stateLooks(curve, curves)[state]!;

export const proposedLook = rememberEach(({ isDashed }: PlotCurve): Look => ({
  ...lookOf({ role: 'preview-locus' }),
  dash: isDashed ? [6, 3] : undefined,
}));

import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../amplifier/active';
import type { Design } from '../circuit/design';
import type { Span } from '../data/data-file';
import type { Verdict } from './limits';
import { judgedOf } from './judged';
import { bandsOrFrequency } from '../sweep/points';
import { createStateSweeper, type StateSweep } from '../sweep/states';
import { createJudge } from './verdicts';
import { worstIn, type Judged, type Worst } from './worst';

/** Empty where the data reaches no band. */
export type Worsts = Partial<Record<Judged, Worst>>;

/** The figures that say how good a design is, each at its worst over the bands and the states. */
export function worstsIn(sweeps: readonly StateSweep[]): Worsts {
  const worsts: Worsts = {};
  const names: Judged[] = isAmplifier(sweeps[0]!.design)
    ? ['vswr', 'loss', 'gain', 'nf', 'mu', 's22']
    : ['vswr', 'loss'];
  for (const name of names) worsts[name] = worstIn(sweeps, name) ?? undefined;
  return worsts;
}

/** All that a design and a proposal are compared by. */
export interface Standing {
  readonly worst: Worsts;
  readonly verdicts: readonly Verdict[];
}

export function createStandingMeter() {
  const sweep = createStateSweeper();
  const judge = createJudge();
  const spansOnce = rememberLast(bandsOrFrequency);
  return (design: Design): Standing => ({
    worst: worstsIn(sweep(judgedOf(design), spansOnce(design.bands, design.frequency))),
    verdicts: judge(design),
  });
}

/** The multiples of the bands, but for those that fall into a band, as 40 m's second does on a 20 m antenna. */
export const harmonicsOf = (bands: readonly Span[], order: number): Span[] =>
  bands
    .map(({ start, stop }) => ({ start: order * start, stop: order * stop }))
    .filter(({ start, stop }) => !bands.some((band) => start <= band.stop && band.start <= stop));

/** The least loss at a harmonic of the bands, in dB; null without data. */
export const rejectionOf = (design: Design, bands: readonly Span[], order: number) =>
  worstIn(createStateSweeper()(judgedOf(design), harmonicsOf(bands, order)), 'loss', {
    sense: 'min',
  })?.value ?? null;

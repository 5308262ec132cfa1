import {
  abs,
  add,
  arg,
  div,
  mul,
  ONE,
  polar,
  scale,
  sub,
  ZERO,
  type Complex,
} from '../math/complex';
import { rememberEach } from '../math/remember';
import { bracket, spanOf } from '../network/data/data-file';
import type { RawSweep } from './device';

export const STANDARDS = ['open', 'short', 'load', 'through'] as const;
export type Standard = (typeof STANDARDS)[number];

/** What the analyser read of ideal standards. The through and the leakage are S₂₁. */
export interface Calibration {
  readonly name: string;
  readonly device: string;
  /** Whether the device's own correction was on, since this one then holds only on top of it. */
  readonly isOverDevice: boolean;
  readonly frequencies: readonly number[];
  readonly open: readonly Complex[];
  readonly short: readonly Complex[];
  readonly load: readonly Complex[];
  readonly through?: readonly Complex[];
  readonly leakage?: readonly Complex[];
}

/** The error box at one frequency: directivity, source match, and the two trackings. */
function termsAt({ open, short, load, through, leakage }: Calibration, k: number) {
  const a = sub(open[k]!, load[k]!);
  const b = sub(short[k]!, load[k]!);
  const leak = leakage?.[k] ?? ZERO;
  return {
    directivity: load[k]!,
    match: div(add(a, b), sub(a, b)),
    tracking: div(scale(mul(a, b), -2), sub(a, b)),
    leak,
    passing: through ? sub(through[k]!, leak) : ONE,
  };
}

export const errorTermsOf = rememberEach((calibration: Calibration) =>
  calibration.frequencies.map((_, k) => termsAt(calibration, k)),
);

const straight = (a: Complex, b: Complex, share: number) =>
  add(scale(a, 1 - share), scale(b, share));

/** A tracking turns with the cable's length, and a straight line would cut the corner. */
function turning(a: Complex, b: Complex, share: number) {
  const ratio = div(b, a);
  return mul(a, polar(abs(ratio) ** share, arg(ratio) * share));
}

/** Hertz by which the devices' rounding may pass an end: their steps are whole. */
const slackOf = ({ frequencies }: Pick<RawSweep, 'frequencies'>) => frequencies.length;

export function covers(calibration: Calibration, sweep: Pick<RawSweep, 'frequencies'>) {
  const own = spanOf(calibration.frequencies);
  const wanted = spanOf(sweep.frequencies);
  return wanted.start >= own.start - slackOf(sweep) && wanted.stop <= own.stop + slackOf(sweep);
}

/** Against 50 Ω. S₂₁ is only normalised to the through, so the mismatch stays in it. */
export function corrected(calibration: Calibration, { frequencies, s11, s21 }: RawSweep): RawSweep {
  const all = errorTermsOf(calibration);
  const terms = frequencies.map((frequency) => {
    const { below, above, share } = bracket(calibration.frequencies, frequency);
    const a = all[below]!;
    const b = all[above]!;
    return {
      directivity: straight(a.directivity, b.directivity, share),
      match: straight(a.match, b.match, share),
      tracking: turning(a.tracking, b.tracking, share),
      leak: straight(a.leak, b.leak, share),
      passing: turning(a.passing, b.passing, share),
    };
  });
  return {
    frequencies,
    s11: terms.map(({ directivity, match, tracking }, k) => {
      const rest = sub(s11[k]!, directivity);
      return div(rest, add(tracking, mul(match, rest)));
    }),
    s21:
      s21 &&
      (calibration.through
        ? terms.map(({ leak, passing }, k) => div(sub(s21[k]!, leak), passing))
        : s21),
  };
}

/** Which correction applies, and why ours does not if there is one. */
export interface Correction {
  readonly byDevice: boolean;
  readonly ours: Calibration | null;
  readonly unused?: { readonly calibration: Calibration; readonly why: 'range' | 'device' };
}

export function correctionFor(
  calibration: Calibration | null,
  sweep: RawSweep,
  byDevice: boolean,
): Correction {
  const why =
    calibration &&
    (calibration.isOverDevice !== byDevice ? 'device' : !covers(calibration, sweep) && 'range');
  return why
    ? { byDevice, ours: null, unused: { calibration, why } }
    : { byDevice, ours: calibration };
}

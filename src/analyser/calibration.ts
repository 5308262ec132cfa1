import { add, div, mul, ONE, sub, ZERO, type Complex } from '../math/complex';
import { rememberEach } from '../math/remember';
import { bracket, spanOf } from '../network/data/data-file';
import { mixed } from '../network/data/turning';
import { definedAt, turning, type Definitions, type Standard } from './definitions';
import type { RawSweep } from './device';

/** What the analyser read of the standards. The through and the leakage are S₂₁. */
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
  readonly definitions?: Definitions;
}

/** The error box at one frequency: directivity, source match, and the two trackings. */
function termsAt(calibration: Calibration, k: number) {
  const { frequencies, definitions, load, through, leakage } = calibration;
  const defined = (standard: Standard) => definedAt(definitions, standard, frequencies[k]!);
  // A reading m of Γ has m = directivity + Γ·m·match + Γ·rest. The load's is taken from the two others'.
  const matched = defined('load');
  const [open, short] = (['open', 'short'] as const).map((name) => ({
    ofMatch: sub(mul(defined(name), calibration[name][k]!), mul(matched, load[k]!)),
    ofRest: sub(defined(name), matched),
    total: sub(calibration[name][k]!, load[k]!),
  }));
  const cross = (a: keyof NonNullable<typeof open>, b: typeof a) =>
    sub(mul(open![a], short![b]), mul(short![a], open![b]));
  const match = div(cross('total', 'ofRest'), cross('ofMatch', 'ofRest'));
  const rest = div(cross('ofMatch', 'total'), cross('ofMatch', 'ofRest'));
  const directivity = sub(load[k]!, mul(matched, add(mul(load[k]!, match), rest)));
  const leak = leakage?.[k] ?? ZERO;
  return {
    directivity,
    match,
    tracking: add(rest, mul(directivity, match)),
    leak,
    passing: through ? div(sub(through[k]!, leak), defined('through')) : ONE,
  };
}

export const errorTermsOf = rememberEach((calibration: Calibration) =>
  calibration.frequencies.map((_, k) => termsAt(calibration, k)),
);

export function covers(
  calibration: Pick<Calibration, 'frequencies'>,
  sweep: Pick<RawSweep, 'frequencies'>,
) {
  const own = spanOf(calibration.frequencies);
  const wanted = spanOf(sweep.frequencies);
  // The devices' steps are whole hertz, so their rounding may pass an end.
  const slack = sweep.frequencies.length;
  return wanted.start >= own.start - slack && wanted.stop <= own.stop + slack;
}

/** Against 50 Ω. S₂₁ is only normalised to the through, so the mismatch stays in it. */
export function corrected(calibration: Calibration, { frequencies, s11, s21 }: RawSweep): RawSweep {
  const all = errorTermsOf(calibration);
  const terms = frequencies.map((frequency) => {
    const { below, above, share } = bracket(calibration.frequencies, frequency);
    const a = all[below]!;
    const b = all[above]!;
    return {
      directivity: mixed(a.directivity, b.directivity, share),
      match: mixed(a.match, b.match, share),
      tracking: turning(a.tracking, b.tracking, share),
      leak: mixed(a.leak, b.leak, share),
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

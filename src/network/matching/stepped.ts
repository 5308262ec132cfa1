import { least, range, sum } from 'd3-array';
import { complex, div, mul, neg, ONE, polar, sqrt, sub, type Complex } from '../../math/complex';
import { withRoots } from '../../math/polynomial';
import { because } from '../reason';
import { throughQuarterWaves } from './distributed';
import type { Found, PointMatch } from './part';

// Transformers of several quarter waves, by Richards' synthesis, which is exact. With x = cos θ, the
// loss is 1 + k²·T²(x/edge) for a Chebyshev polynomial T, and in the limit of no ripple binomial.

export const MOST_SECTIONS = 6;

/** A Chebyshev one is given by the VSWR of its ripple, or by its bandwidth. */
export interface Stepping {
  readonly sections: number;
  readonly vswr?: number;
  readonly percent?: number;
}

/** Π(1 − s/root), from the constant up. */
const productOver = (roots: readonly Complex[]) => withRoots(roots).map((c, _, all) => c / all[0]!);

/** Richards' s = j tan θ, in the left half, where cos θ = x. */
const richards = (x: Complex) => neg(sqrt(sub(ONE, div(ONE, mul(x, x)))));

/** |Γ|/√(1 − |Γ|²) of a step. */
const stepSize = (ratio: number) => Math.abs(ratio - 1) / (2 * Math.sqrt(ratio));

/**
 * The impedances, from the source's side and over its own, that lead to `ratio` times it. `edge` is
 * the cosine of a section's angle at the edge of the ripple, and 0 for a binomial one.
 */
export function steppedImpedances(ratio: number, sections: number, edge: number): number[] {
  const angles = range(sections).map((k) => ((2 * k + 1) * Math.PI) / (2 * sections));
  const height =
    edge > 0
      ? Math.asinh(Math.cosh(sections * Math.acosh(1 / edge)) / stepSize(ratio)) / sections
      : 0;
  const poles = angles.map((angle) =>
    edge > 0
      ? complex(
          edge * Math.cos(angle) * Math.cosh(height),
          edge * Math.sin(angle) * Math.sinh(height),
        )
      : polar(stepSize(ratio) ** (-1 / sections), angle),
  );
  const zeros =
    edge > 0
      ? angles.slice(0, sections >> 1).map((angle) => richards(complex(edge * Math.cos(angle))))
      : [];
  const below = productOver(poles.map(richards));
  const above = productOver(zeros.flatMap((zero) => [zero, neg(zero)])).map(
    (c) => (c * (ratio - 1)) / (ratio + 1),
  );

  let v = below.map((c, k) => c + (above[k] ?? 0));
  let i = below.map((c, k) => c - (above[k] ?? 0));
  /** (p − factor·s·q)/(1 − s²), which leaves no remainder. */
  const lessLine = (p: number[], q: number[], factor: number) =>
    p
      .slice(0, -1)
      .reduce<number[]>(
        (out, c, k) => [...out, c - factor * (q[k - 1] ?? 0) + (out[k - 2] ?? 0)],
        [],
      );
  return range(sections).map(() => {
    const z = sum(v) / sum(i);
    [v, i] = [lessLine(v, i, z), lessLine(i, v, 1 / z)];
    return z;
  });
}

/** The edge and the ripple of a Chebyshev transformer, one from the other. Null if the bare step is within that ripple. */
export function rippleOf(ratio: number, { sections, vswr = 1.1, percent }: Stepping) {
  const edge = percent
    ? Math.sin((Math.PI * percent) / 400)
    : 1 / Math.cosh(Math.acosh(stepSize(ratio) / stepSize(vswr)) / sections);
  const size = stepSize(ratio) / Math.cosh(sections * Math.acosh(1 / edge));
  return edge < 1
    ? { edge, vswr: (size + Math.hypot(1, size)) ** 2, percent: (400 / Math.PI) * Math.asin(edge) }
    : null;
}

/** Both families. */
export function steppedTransformers(stepping: Stepping, problem: PointMatch): Found[] {
  const nearest = (edge: number) =>
    least(
      throughQuarterWaves(problem, (from, to) =>
        steppedImpedances(from / to, stepping.sections, edge)
          .map((z) => z * to)
          .reverse(),
      ),
      ({ lead }) => lead,
    )!;
  const binomial = nearest(0);
  const isStep = Math.abs(binomial.ratio - 1) > 1e-6;
  const ripple = isStep ? rippleOf(binomial.ratio, stepping) : null;
  return [
    { topology: 'binomial', chains: isStep ? [binomial.chain] : because('line suffices') },
    {
      topology: 'chebyshev',
      chains: ripple ? [nearest(ripple.edge).chain] : because('within ripple'),
      note: ripple ? { why: 'ripple', vswr: ripple.vswr, percent: ripple.percent } : undefined,
    },
  ];
}

import { abs2, arg, complex, div, toDegrees, toRadians, type Complex } from '../../math/complex';
import { isNegligible } from '../../math/rounding';
import type { Mount } from '../kinds/kind';
import type { Context } from '../kinds/parameter';
import { because, type Reason } from '../reason';
import { immittance, rootsOf, tidy, type Chain, type Part, type PointMatch } from './part';

const ENDS = ['open', 'short'] as const;

/** In degrees from 0 up to a half wave, which changes nothing and so counts as 0. */
function shortest(radians: number): number {
  const degrees = toDegrees(radians) - 180 * Math.floor(radians / Math.PI);
  return degrees < 1e-10 || degrees > 180 - 1e-10 ? 0 : tidy(degrees);
}

function line(radians: number, z: number, { z0 }: Context): Part | null {
  const deg = shortest(radians);
  return deg === 0 ? null : { kind: 'line', values: { deg, z0: tidy(z * z0) } };
}

function stub(mount: Mount, end: (typeof ENDS)[number], from: Complex, to: number): Part | null {
  const added = to - from.im;
  if (isNegligible(added, 100 * from.re)) return null;
  const startsAtZero = (mount === 'series') === (end === 'short');
  return {
    kind: `${mount}-stub`,
    values: { deg: shortest(startsAtZero ? Math.atan(added) : Math.atan2(1, -added)), end },
  };
}

/** An impedance or an admittance, seen through a line of Z₀. */
function along(w: Complex, radians: number): Complex {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return div(complex(w.re * cos, w.im * cos + sin), complex(cos - w.im * sin, w.re * sin));
}

/** The lengths of line that bring the real part to `re`: the roots of a·cos² + 2b·cos·sin + c·sin². */
function lengthsToReal(w: Complex, re: number): number[] {
  const a = w.re - re;
  const b = re * w.im;
  const c = w.re - re * abs2(w);
  const [root] = rootsOf(b * b, a * c);
  if (root === undefined) return [];
  const sum = -b - (b < 0 ? -root : root);
  if (sum === 0) return [Math.abs(a) <= Math.abs(c) ? 0 : Math.PI / 2];
  return [Math.atan2(sum, c), Math.atan2(a, sum)];
}

const OUT_OF_REACH = because('no length');

export function singleStubs(problem: PointMatch): Chain[] | Reason {
  const chains = (['shunt', 'series'] as const).flatMap((mount) => {
    const from = immittance(mount, problem.load);
    const to = immittance(mount, problem.target);
    return lengthsToReal(from, to.re).flatMap((length) =>
      ENDS.map((end) => [line(length, 1, problem), stub(mount, end, along(from, length), to.im)]),
    );
  });
  return chains.length > 0 ? chains : OUT_OF_REACH;
}

/** Shunt stubs, the first at the load. */
export function doubleStubs(degreesApart: number, problem: PointMatch): Chain[] | Reason {
  const from = immittance('shunt', problem.load);
  const to = immittance('shunt', problem.target);
  const apart = toRadians(degreesApart);
  const cos = Math.cos(apart);
  const sin = Math.sin(apart);
  const roots = rootsOf(from.re / to.re, (from.re * sin) ** 2);
  if (roots.length === 0)
    return { why: 'forbidden region', has: from.re, most: 1 / (to.re * sin * sin) };
  return roots.flatMap((root) => {
    const first = (cos + root) / sin;
    const between = along(complex(from.re, first), apart);
    return ENDS.flatMap((near) =>
      ENDS.map((far) => [
        stub('shunt', near, from, first),
        line(apart, 1, problem),
        stub('shunt', far, between, to.im),
      ]),
    );
  });
}

/** Half the angle of Γ against a line's impedance: how far that line is from a voltage maximum. */
const pastMaximum = (z: Complex, own: number) =>
  arg(complex(abs2(z) - own * own, 2 * z.im * own)) / 2;

/** A line to where the impedance is real, quarter waves, and for a complex target one more line. Each comes with the ratio that it spans. */
export function throughQuarterWaves(
  problem: PointMatch,
  sectionsFor: (from: number, to: number) => number[],
) {
  const { load, target } = problem;
  const after = toRadians(shortest(-2 * pastMaximum(target, 1)) / 2);
  return [0, Math.PI / 2].map((extra) => {
    const before = pastMaximum(load, 1) + extra;
    const from = along(load, before).re;
    const to = along(target, -after).re;
    const sections = sectionsFor(from, to).map((own) => line(Math.PI / 2, own, problem));
    return {
      lead: shortest(before),
      ratio: from / to,
      chain: [line(before, 1, problem), ...sections, line(after, 1, problem)],
    };
  });
}

export const quarterWaves = (problem: PointMatch): Chain[] =>
  throughQuarterWaves(problem, (from, to) => [Math.sqrt(from * to)]).map(({ chain }) => chain);

/** One line of whatever impedance it takes; and a line of Z₀ followed by one of a given impedance. */
export function seriesLines(sectionOhms: number, problem: PointMatch): Chain[] | Reason {
  const { load, target, z0 } = problem;
  const section = (from: Complex, own: number) =>
    line(pastMaximum(from, own) - pastMaximum(target, own), own, problem);
  const square = (target.re * abs2(load) - load.re * abs2(target)) / (load.re - target.re);
  const chains: Chain[] = square > 1e-6 && square < 1e6 ? [[section(load, Math.sqrt(square))]] : [];
  // Along a line of impedance z, (|Z|² + z²)/R stays the same.
  const own = sectionOhms / z0;
  const joint =
    (own * own - 1) / ((abs2(target) + own * own) / target.re - (abs2(load) + 1) / load.re);
  for (const length of joint > 0 && joint < Infinity ? lengthsToReal(load, joint) : []) {
    chains.push([line(length, 1, problem), section(along(load, length), own)]);
  }
  return chains.length > 0 ? chains : { why: 'no single line', sectionOhms };
}

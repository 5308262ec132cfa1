import { range } from 'd3-array';
import { antipodeOf, combinePairs, rephase, type Curve } from './arc';
import { complex, conj, direction, isZero, neg, ONE, polar, scale, sub } from './complex';
import { apply, trace, transform } from './mobius';
import { classify, fixedPoints, flow, propagation, type Motion } from './motion';
import { toSphere, unitPair, type Point } from './point';
import { distance } from './vector';

/** Circles that all touch at the one fixed point. */
function parabolicLines({ m }: Motion, fixed: Point): Curve[] {
  const opposite = antipodeOf(fixed);
  const half = scale(trace(m), 0.5);
  // Entries 30 decades apart can round to a map with no trace, and so no direction.
  if (isZero(half)) return [];
  const drift = unitPair(transform({ ...m, a: sub(m.a, half), d: sub(m.d, half) }, opposite));
  const along = rephase(drift, direction(conj(half)));
  return range(11).map((k) => {
    const aside = complex(0, Math.tan(((k - 5) * Math.PI) / 12));
    return [rephase(along, neg(ONE)), combinePairs(opposite, ONE, along, aside), along];
  });
}

/** How far a line is followed towards each fixed point, as a logarithm of the distance. */
const DEPTH = 4.5;

/** Curves that the motion carries along themselves, each running its way: circles round its fixed points, or ways between them. */
export function streamlines(motion: Motion): Curve[] {
  const [sink, source] = fixedPoints(motion);
  if (!sink) return [];
  if (!source) return parabolicLines(motion, sink);
  // In the coordinate that has the fixed points at ∞ and 0, the motion multiplies by e^(2γ).
  const at = (logSize: number, angle: number) =>
    combinePairs(
      sink,
      polar(Math.exp(logSize / 2), angle / 2),
      source,
      polar(Math.exp(-logSize / 2), -angle / 2),
    );
  const levels = range(11).map((k) => Math.log(Math.tan(((k + 1) * Math.PI) / 24)));
  if (classify(motion) === 'elliptic') {
    // Neither point attracts, so which way it turns is read off a point that it moves.
    const moved = toSphere(apply(flow(motion)(0.5), at(0, 0)));
    const miss = (angle: number) => distance(moved, toSphere(at(0, angle)));
    const { im } = propagation(motion);
    const way = miss(Math.abs(im)) < miss(-Math.abs(im)) ? Math.PI : -Math.PI;
    return levels.map((level) => [0, way, 2 * way].map((angle) => at(level, angle)));
  }

  const { re: stretch, im: turn } = propagation(motion);
  const twist = turn / stretch;
  const spiral = (from: number, to: number, startAngle: number) => {
    const steps = 8 + Math.ceil(6 * (to - from) * Math.hypot(1, twist));
    return range(steps + 1).map((k) =>
      at(from + ((to - from) * k) / steps, startAngle + (twist * (to - from) * k) / steps),
    );
  };
  // A spiral this tight would paint the sphere solid, so each is shown for one turn.
  if (!(Math.abs(twist) < 16)) {
    return levels.map((level) =>
      range(49).map((k) =>
        at(level + (k * Math.PI) / 24 / Math.abs(twist), (Math.sign(turn) * k * Math.PI) / 24),
      ),
    );
  }
  const count = Math.ceil(12 / Math.hypot(1, twist));
  return range(count).map((k) => spiral(-DEPTH, DEPTH, (2 * Math.PI * k) / count));
}

import { rephase } from '../../math/arc';
import {
  abs2,
  add,
  conj,
  div,
  isZero,
  mul,
  mulConj,
  neg,
  scale,
  sub,
  ZERO,
  type Complex,
} from '../../math/complex';
import { constantImage, transform } from '../../math/mobius';
import { pairSize, type Point } from '../../math/point';
import type { Element, Leaf } from '../circuit/design';
import { foldElement, type Fold } from '../circuit/fold';
import type { Context } from '../kinds/parameter';
import { endPoint } from '../circuit/measured';
import { beside, entriesOf, products, withCommonLead } from '../two-port/joins';
import { cascade, mountedAs, THROUGH, transmissions, type TwoPort } from '../two-port/two-port';

// The voltages and currents inside a branch or a group, from those at its two ports, by Kirchhoff's
// laws. Each two-port obeys f·front = m·behind. All of it is linear, so it serves the load map too.

interface Spreading {
  readonly port: TwoPort;
  /** Takes the true pairs at its ports to those inside. */
  spread(front: Point, behind: Point): void;
}

interface Closed {
  readonly pair: Point;
  /** Its terminals have `factor` times its pair. */
  spread(factor: Complex): void;
}

/** `drive` is the pair that `port.m` takes to the true pair in front of the element. */
type Visit = (index: number, element: Element, port: TwoPort, drive: Point) => void;

const NONE: Point = { v: ZERO, i: ZERO };

const forwardOf = (port: TwoPort) => transmissions(port).forward;
const over = (above: Complex, below: Complex) => (isZero(below) ? ZERO : div(above, below));

/** The factor that takes `unit` to `pair`. */
const shareOf = (pair: Point, unit: Point) =>
  scale(
    add(mulConj(pair.v, unit.v), mulConj(pair.i, unit.i)),
    1 / (abs2(unit.v) + abs2(unit.i) || 1),
  );

/** At a break, m has rank 1, and the drive is mᴴ·front/‖m‖². */
function driveOf(port: TwoPort, front: Point, behind: Point): Point {
  const f = forwardOf(port);
  if (!isZero(f)) return { v: div(behind.v, f), i: div(behind.i, f) };
  const { a, b, c, d } = port.m;
  const drive = transform({ a: conj(a), b: conj(c), c: conj(b), d: conj(d) }, front);
  return rephase(drive, { re: 1 / (abs2(a) + abs2(b) + abs2(c) + abs2(d)), im: 0 });
}

function between(first: TwoPort, second: TwoPort, front: Point, behind: Point): Point {
  if (!isZero(forwardOf(second))) return transform(second.m, driveOf(second, NONE, behind));
  const seen = constantImage(second.m);
  return rephase(seen, mul(forwardOf(first), shareOf(front, transform(first.m, seen))));
}

/** I₂ of one of two paths: ((A₂ − A₁)V₂ + B₂I₂)/(B₁ + B₂). At a notch, (V₁ − A₁V₂)/B₁. */
function currentOut(own: TwoPort, other: TwoPort, front: Point, behind: Point): Complex {
  const p = entriesOf(own);
  const q = entriesOf(other);
  const b = products(p.b, q.f, q.b, p.f);
  if (!isZero(b))
    return div(products(products(q.a, p.f, neg(p.a), q.f), behind.v, mul(q.b, p.f), behind.i), b);
  const byVolts = ({ a, b: arm, f }: typeof p) => div(products(f, front.v, neg(a), behind.v), arm);
  if (!isZero(p.b)) return byVolts(p);
  // Two plain wires share it evenly.
  return isZero(q.b) ? scale(behind.i, 0.5) : sub(behind.i, byVolts(q));
}

/** I₁ = CV₂ + DI₂, or where that would lose digits, (DV₁ − ΔV₂)/B. Null for a short across the line. */
function currentIn(port: TwoPort, volts: Complex, behind: Point): Complex | null {
  const { b, c, d, f, g } = entriesOf(port);
  if (abs2(b) > abs2(f)) return div(products(d, volts, neg(g), behind.v), b);
  return isZero(f) ? null : div(products(c, behind.v, d, behind.i), f);
}

const spreadTable = (
  context: Context,
  portOf: (leaf: Leaf) => TwoPort,
  visit: Visit,
): Fold<Spreading, Closed> => ({
  through: { port: THROUGH, spread() {} },
  leaf: (leaf) => ({ port: portOf(leaf), spread() {} }),
  place: (inner, element, index) => ({
    port: inner.port,
    spread(front, behind) {
      if (index > 0) visit(index - 1, element, inner.port, driveOf(inner.port, front, behind));
      inner.spread(front, behind);
    },
  }),
  cascade: (first, second) => ({
    port: cascade(first.port, second.port),
    spread(front, behind) {
      const middle = between(first.port, second.port, front, behind);
      first.spread(front, middle);
      second.spread(middle, behind);
    },
  }),
  terminate(chain, circuit) {
    const end = endPoint(circuit.end, context);
    const image = transform(chain.port.m, end);
    const pair = pairSize(image) > 0 ? image : constantImage(chain.port.m);
    return {
      pair,
      spread: (factor) =>
        chain.spread(rephase(pair, factor), rephase(end, mul(factor, forwardOf(chain.port)))),
    };
  },
  mount(mount, closed) {
    const port = mountedAs(mount, closed.pair);
    const [shared, dropped] = mount === 'series' ? (['i', 'v'] as const) : (['v', 'i'] as const);
    return {
      port,
      spread: (front, behind) =>
        closed.spread(
          isZero(forwardOf(port))
            ? div(sub(front[dropped], behind[dropped]), closed.pair[dropped])
            : div(front[shared], closed.pair[shared]),
        ),
    };
  },
  common: (device, lead) => ({
    port: withCommonLead(device.port, lead.pair),
    // The lead carries I₁ − I₂ = (CV₂ + (D − 1)I₂)/(1 + zC).
    spread(front, behind) {
      const { c, d, f } = entriesOf(device.port);
      const k = products(f, lead.pair.i, lead.pair.v, c);
      const factor = isZero(k)
        ? over(sub(front.i, behind.i), lead.pair.i)
        : div(products(c, behind.v, sub(d, f), behind.i), k);
      const lifted = ({ v, i }: Point) => ({ v: sub(v, mul(factor, lead.pair.v)), i });
      device.spread(lifted(front), lifted(behind));
      lead.spread(factor);
    },
  }),
  beside: (first, second) => ({
    port: beside(first.port, second.port),
    spread(front, behind) {
      const one = { v: behind.v, i: currentOut(first.port, second.port, front, behind) };
      const other = { v: behind.v, i: currentOut(second.port, first.port, front, behind) };
      const intoOne = currentIn(first.port, front.v, one);
      const intoOther = currentIn(second.port, front.v, other);
      const rest = (taken: Complex | null) => (taken ? sub(front.i, taken) : scale(front.i, 0.5));
      first.spread({ v: front.v, i: intoOne ?? rest(intoOther) }, one);
      second.spread({ v: front.v, i: intoOther ?? rest(intoOne) }, other);
    },
  }),
});

/**
 * Visits all that is in use inside an element, each by its place in `Place.inside`. `front` and
 * `behind` are the true pairs at the element's ports.
 */
export function visitInside(
  element: Element,
  context: Context,
  portOf: (leaf: Leaf) => TwoPort,
  [front, behind]: readonly [Point, Point],
  visit: Visit,
) {
  foldElement(spreadTable(context, portOf, visit), element).spread(front, behind);
}

/** The true pairs at a two-port's ports, for a drive. */
export const pairsOf = (port: TwoPort, drive: Point) =>
  [transform(port.m, drive), rephase(drive, forwardOf(port))] as const;

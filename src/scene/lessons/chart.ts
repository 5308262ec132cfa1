import { segment, straightLine } from '../../math/arc';
import { circleFromPlane, circleOf } from '../../math/circle';
import { abs, complex, J, ONE, ZERO } from '../../math/complex';
import { fromPlane, INFINITY, ORIGIN, quotient, toPlane, type Point } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { withinVswr } from '../../network/analysis/mismatch';
import { dual } from '../../network/two-port/one-port';
import { fixed, shortQuantity, significant } from '../../text/display';
import { circleMark, pointMark, type Mark } from '../marks';
import type { Role } from '../roles';

export const chartLandmarks = ({ design }: Analysis): Mark[] => [
  pointMark('short', 'shown', 'short circuit: 0 Ω', ORIGIN),
  pointMark('open', 'shown', 'open circuit: ∞', INFINITY),
  pointMark('centre', 'shown', shortQuantity(design.z0, 'Ω'), fromPlane('z', ONE)),
];

/** The line of the chart on which the load lies. */
export function lineThroughLoad(
  part: 'resistance' | 'reactance',
  { load, design }: Analysis,
): Mark[] {
  const z = quotient(load);
  if (!z) return [];
  const [letter, ohms, run] =
    part === 'resistance'
      ? (['R', z.re, straightLine('z', complex(z.re), J)] as const)
      : (['X', z.im, [fromPlane('z', complex(0, z.im)), INFINITY]] as const);
  const label = `${letter} = ${shortQuantity(ohms * design.z0, 'Ω', 3)} all along`;
  return [{ kind: 'curve', id: part, role: 'shown', name: `equal ${part}`, label, runs: [run] }];
}

/** The circle along which a part in shunt moves a point. */
export function conductanceCircle(at: Point, label: string, role: Role = 'shown'): Mark[] {
  const g = quotient(dual(at))?.re;
  return g === undefined ? [] : [circleMark('conductance', role, label, circleOf([1, 0, -g, -g]))];
}

export function reflectionMarks({ load, match }: Analysis): Mark[] {
  const gamma = toPlane('gamma', load);
  if (!gamma) return [];
  return [
    {
      kind: 'circle',
      id: 'equal-vswr',
      role: 'aim',
      name: 'equal VSWR',
      label: match.vswr === null ? undefined : `VSWR ${significant(match.vswr, 3)}`,
      circle: circleFromPlane('gamma', ZERO, abs(gamma)),
    },
    {
      kind: 'curve',
      id: 'reflection',
      role: 'shown',
      name: 'reflection',
      label: `|Γ| = ${fixed(abs(gamma), 2)}`,
      isDirected: true,
      runs: [segment('gamma', ZERO, gamma)],
    },
    pointMark('centre', 'shown', 'no reflection', fromPlane('z', ONE)),
  ];
}

export const goalMark = (vswr: number) =>
  circleMark('goal', 'map-limit', 'goal', withinVswr(fromPlane('z', ONE), vswr));

import { abs } from '../../math/complex';
import { largestEntry, lorentzResidual } from '../../math/lorentz-relations';
import { propagation } from '../../math/motion';
import { toSphere, type Plane } from '../../math/point';
import { cleanParts, EPSILON } from '../../math/rounding';
import type { Analysis } from '../../network/analysis/analysis';
import type { Geometry, NetworkClass } from '../../network/two-port/geometry';
import { rectangular, scientific, significant } from '../../text/display';
import { lengthText, ohmsText } from '../../text/plane-text';
import { fixedPointRole } from '../../scene/fixed-points';
import type { Fact } from '../../ui/Facts';

const CLASS_WORDS: Record<NetworkClass, string> = {
  identity: 'leaves every point where it is',
  elliptic: 'turns the sphere about the fixed points',
  parabolic: 'slides the sphere past one fixed point',
  hyperbolic: 'pushes from one fixed point to the other',
  loxodromic: 'spirals from one fixed point to the other',
  degenerate: 'takes every load to the same input',
};

/** Measured data is always a little loxodromic, so say what it is close to. */
export function classWords({ class: networkClass, motion }: Geometry): string {
  if (networkClass !== 'loxodromic' || !motion) return CLASS_WORDS[networkClass];
  const { re: stretch, im: turn } = propagation(motion);
  if (stretch < 0.03 * Math.abs(turn)) return 'nearly elliptic: turns, with a slight spiral';
  if (Math.abs(turn) < 0.03 * stretch) return 'nearly hyperbolic: pushes, with a slight turn';
  return CLASS_WORDS.loxodromic;
}

function traceText({ trace, motion, class: networkClass }: Geometry): string {
  if (!trace) return motion ? 'too large to show' : 'none: the determinant is 0';
  const clean = cleanParts(trace, Math.max(1, abs(trace)));
  return networkClass === 'loxodromic' ? rectangular(clean) : significant(clean.re);
}

export const passiveFixedPoint = ({ geometry }: Analysis) =>
  geometry.fixedPoints.find((point) => toSphere(point)[0] > 1e-9);

/** The button that takes the passive one stands on the second line. */
function fixedPointsText(analysis: Analysis, hasButton: boolean): string {
  const { geometry, design } = analysis;
  if (geometry.class === 'identity') return 'every point';
  const lines = geometry.fixedPoints.map((point, index) => {
    const role = fixedPointRole(geometry, index);
    return `${role === 'fixed' ? '' : `${role} `}${ohmsText(point, design)}`;
  });
  if (hasButton && passiveFixedPoint(analysis) === geometry.fixedPoints[0]) lines.reverse();
  return lines.join('\n') || 'none: the map is constant';
}

function radiusText({ geometry, design }: Analysis, plane: Plane): string {
  const circles = geometry.isometric[plane];
  if (!circles) return geometry.motion ? 'none: c = 0' : 'none: the map is constant';
  return lengthText(plane, abs(circles.r), design.z0, 5);
}

function residualText({ impedanceMatrix, geometry }: Analysis): string {
  if (!impedanceMatrix) return geometry.motion ? 'too large to check' : 'does not apply';
  if (EPSILON * largestEntry(impedanceMatrix) ** 2 > 1) return 'rounding leaves no digits';
  return scientific(lorentzResidual(impedanceMatrix), 2);
}

export function summaryFacts(analysis: Analysis, plane: Plane, action?: Fact['action']): Fact[] {
  const { lossless, passive, reciprocal } = analysis.character;
  const power = lossless ? 'lossless · passive' : passive ? 'lossy · passive' : 'active';
  return [
    { term: 'Trace a + d', value: traceText(analysis.geometry) },
    {
      term: 'Fixed points',
      value: fixedPointsText(analysis, Boolean(action)),
      hoverGroup: 'fixed',
      action,
    },
    { term: 'Isometric radius', value: radiusText(analysis, plane), hoverGroup: 'direct' },
    { term: 'Network', value: `${power} · ${reciprocal ? 'reciprocal' : 'non-reciprocal'}` },
  ];
}

/** It only checks the arithmetic. */
export const residualFact = (analysis: Analysis): Fact => ({
  term: 'Lorentz residual',
  value: residualText(analysis),
});

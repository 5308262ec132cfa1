import { toSphere } from '../math/point';
import type { Geometry } from '../network/two-port/geometry';
import { marksOnly, type Mark, type Scene } from './marks';

/** Each fixed point's role. Only a map that stretches the sphere has one that attracts. */
export function fixedPointRole({ class: networkClass }: Geometry, index: number) {
  if (networkClass === 'elliptic' || networkClass === 'parabolic') return 'fixed';
  return index === 0 ? 'attracting' : 'repelling';
}

export function fixedPointMarks(geometry: Geometry): Scene {
  const marks = geometry.fixedPoints.map((at, index): Mark => {
    const role = fixedPointRole(geometry, index);
    return { kind: 'point', id: `fixed-${index}`, role, label: role, hoverGroup: 'fixed', at };
  });
  if (marks.length === 2) {
    const corners = geometry.fixedPoints.map(toSphere);
    marks.unshift({
      kind: 'chord',
      id: 'axis',
      role: 'axis',
      hoverGroup: 'fixed',
      only: 'sphere',
      corners,
    });
  }
  return marksOnly(marks);
}

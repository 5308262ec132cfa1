import { complex } from '../../math/complex';
import { fromPlane, type Point } from '../../math/point';
import { isMeasured } from '../circuit/measured';
import { terminationPoint, type End } from '../circuit/design';
import { reflectionAgainst } from '../analysis/mismatch';
import { cleanOhms } from '../circuit/source';
import { putReflection, reflectionAt, type Reflections } from './reflections';
import { fillLoad } from './load';

/** The source as a unit pair with a real current: v's two parts, and i. Once if it is typed, else for each point. */
export type Sources = Float64Array;

/** How far apart two points' sources are. */
export const stepOf = (sources: Sources) => (sources.length > 3 ? 3 : 0);

export const fixedSource = ({ v, i }: Point): Sources => Float64Array.of(v.re, v.im, i.re);

export function sourceAt(sources: Sources, point: number): Point {
  const at = stepOf(sources) * point;
  return { v: complex(sources[at]!, sources[at + 1]!), i: complex(sources[at + 2]!) };
}

export function sourcesOf(source: End | null, frequencies: Float64Array, z0: number): Sources {
  if (!source || !isMeasured(source))
    return fixedSource(terminationPoint(source ?? complex(z0), z0));
  const gamma = new Float64Array(2 * frequencies.length);
  const sources = new Float64Array(3 * frequencies.length);
  fillLoad(gamma, source, frequencies, z0);
  for (let point = 0; point < frequencies.length; point++) {
    const ohms = cleanOhms(fromPlane('gamma', reflectionAt(gamma, point)), z0);
    const { v, i } = terminationPoint(ohms ?? 'open', z0);
    sources.set([v.re, v.im, i.re], 3 * point);
  }
  return sources;
}

/** Reflections against Z₀, as power waves against a source: Γ = (Z − Zs*)/(Z + Zs) (Kurokawa 1965). */
export function referToSource(out: Reflections, gamma: Reflections, sources: Sources) {
  const step = stepOf(sources);
  // prettier-ignore
  for (let j = 0, s = 0; j < gamma.length; j += 2, s += step) {
    const sr = sources[s]!, si = sources[s + 1]!, g = sources[s + 2]!;
    const vr = g * (1 + gamma[j]!), ir = 1 - gamma[j]!, y = gamma[j + 1]!;
    const pr = vr - sr * ir + si * y, pi = (g + sr) * y + si * ir;
    const qr = vr + sr * ir + si * y, qi = (g - sr) * y + si * ir;
    const square = qr * qr + qi * qi;
    if (square > 1e-20 * (1 + pr * pr + pi * pi)) {
      out[j] = (pr * qr + pi * qi) / square;
      out[j + 1] = (pi * qr - pr * qi) / square;
    } else {
      const exact = reflectionAgainst(sourceAt(sources, j / 2), fromPlane('gamma', reflectionAt(gamma, j / 2)));
      putReflection(out, j / 2, fromPlane('gamma', exact));
    }
  }
}

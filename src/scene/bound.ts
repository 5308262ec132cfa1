import { add, scale } from '../math/complex';
import { circleAbout, imageOfCircle, isPassive, radiusOf, smallestDisc } from '../math/hyperbolic';
import type { Mobius } from '../math/mobius';
import { isAmplifier } from '../network/amplifier/active';
import { stagesInUse, type Analysis, type Stage } from '../network/analysis/analysis';
import { loadPoint, pathOf } from '../network/circuit/ports';
import { filesOutOfRange } from '../network/circuit/measured';
import { loadsOf } from '../network/problem/bound';
import { inEachState } from '../network/sweep/states';
import { isBreak } from '../network/two-port/two-port';
import { significant } from '../text/display';
import { elementHoverGroup, type Mark } from './marks';

/** More circles than those of so many parts would be a blot. */
const MOST_STAGES = 8;

/** A map that is about half of the way along an element's path. */
function halfWay({ element, port }: Stage, { design }: Analysis): Mobius | undefined {
  const [run = []] = pathOf(element, port, design).runs;
  if (run.length !== 2) return run[run.length >> 1];
  const mean = (key: keyof Mobius) => scale(add(run[0]![key], run[1]![key]), 0.5);
  return { a: mean('a'), b: mean('b'), c: mean('c'), d: mean('d') };
}

/** The smallest circle round the states' loads, and where each part carries it. */
export function boundMarks(analysis: Analysis): Mark[] {
  const { design } = analysis;
  const loads = loadsOf(design).map((load) => loadPoint(load, design));
  const hasData = inEachState(design).every((own) => filesOutOfRange(own).length === 0);
  if (loads.length < 2 || !hasData || !loads.every(isPassive) || isAmplifier(design)) return [];
  const { centre, radius } = smallestDisc(loads);
  if (radius < 1e-4) return [];
  const stages = stagesInUse(analysis).toReversed();
  const common = { kind: 'circle', role: 'bound' } as const;
  const sizeOf = (own: number) => `${significant(Math.exp(own), 3)}:1`;
  let circle = circleAbout(centre, radius);
  const marks: Mark[] = [
    { ...common, id: 'bound-load', circle, label: `loads: ${sizeOf(radius)}`, isMinor: true },
  ];
  if (stages.some(({ port }) => isBreak(port))) return marks;
  for (const [k, stage] of stages.entries()) {
    const { index, port } = stage;
    const faint = {
      ...common,
      isFaint: true,
      element: index,
      hoverGroup: elementHoverGroup(index),
    };
    const half = stages.length <= MOST_STAGES / 2 && halfWay(stage, analysis);
    if (half) marks.push({ ...faint, id: `bound-half-${k}`, circle: imageOfCircle(half, circle) });
    circle = imageOfCircle(port.m, circle);
    if (k < stages.length - 1 && stages.length <= MOST_STAGES)
      marks.push({ ...faint, id: `bound-${k}`, circle });
  }
  const last = radiusOf(circle);
  return stages.length > 0 && Number.isFinite(last)
    ? [...marks, { ...common, id: 'bound-input', circle, label: `inputs: ${sizeOf(last)}` }]
    : marks;
}

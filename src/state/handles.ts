import { abs2, complex } from '../math/complex';
import { toSphere, type Point } from '../math/point';
import { roundToStep } from '../math/rounding';
import { distance, type Vec3 } from '../math/vector';
import { shuntArmThrough } from '../network/analysis/cycle';
import { ohmsOf, terminationPoint, type Termination } from '../network/circuit/design';
import { tunedValues } from '../network/analysis/tuning';
import { domainFault } from '../text/element-reasons';
import type { Handle } from '../scene/marks';
import { setCursorNear } from './cursor-near';
import { analysisOf, sceneOf } from './derived';
import { setValues } from './elements';
import { setDesign, setView, useStore } from './store';

/** Where a handle is taken. `blur` is the size of a pixel there, as a distance on the sphere. */
export interface Target {
  readonly at: Point;
  readonly blur: number;
  /** On the sphere: the line of sight, for a handle that is not on the surface. */
  readonly sight?: { readonly from: Vec3; readonly along: Vec3 };
}

/** With no more digits than the pointer can tell apart, which keeps links short. */
function terminationAt({ at, blur }: Target, z0: number): Termination {
  const ohms = ohmsOf(at, z0);
  if (!ohms) return 'open';
  const step = (blur * (z0 + abs2(ohms) / z0)) / 4;
  if (step * step > abs2(ohms) && abs2(ohms) > z0 * z0) return 'open';
  return complex(roundToStep(ohms.re, step), roundToStep(ohms.im, step));
}

function turnCycleLine(index: number, { sight, blur }: Target) {
  const { elements, z0 } = useStore.getState().design;
  const element = elements[index];
  if (element?.kind !== 'l-section' || !sight) return;
  const r2 = shuntArmThrough(element.values, z0, sight.from, sight.along, 4 * blur);
  if (r2 !== null && !domainFault(r2, { infinite: true })) setValues(element.id, { r2 });
}

const SNAP_PIXELS = 6;

function tuneElement(index: number, { at, blur }: Target) {
  const { stages, design } = analysisOf(useStore.getState());
  const stage = stages.findLast((candidate) => candidate.index === index);
  if (stage) setValues(stage.element.id, tunedValues(stage, design, at, SNAP_PIXELS * blur));
}

/** An end clings to the points that are on show, and to Z₀. */
function moveRuler(index: number, target: Target) {
  const state = useStore.getState();
  const { z0 } = state.design;
  const isNear = (at: Point) =>
    distance(toSphere(at), toSphere(target.at)) < SNAP_PIXELS * target.blur;
  const own = terminationPoint(state.view.ruler[index]!, z0);
  const magnet = [
    ...sceneOf(state).marks.flatMap((mark) =>
      mark.kind === 'point' && mark.handle?.moves !== 'ruler' ? mark.at : [],
    ),
    terminationPoint(complex(z0), z0),
  ].find((at) => isNear(at) && !(isNear(own) && distance(toSphere(own), toSphere(at)) < 1e-5));
  const ohms = terminationAt(magnet ? { at: magnet, blur: 1e-6 } : target, z0);
  if (typeof ohms === 'object') setView({ ruler: state.view.ruler.with(index, ohms) });
}

/** The one way in which pointer and keys, in the plane and on the sphere, move a mark. */
export function moveHandle(handle: Handle, target: Target) {
  if (handle.moves === 'cycle') turnCycleLine(handle.index, target);
  else if (handle.moves === 'ruler') moveRuler(handle.index, target);
  else if (handle.moves === 'element') tuneElement(handle.index, target);
  else if (handle.moves === 'cursor') setCursorNear(handle.locus, target.at);
  else setDesign({ [handle.moves]: terminationAt(target, useStore.getState().design.z0) });
}

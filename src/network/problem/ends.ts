import { conj } from '../../math/complex';
import { toSphere, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import { outputPoint } from '../analysis/gain';
import { noiseOf, noiseParameters } from '../noise/noise';
import { ohmsOf, terminationPoint, type Design, type Element } from '../circuit/design';
import { partition, plainNetwork } from '../circuit/fold';
import { because, isReason, type Reason } from '../reason';
import { portAt } from '../sweep/matrices';
import { putReflection } from '../sweep/reflections';
import { fixedSource, sourceAt } from '../sweep/sources';
import { createSweeper } from '../sweep/sweeper';

/** What some elements of a design work between, at each frequency. */
export function surroundingsOf(
  design: Design,
  isChosen: (element: Element) => boolean,
  frequencies: Float64Array,
) {
  const { ahead, behind } = partition(design, isChosen);
  const back = createSweeper()({ ...design, ...behind }, frequencies);
  const front =
    ahead.length > 0
      ? createSweeper()({ ...design, ...plainNetwork(ahead), load: 'open' }, frequencies)
      : null;
  const sources = front ? new Float64Array(3 * frequencies.length) : back.sources;
  if (front)
    frequencies.forEach((_, point) => {
      const ohms = ohmsOf(
        outputPoint(portAt(front.matrices, point), sourceAt(front.sources, point)),
        design.z0,
      );
      sources.set(fixedSource(terminationPoint(ohms ?? 'open', design.z0)), 3 * point);
    });
  const without = front
    ? createSweeper()(
        { ...design, ...behind, elements: [...ahead, ...behind.elements] },
        frequencies,
      )
    : back;
  return { load: back.input, sources, front, without, behind };
}

/** The source of the least noise for a network, or why there is none. */
export function quietestSource(design: Design): Point | Reason {
  const noise = noiseOf(design);
  if (isReason(noise)) return { why: 'unknown noise', cause: noise };
  const { optimum } = noiseParameters(noise.vector, design.z0);
  return optimum && toSphere(optimum)[0] > TOLERANCE ? optimum : because('no quiet source');
}

/** The load whose match is that source, at each frequency. NaN where the noise is unknown. */
export function quietestLoads(design: Design, frequencies: Float64Array) {
  const loads = new Float64Array(2 * frequencies.length).fill(NaN);
  frequencies.forEach((frequency, point) => {
    const optimum = quietestSource({ ...design, frequency });
    if (!isReason(optimum)) putReflection(loads, point, { v: conj(optimum.v), i: conj(optimum.i) });
  });
  return loads;
}

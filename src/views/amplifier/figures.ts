import { toDecibels } from '../../math/decibels';
import { apply } from '../../math/mobius';
import { toPlane, toSphere, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import type { Device } from '../../network/amplifier/device';
import { STANDARD_KELVIN } from '../../network/noise/element-noise';
import {
  gainAt,
  isStable,
  maximumGain,
  outputPoint,
  stabilityOf,
  transducerGain,
} from '../../network/analysis/gain';
import { excessNoise, noiseParameters, type Noise } from '../../network/noise/noise';
import type { Design } from '../../network/circuit/design';
import { gainText } from '../../text/amplifier-text';
import { decibels, quantity, significant } from '../../text/display';
import { ohmsText, placeText } from '../../text/plane-text';
import type { Fact } from '../../ui/Facts';

const figure = (value: number | null) => (value === null ? 'none' : significant(value));

export function gainFacts({ port, source, load }: Device, design: Design): Fact[] {
  const { gain, isAvailable } = maximumGain(port);
  return [
    { term: 'Transducer', value: gainText(transducerGain(port, source, load)) },
    { term: 'Available G_A', value: gainText(gainAt(port, 'source', source)) },
    { term: 'Operating G_P', value: gainText(gainAt(port, 'load', load)) },
    { term: isAvailable ? 'Max. available' : 'Max. stable', value: gainText(gain) },
    { term: 'Output', value: ohmsText(outputPoint(port, source), design) },
  ];
}

export function stabilityFacts({ port }: Device): Fact[] {
  const stability = stabilityOf(port);
  return [
    { term: 'K', value: figure(stability.k) },
    { term: '|Δ|', value: figure(stability.delta) },
    { term: 'μ (load)', value: figure(stability.mu) },
    { term: 'μ′ (source)', value: figure(stability.muSource) },
    { term: 'Stable', value: isStable(stability) ? 'unconditionally' : 'not always' },
  ];
}

export function noiseFacts({ vector }: Noise, source: Point, z0: number): Fact[] {
  const excess = excessNoise(vector, source);
  const { leastFactor, optimum, rnOhms } = noiseParameters(vector, z0);
  return [
    { term: 'Noise figure', value: excess === null ? 'none' : decibels(toDecibels(1 + excess), 3) },
    {
      term: 'Temperature',
      value: excess === null ? 'none' : quantity(excess * STANDARD_KELVIN, 'K'),
    },
    { term: 'NF_min', value: decibels(toDecibels(leastFactor), 4) },
    { term: 'Γ_opt', value: optimum ? placeText('gamma', toPlane('gamma', optimum), z0) : 'any' },
    { term: 'Rₙ', value: quantity(rnOhms, 'Ω') },
  ];
}

/** Why some figures read "none", or what else is amiss with these terminations. */
export function remarks({ port, source, load }: Device): string[] {
  const resistance = (point: Point) => toSphere(point)[0];
  return [
    resistance(source) <= TOLERANCE &&
      'The source has no positive resistance, so noise figure and available gain mean nothing.',
    resistance(load) <= TOLERANCE && 'The load has no positive resistance, so it takes no power.',
    resistance(apply(port.m, load)) < -1e-9 &&
      'With this load the input has negative resistance, and may oscillate.',
    resistance(outputPoint(port, source)) < -1e-9 &&
      'With this source the output has negative resistance, and may oscillate.',
  ].filter((remark) => remark !== false);
}

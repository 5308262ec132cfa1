import { conj } from '../math/complex';
import { apply } from '../math/mobius';
import { fromDecibels, toDecibels } from '../math/decibels';
import { divideByP0 } from '../math/point';
import { deviceOf, type Device } from '../network/amplifier/device';
import {
  gainCircle,
  maximumGain,
  outputPoint,
  unstableCap,
  type Side,
} from '../network/analysis/gain';
import { noiseCircle, noiseParameters } from '../network/noise/noise';
import { isMeasured } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import { sourcePoint } from '../network/circuit/source';
import { isReason } from '../network/reason';
import { decibels, plain, withoutSubscripts } from '../text/display';
import { reasonText } from '../text/reasons';
import { showsAmplifier } from '../link/view';
import {
  circleMark,
  EMPTY_SCENE,
  marksOnly,
  merge,
  noteOnly,
  pointMark,
  type Mark,
  type Scene,
} from './marks';
import type { Overlay } from './settings';

const tenths = (value: number) => Math.round(10 * value) / 10;

function noiseMarks(device: Device, hasCircles: boolean, levels: readonly number[]): Scene {
  const { noise, port, load } = device;
  if (isReason(noise))
    return hasCircles
      ? noteOnly(`No noise circles. ${withoutSubscripts(reasonText(noise))}`)
      : EMPTY_SCENE;
  const { vector } = noise;
  const { leastFactor, optimum } = noiseParameters(vector, 1);
  if (!optimum)
    return hasCircles
      ? noteOnly('It adds no noise, so there is no noise point and no circle.')
      : EMPTY_SCENE;
  const at = divideByP0(vector);
  const common = { role: 'noise', hoverGroup: 'noise' } as const;
  const marks: Mark[] = [
    {
      kind: 'chord',
      id: 'noise-radius',
      role: 'noise-circle',
      only: 'sphere',
      isFaint: true,
      corners: [[0, 0, 0], at],
    },
    { ...common, kind: 'spot', id: 'noise', only: 'sphere', label: 'noise', at },
  ];
  if (!hasCircles) return marksOnly(marks);
  const least = toDecibels(leastFactor);
  const figures = levels.length > 0 ? levels : [0.2, 0.5, 1].map((more) => tenths(least + more));
  const circles = figures
    .filter((db) => db > least)
    .map((db, k) => {
      const circle = noiseCircle(vector, fromDecibels(db));
      return circleMark(`noise-circle-${k}`, 'noise-circle', `NF ${plain(db)} dB`, circle);
    });
  const { v, i } = apply(port.m, load);
  return {
    marks: [
      ...circles,
      ...marks,
      pointMark('power-match', 'source-gain', 'power match', { v: conj(v), i: conj(i) }),
      pointMark('noise-optimum', 'noise-circle', 'source Γ_opt', optimum),
    ],
    notes:
      circles.length < figures.length
        ? [`No source gives a noise figure under ${decibels(least)}.`]
        : [],
  };
}

function gainMarks({ port }: Device, side: Side, levels: readonly number[]): Scene {
  const { gain, isAvailable } = maximumGain(port);
  if (!gain || !Number.isFinite(gain))
    return noteOnly('There is no finite maximum gain to draw circles under.');
  const most = toDecibels(gain);
  const gains =
    levels.length > 0 ? levels : [0, 1, 2].map((less) => Math.floor(most - 0.05) - less);
  const name = side === 'source' ? 'source G_A' : 'load G_P';
  const marks = gains
    .map((db, k) => {
      const label = `${k === 0 ? name : ''} ${plain(db)} dB`.trim();
      const circle = gainCircle(port, side, fromDecibels(db));
      return circleMark(`${side}-gain-${k}`, `${side}-gain`, label, circle);
    })
    .filter(({ circle }, k) => Math.abs(circle.offset) <= 1 && (!isAvailable || gains[k]! < most));
  return {
    marks,
    notes:
      marks.length < gains.length
        ? [`No passive ${side} gives some of these gains, so they have no circle.`]
        : [],
  };
}

const stabilityMarks = ({ port }: Device): Scene =>
  marksOnly(
    (['source', 'load'] as const).map((side) => {
      const role = `unstable-${side}` as const;
      return circleMark(role, role, `unstable ${side}s`, unstableCap(port, side));
    }),
  );

function terminalMarks(design: Design, { index, port, source, load }: Device): Scene {
  const own: Mark = {
    kind: 'point',
    id: 'source',
    role: 'source',
    label: 'source',
    hoverGroup: 'source',
    at: sourcePoint(design),
    handle: design.source && isMeasured(design.source) ? undefined : { moves: 'source' },
  };
  if (index === null)
    return marksOnly([pointMark('output', 'load-gain', 'output', outputPoint(port, source)), own]);
  return marksOnly([
    own,
    pointMark('seen-source', 'source-gain', `source seen by ${index + 1}`, source),
    pointMark('seen-load', 'load-gain', `load seen by ${index + 1}`, load),
  ]);
}

/** Whatever belongs to the source's port has one colour, and the load's another; each label names its port. */
export const overlay: Overlay = (analysis, settings) => {
  if (!showsAmplifier(settings)) return EMPTY_SCENE;
  const { layers, selected, gainLevels, noiseLevels } = settings;
  const device = deviceOf(analysis, selected);
  return merge(
    layers.stability ? stabilityMarks(device) : EMPTY_SCENE,
    layers['available-gain'] ? gainMarks(device, 'source', gainLevels) : EMPTY_SCENE,
    layers['operating-gain'] ? gainMarks(device, 'load', gainLevels) : EMPTY_SCENE,
    noiseMarks(device, layers.noise, noiseLevels),
    terminalMarks(analysis.design, device),
  );
};

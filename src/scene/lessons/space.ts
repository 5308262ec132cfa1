import type { Circle } from '../../math/circle';
import { arg, complex, mulConj, toDegrees } from '../../math/complex';
import { levelCircle } from '../../math/form-ratio';
import { AXES } from '../../math/lorentz';
import { apply } from '../../math/mobius';
import { divideByP0, INFINITY, toSphere } from '../../math/point';
import { combine, cross, dot, length, stretch, type Vec3 } from '../../math/vector';
import { deviceOf } from '../../network/amplifier/device';
import { excessNoise, noiseCircle } from '../../network/noise/noise';
import type { Analysis } from '../../network/analysis/analysis';
import { cycleLines, hasCycle, inFigure } from '../../network/analysis/cycle';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { pathOf } from '../../network/circuit/ports';
import { MAP_QUANTITIES } from '../../network/load-map/load-map';
import { powerFormsOf } from '../../network/load-map/power-forms';
import { isReason } from '../../network/reason';
import { gainText } from '../../text/amplifier-text';
import { fixed, plain } from '../../text/display';
import { mapValueText } from '../../text/map-text';
import { footAndWay, longLine } from '../constructions/cycle';
import { chordMark, circleMark, spotMark, type Mark } from '../marks';
import { sliceMark } from '../slice';

const CENTRE: Vec3 = [0, 0, 0];
const CENTRE_MARK = spotMark('centre', 'guide', 'centre', CENTRE);

/** From the centre to the load, one axis at a time. */
export function staircase({ load }: Analysis): Mark[] {
  const [x, y, z] = toSphere(load);
  const corners: Vec3[] = [CENTRE, [x, 0, 0], [x, y, 0], [x, y, z]];
  return [
    ...[x, y, z].map((part, k) =>
      chordMark(`stair-${k}`, 'shown', corners.slice(k, k + 2), {
        label: `${AXES[k]} = ${fixed(part, 2)}${[': power', ': reactive power', ': more voltage'][k]}`,
        name: AXES[k],
        element: [0, 1, 3][k],
        isDirected: true,
      }),
    ),
    CENTRE_MARK,
    sliceMark({ normal: [0, 0, 1], offset: 0 }, 'z = 0'),
  ];
}

/** The angle about the x axis between the load and the input. */
export function turnAboutX({ load, input }: Analysis): Mark[] {
  const from = toSphere(load);
  const to = toSphere(input);
  const angle = toDegrees(arg(mulConj(complex(from[2], from[1]), complex(to[2], to[1]))));
  const hub: Vec3 = [from[0], 0, 0];
  return [
    chordMark('arms', 'guide', [from, hub, to]),
    spotMark('hub', 'guide', `turned ${fixed((angle + 360) % 360, 0)}°`, hub),
  ];
}

/** L₁ for other values of R₂, given as shares of R₁. */
export function pencilMarks(analysis: Analysis): Mark[] {
  const values = cycleStage(analysis, null)?.element.values;
  if (!values || !hasCycle(values)) return [];
  const r1 = values.r1 / analysis.design.z0;
  return [-0.2, 0.06, 0.4, 1.5].map((share) => {
    const { foot, way } = footAndWay(cycleLines(r1, share * r1).turning, values.phi);
    return chordMark(`pencil-${share}`, 'guide', longLine(foot, way, 1.9), {
      name: 'L₁ for other R₂',
    });
  });
}

/** Each element's own noise point as the input sees it, tied to that of the whole. */
export function noiseShares(analysis: Analysis, names: readonly string[]): Mark[] {
  const { noise } = deviceOf(analysis, null);
  if (isReason(noise) || noise.vector[3] === 0) return [];
  return analysis.design.elements.flatMap((_, index) => {
    const own = noise.partOf(index);
    if (own[3] === 0) return [];
    const label = `${names[index] ?? index + 1}: ${fixed((100 * own[3]) / noise.vector[3], 0)}%`;
    return [
      chordMark(`tie-${index}`, 'guide', [divideByP0(own), divideByP0(noise.vector)], {
        element: index,
      }),
      { ...spotMark(`share-${index}`, 'step', label, divideByP0(own)), element: index },
    ];
  });
}

function sliced(circle: Circle, label: string): Mark[] {
  return Math.abs(circle.offset) < 1
    ? [sliceMark(circle, 'slicing plane'), circleMark('cut', 'shown', label, circle)]
    : [];
}

/** The plane of all sources that are as noisy as the present one. */
export function noiseSlice(analysis: Analysis): Mark[] {
  const { noise, source } = deviceOf(analysis, null);
  const excess = isReason(noise) ? null : excessNoise(noise.vector, source);
  if (isReason(noise) || !excess) return [];
  return sliced(noiseCircle(noise.vector, 1 + excess), `noise figure ${gainText(1 + excess)}`);
}

/** The plane of all loads that are fed as efficiently as the present one. */
export function efficiencySlice(analysis: Analysis): Mark[] {
  const { efficiency } = MAP_QUANTITIES;
  const value = efficiency.valueAt(analysis, analysis.load);
  if (value === null) return [];
  const circle = levelCircle(efficiency.ratio(powerFormsOf(analysis)), efficiency.level(value));
  return sliced(circle, `efficiency ${mapValueText('efficiency', value)}`);
}

/** The plane in which an L-section's cycle is drawn. */
export function figureSheet(analysis: Analysis): Mark[] {
  const phi = cycleStage(analysis, null)?.element.values.phi;
  if (phi === undefined) return [];
  const arc = Array.from({ length: 25 }, (_, k) => inFigure((phi * k) / 24, 1.3, 0));
  return [
    sliceMark({ normal: inFigure(phi + 90, 1, 0), offset: 0 }, 'plane of the figure'),
    spotMark('unturned', 'guide', '0°: resistors', arc[0]!),
    chordMark('arms', 'guide', [arc[0]!, CENTRE, arc.at(-1)!]),
    chordMark('swing', 'shown', arc, {
      label: `φ = ${plain(phi, 3)}°`,
      name: 'its swing',
      isDirected: true,
    }),
  ];
}

/** The way of a series part's noise point, from the open circuit through the element in front of it. */
export function noiseWay({ stages: [first], design }: Analysis): Mark[] {
  if (!first) return [];
  const runs = pathOf(first.element, first.port, design).runs.map((run) =>
    run.map((m) => apply(m, INFINITY)),
  );
  return [
    {
      kind: 'curve',
      id: 'noise-way',
      role: 'shown',
      element: 0,
      label: 'through the line',
      isDirected: true,
      runs,
    },
  ];
}

/** From the centre to the load and to the input, which are equally far. */
export const radii = ({ load, input }: Analysis): Mark[] => [
  ...[load, input].map((point, k) =>
    chordMark(`radius-${k}`, 'shown', [CENTRE, toSphere(point)], {
      label: k ? 'still 1' : 'length 1',
      name: 'radius',
    }),
  ),
  CENTRE_MARK,
];

/** A cut through three points inside the sphere, which shows that they are inside. */
export const cutThroughShares = (marks: readonly Mark[]): readonly Mark[] => {
  const [a, b, c] = marks.flatMap((mark) =>
    mark.kind === 'spot' && mark.id.startsWith('share') ? [mark.at] : [],
  );
  if (!a || !b || !c) return marks;
  const across = cross(combine(1, b, -1, a), combine(1, c, -1, a));
  if (!(length(across) > 1e-6)) return marks;
  const normal = stretch(across, 1 / length(across));
  return [sliceMark({ normal, offset: dot(normal, a) }, 'a cut through the sphere'), ...marks];
};

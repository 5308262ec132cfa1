import { graphicalSteps, type GraphicalSteps } from '../../math/circle-method';
import { abs, abs2, complex, sub, toDegrees } from '../../math/complex';
import { toPlane } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { adding, changed, relabelled, without } from '../../scene/lessons/edits';
import { arrowMarks, patchAndImage, rimMark } from '../../scene/lessons/plane';
import { fixed, significant } from '../../text/display';
import { placeText } from '../../text/plane-text';
import { place, tex, type Page } from './page';

const lossy = (load: string) =>
  `f=100M&load=${load}&e=series-z:z=45+25j&e=shunt-z:z=25-42j&plane=z&zframe=0.45:0.4:2.15&layers=no-paths,no-fixed`;
const method = (step: number) =>
  `${lossy('10+100j')},no-impedance&panel=construction&construct=method&step=${step}`;
const ON_CIRCLE = '14.1+71.3j';
const STEPPER = 'Progress of the construction';

const AXIS = adding(() => rimMark('R = 0'));

const endsText = (a: Analysis) =>
  `The load is ${place('z', a.load, a)} and the input ${place('z', a.input, a)}.`;

const withSteps =
  (
    say: (
      steps: GraphicalSteps,
      ohms: (key: 'inverted' | 'reflected' | 'rotated') => string,
    ) => string,
  ) =>
  (a: Analysis) => {
    const circles = a.geometry.isometric.z;
    if (!circles) return 'As it stands, the network has no circles in the Z-plane.';
    const steps = graphicalSteps(circles, toPlane('z', a.load));
    return say(steps, (key) => placeText('z', steps[key], a.design.z0));
  };

function magnificationText({ geometry, load }: Analysis): string {
  const circles = geometry.isometric.z;
  const z = toPlane('z', load);
  if (!circles || !z) return 'As it stands, there is no patch to magnify.';
  return `At the load, the network magnifies by ${significant(abs2(circles.r) / abs2(sub(z, circles.direct)), 3)}.`;
}

export const pages: readonly Page[] = [
  {
    title: 'A network is four numbers',
    link: `${lossy('10+100j')},no-circles&panel=closed&matrix=abcd`,
    edits: [adding((a) => arrowMarks('z', a.load, a.input, 'through the network'))],
    beside: 'matrix',
    text: tex`A network takes each load $Z$ to an input $Z'$. However many parts it has, four complex numbers say how: $a$, $b$, $c$ and $d$. They give the input’s voltage and current from the load’s, and are shown in capitals as the ABCD or chain matrix. For ordinary parts, $ad - bc = 1$. This lesson finds the input with ruler and compass instead.`,
    formula: tex`Z' = \frac{aZ + b}{cZ + d}`,
    live: endsText,
    invitation: 'Drag the load, and see the input follow. The four numbers stay as they are.',
    control: 'Load',
  },
  {
    title: 'Where nothing is magnified',
    link: `${lossy(ON_CIRCLE)},no-impedance&panel=closed`,
    edits: [
      AXIS,
      without(/^(inverse|input)/),
      relabelled({ load: '' }),
      adding((a) => [
        ...patchAndImage(a, 'inside', complex(0.04, 0.55), 0),
        ...patchAndImage(a, 'on it', toPlane('z', a.load), 1),
        ...patchAndImage(a, 'outside', complex(-1.2, -0.6), 3),
      ]),
    ],
    text: tex`Follow three small patches of loads to their inputs. The one inside the blue circle comes out larger, and the one outside smaller. The one on the circle keeps its size. That is why the circle is called isometric, “of equal measure”. Its name is $C_d$, its centre $O_d$ and its radius $r$.`,
    formula: tex`O_d = -\frac dc, \quad r = \frac1{|c|}`,
    live: magnificationText,
    invitation: 'Drag the ring, in the green patch, a little into the blue circle and out of it.',
    control: 'Load',
  },
  {
    title: 'It lands on a circle of the same size',
    link: `${lossy(ON_CIRCLE)},no-impedance&panel=closed`,
    edits: [AXIS, adding((a) => arrowMarks('z', a.load, a.input, 'through the network'))],
    text: tex`Since nothing on $C_d$ is magnified, the network lays that circle onto an equal one: $C_i$, about $O_i$. The letters stand for direct and inverse. These two circles, and one angle, hold all that $a$, $b$, $c$ and $d$ do.`,
    formula: tex`O_i = \frac ac`,
    live: endsText,
    invitation: 'Drag the load round the blue circle. The input runs round the orange one.',
    control: 'Load',
  },
  {
    title: 'First, invert',
    link: method(1),
    edits: [
      AXIS,
      without(/^(inverse|input)/),
      relabelled({ 'way-0-1': 'invert' }),
      changed(/^way/, { isDirected: true }),
    ],
    text: tex`Three steps now find the input of any load. Draw the ray from $O_d$ through the load, and move along it until the two distances from $O_d$ multiply to $r^2$. That is inversion in the circle: outside and inside change places.`,
    formula: tex`|Z_1 - O_d|\cdot|Z - O_d| = r^2`,
    live: withSteps((_, ohms) => `Point 1 is ${ohms('inverted')}.`),
    invitation:
      'Drag the load towards the centre of the blue circle, and see point 1 run off to infinity.',
    control: 'Load',
  },
  {
    title: 'Then reflect',
    link: method(2),
    edits: [
      AXIS,
      without(/^(input|ray-)/),
      changed(/^way-0/, { isFaint: true }),
      changed(/^way-1/, { label: 'reflect', isDirected: true }),
    ],
    text: tex`Stand a mirror half-way between the two centres. It takes $C_d$ onto $C_i$, and point 1 to point 2.`,
    live: withSteps((_, ohms) => `Point 2 is ${ohms('reflected')}.`),
    invitation:
      'Move a slider of the series part. Only the orange circle moves, and the mirror with it.',
    control: 'Series impedance',
  },
  {
    title: 'Last, rotate',
    link: method(3),
    edits: [
      AXIS,
      without(/^(ray-|mirror|centres)/),
      changed(/^way-[01]/, { isFaint: true }),
      changed(/^way-2/, { isDirected: true }),
    ],
    text: tex`Turn point 2 about $O_i$, and you are at the input. The angle is the same for every load. It comes from the sum $a + d$, which is called the trace. A network that needs this third step is called loxodromic, after the spiral course of a ship: used again and again, it takes a point along a spiral.`,
    formula: tex`\theta = -2 \arg(a + d)`,
    live: withSteps(
      ({ angle }, ohms) => `A turn of ${fixed(toDegrees(angle), 1)}° ends on ${ohms('rotated')}.`,
    ),
    invitation: 'Press Play to see all three. Then drag the load: point 3 stays on the input.',
    control: STEPPER,
  },
  {
    title: 'Without loss, the circles tell the class',
    link: 'f=100M&e=shunt-c:c=63.7p&e=series-l:l=55.7n&frame=-0.65:-0.55:2&panel=closed&layers=no-paths,no-outside',
    edits: [
      without(/^(load|input|.*-centre)$/),
      relabelled({
        'fixed-0': 'they cross: a fixed point',
        'fixed-1': 'they cross: a fixed point',
      }),
      changed(/^fixed-/, { role: 'fixed' }),
    ],
    text: 'The Smith chart has such circles too. A network without loss needs no third step, and its circles sort it into one of three classes. If they cross, the trace is under 2 in size and it is elliptic: a filter’s pass band. They then cross at the fixed points, the loads that come out unchanged. If they touch it is parabolic, and if they are apart, hyperbolic: a stop band.',
    live: ({ geometry }) =>
      `|a + d| = ${significant(geometry.trace ? abs(geometry.trace) : NaN)}: the network is ${geometry.class}.`,
    invitation: 'Raise the frequency past 169 MHz. The circles part, and the pass band ends.',
    control: 'Input',
  },
];

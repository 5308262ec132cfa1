import { fixed, significant } from '../../text/display';
import { placeText } from '../../text/plane-text';
import { graphicalSteps, type GraphicalSteps } from '../../math/circle-method';
import { abs, toDegrees } from '../../math/complex';
import { toPlane } from '../../math/point';
import type { Analysis } from '../../network/analysis';
import { place, type Page } from './page';

const { raw: tex } = String;
const LOSSY =
  'f=100M&load=10+100j&e=series-z:z=45+25j&e=shunt-z:z=25-42j&plane=z&zframe=0.45:0.45:1.8';
const METHOD = `${LOSSY}&panel=construction&construct=method&layers=no-paths,no-fixed`;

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

export const pages: readonly Page[] = [
  {
    title: 'Two circles hold the whole network',
    link: `${METHOD}&step=0`,
    text: tex`A network stretches some parts of the plane and shrinks others. Along one circle, $C_d$, it does neither, and it lays that circle onto an equal one, $C_i$. For a load on $C_d$, the input current is as large as the load’s.`,
    formula: tex`O_d = -\frac dc, \quad O_i = \frac ac, \quad r = \frac1{|c|}`,
    live: (a) => `The load is ${place('z', a.load, a)} and the input ${place('z', a.input, a)}.`,
    invitation: 'Drag the load round the blue circle. The input runs round the orange one.',
  },
  {
    title: 'First, invert',
    link: `${METHOD}&step=1`,
    text: tex`Three steps with ruler and compass now find the input. Draw the ray from $O_d$ through the load, and move along it until the two distances from $O_d$ multiply to $r^2$. Outside and inside change places.`,
    formula: tex`|Z_1 - O_d|\cdot|Z - O_d| = r^2`,
    live: withSteps((_, ohms) => `Point 1 is ${ohms('inverted')}.`),
    invitation:
      'Drag the load towards the centre of the blue circle, and see point 1 run off to infinity.',
  },
  {
    title: 'Then reflect',
    link: `${METHOD}&step=2`,
    text: tex`Stand a mirror half-way between the two centres. It takes $C_d$ onto $C_i$, and point 1 to point 2.`,
    live: withSteps((_, ohms) => `Point 2 is ${ohms('reflected')}.`),
    invitation:
      'Move the series part’s first slider. Only the orange circle moves, and the mirror with it.',
  },
  {
    title: 'Last, rotate',
    link: `${METHOD}&step=3`,
    text: tex`Turn point 2 about $O_i$. The angle comes from the trace $a + d$, and is the same for every load. Point 3 is built from the circles alone, yet it lands on the input that the formula gives.`,
    formula: tex`\theta = -2 \arg(a + d)`,
    live: withSteps(
      ({ angle }, ohms) => `A turn of ${fixed(toDegrees(angle), 1)}° ends on ${ohms('rotated')}.`,
    ),
    invitation: 'Press Play, then drag the load anywhere: point 3 stays on the input.',
  },
  {
    title: 'Without loss, two steps do',
    link: 'f=100M&load=6+8j&e=shunt-c:c=63.7p&e=series-l:l=55.7n&frame=-0.65:-0.6:1.8&panel=construction&construct=method&layers=no-paths',
    text: tex`The method works in the $\Gamma$-plane too, with that plane’s own circles. A lossless network has a real trace, so there is no rotation, and the circles tell its class at a glance. If they cross, it is elliptic, and they cross at the fixed points. If they touch, it is parabolic; if they are apart, hyperbolic.`,
    live: ({ geometry }) =>
      `|a + d| = ${significant(geometry.trace ? abs(geometry.trace) : NaN)}: the network is ${geometry.class}.`,
    invitation: 'Raise the frequency past 169 MHz. The circles part, and the pass band ends.',
    usesInput: true,
  },
];

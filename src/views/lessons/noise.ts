import { divideByP0 } from '../../math/point';
import { deviceOf } from '../../network/amplifier/device';
import { excessNoise } from '../../network/amplifier/noise';
import type { Analysis } from '../../network/analysis';
import { gainText } from '../../text/amplifier-text';
import { fixed } from '../../text/display';
import { TRANSISTOR } from '../../link/examples';
import type { Page } from './page';

const { raw: tex } = String;

const VIEW = 'f=4G&lead=sphere&panel=closed&load=150&layers=no-circles,no-fixed,no-paths';
const POINT = `${VIEW},noise-point&cam=-76:14:0`;
const CIRCLES = `${VIEW},noise&cam=48:14:0`;

function report(analysis: Analysis): string {
  const { noise, source } = deviceOf(analysis, null);
  if (typeof noise === 'string') return `The noise is unknown. ${noise}`;
  const { vector } = noise;
  const excess = excessNoise(vector, source);
  const figure = `The noise figure is ${gainText(excess === null ? null : 1 + excess)}`;
  if (vector[3] === 0) return `${figure}: there is no noise, and so no point.`;
  return `${figure}, and the noise point is ${fixed(Math.hypot(...divideByP0(vector)), 3)} from the centre.`;
}

export const pages: readonly Page[] = [
  {
    title: 'A resistor’s noise is on the sphere',
    link: `${POINT}&e=series-r:r=25`,
    text: tex`Refer a two-port’s noise to its input, as a voltage $v$ and a current $i$, and average their four-vector. A series resistor makes a voltage and no current. That is what an open circuit has, so its noise point is the top of the sphere.`,
    formula: tex`P = \frac{\langle P_1, P_2, P_3, P_0 \rangle}{4kT_0\,\Delta f}`,
    live: report,
    invitation:
      'Change R. The noise grows, but the point stays: it shows the kind of noise, not the amount.',
  },
  {
    title: 'Lossless parts only move it',
    link: `${POINT}&e=line:deg=50&e=series-r:r=25`,
    text: 'Seen through a line, the same resistor gives both a voltage and a current. They come from one cause, so they keep in step, like a signal’s. The point has moved, but it is still on the surface.',
    live: report,
    invitation: 'Slide the line’s length, and watch the point run round the rim.',
  },
  {
    title: 'An attenuator is inside',
    link: `${POINT}&e=attenuator:db=6`,
    text: 'An attenuator has several resistors, each with noise of its own. An average of different points of a sphere lies inside it, as partly polarised light does in optics. Any passive part’s noise can be read from the first column of its 4×4 matrix.',
    formula: tex`P = \frac{T}{T_0}\,\frac{L\,e - e}{2}, \quad e = (1, 0, 0, 0)`,
    live: report,
    invitation:
      'Change the loss. The noise figure equals it, and the point runs from the centre towards Z₀.',
  },
  {
    title: 'Noise circles are slices',
    link: `${CIRCLES}&${TRANSISTOR}`,
    text: tex`A transistor’s data sheet gives its point through $F_\text{min}$, $\Gamma_\text{opt}$ and $R_n$. The noise factor from a source at $(x, y, z)$ is a ratio of linear terms, so the sources of equal noise lie in a plane, which cuts a circle.`,
    formula: tex`F = 1 + 2\,\frac{P_0 + P_1 x + P_2 y - P_3 z}{x}`,
    live: report,
    invitation: 'Drag the source to the dot in the middle of the circles to reach 1.6 dB.',
  },
  {
    title: 'A cascade adds four-vectors',
    link: `${CIRCLES}&e=attenuator:db=1&${TRANSISTOR}&${TRANSISTOR}&figures=5`,
    text: 'The first stage’s 4×4 matrix carries the second stage’s noise to the input, where the two add. This is Friis’s formula, made exact for any mismatch: gain shrinks what comes after it, and loss enlarges it.',
    formula: tex`P = P^{(1)} + L^{(1)} P^{(2)}`,
    live: report,
    invitation:
      'Move the attenuator behind the first transistor, and see how much less it costs there.',
  },
];

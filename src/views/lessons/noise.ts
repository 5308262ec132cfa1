import { isReason } from '../../network/reason';
import { reasonText } from '../../text/reasons';
import { TRANSISTOR } from '../../link/examples';
import { divideByP0 } from '../../math/point';
import { deviceOf } from '../../network/amplifier/device';
import { excessNoise } from '../../network/noise/noise';
import type { Analysis } from '../../network/analysis/analysis';
import { adding, relabelled, without } from '../../scene/lessons/edits';
import { cutThroughShares, noiseShares, noiseSlice, noiseWay } from '../../scene/lessons/space';
import { sliceMark } from '../../scene/slice';
import { gainText } from '../../text/amplifier-text';
import { fixed } from '../../text/display';
import { tex, type Page } from './page';

const VIEW =
  'f=4G&lead=sphere&panel=closed&layers=no-circles,no-fixed,no-paths,no-impedance,noise-point';
const NOISE_ALONE = [
  without(/^(load|input|output|source|noise-radius)$/),
  relabelled({ noise: 'noise point' }),
];

function report(analysis: Analysis): string {
  const { noise, source } = deviceOf(analysis, null);
  if (isReason(noise)) return reasonText({ why: 'unknown noise', cause: noise });
  const { vector } = noise;
  const excess = excessNoise(vector, source);
  const figure = `The noise figure is ${gainText(excess === null ? null : 1 + excess)}`;
  if (vector[3] === 0) return `${figure}: there is no noise, and so no point.`;
  return `${figure}, and the noise point is ${fixed(Math.hypot(...divideByP0(vector)), 3)} from the centre.`;
}

export const pages: readonly Page[] = [
  {
    title: 'A resistor’s noise is a point',
    link: `${VIEW}&cam=-62:16:0&e=series-r:r=25`,
    edits: [...NOISE_ALONE, relabelled({ noise: 'the resistor’s noise: all voltage, no current' })],
    text: tex`All the noise of a network can be put as one noise voltage and one noise current at its input. Like any voltage and current, they have a place on the sphere. A series resistor makes a voltage and no current. Voltage without current is the place of the open circuit, so this noise point is the top. The noise figure says by how much the noise spoils a signal.`,
    live: report,
    invitation:
      'Raise R. The noise figure grows, but the point stays: it shows the kind of noise, not the amount.',
    control: 'Series resistor',
  },
  {
    title: 'Parts without loss only move it',
    link: `${VIEW}&cam=-62:16:0&e=line:deg=35&e=series-r:r=25`,
    edits: [...NOISE_ALONE, adding(noiseWay)],
    text: 'Seen through a line, the same resistor gives both a voltage and a current. They come from one cause, so they keep in step, as a signal’s do. The point has moved, but it is still on the surface.',
    live: report,
    invitation: 'Slide the line’s length, and watch the point run round the sphere.',
    control: 'Line',
  },
  {
    title: 'Two causes meet inside',
    link: `${VIEW}&cam=-60:12:0&zoom=0.78&e=series-r:r=20&e=shunt-r:r=80`,
    edits: [
      ...NOISE_ALONE,
      relabelled({ noise: 'both together: inside' }),
      adding((a) => [
        sliceMark({ normal: [0, 1, 0], offset: 0 }, 'a cut through the centre'),
        ...noiseShares(a, ['series resistor', 'shunt resistor']),
      ]),
    ],
    text: 'Each of two resistors has its own point on the surface. Their noises are independent, so they add as powers, and the point of both is the weighted mean of the two. That lies on the straight line between them, inside the sphere. The deeper a point, the less its voltage and current keep in step.',
    live: report,
    invitation:
      'Make the shunt resistor larger. It then adds less noise, and the point moves up towards the other’s.',
    control: 'Shunt resistor',
  },
  {
    title: 'Equal noise is a slice',
    link: `${VIEW},noise&figures=1&cam=-4:16:0&zoom=0.8&source=45+8j&${TRANSISTOR}`,
    edits: [
      without(/^(load|input|output|noise|noise-radius)$/),
      relabelled({ 'noise-optimum': 'quietest source' }),
      adding(noiseSlice),
    ],
    text: tex`How much of a transistor’s noise counts depends on the source that feeds it. With the source at $(x, y, z)$ and the noise point at $(p_x, p_y, p_z)$, the noise figure as a plain ratio, $F$, is one linear term over another; $N$ is the amount of noise. The transistor’s card holds its data sheet. So all sources of equal noise lie in one plane, which cuts a circle: the noise circle of data sheets.`,
    formula: tex`F = 1 + 2N\,\frac{1 + p_x x + p_y y - p_z z}{x}`,
    live: report,
    invitation:
      'Drag the triangle towards the quietest source. The plane slides out until it only touches, at 1.6 dB.',
    control: 'Input',
  },
  {
    title: 'Gain shields what follows it',
    link: `${VIEW}&cam=-22:-14:0&zoom=0.72&e=attenuator:db=1&${TRANSISTOR}&${TRANSISTOR}`,
    edits: [
      ...NOISE_ALONE,
      relabelled({ noise: 'the whole chain: their mean' }),
      adding((a) => noiseShares(a, ['attenuator', 'first transistor', 'second transistor'])),
      cutThroughShares,
    ],
    text: 'Each stage’s noise is carried to the input by the 4×4 matrix of all that stands before it, and there they add. Gain in front shrinks a stage’s share, and loss in front enlarges it. So the second of two equal transistors counts for less. The textbook rule for this, Friis’s formula, here holds for any mismatch.',
    live: report,
    invitation:
      'Raise the attenuator’s loss, and watch the noise figure follow it, decibel for decibel.',
    control: 'Attenuator',
  },
];

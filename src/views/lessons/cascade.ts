import { PAPER_NETWORK } from '../../link/examples';
import { cascadeDistance } from '../../math/circle-method';
import { abs } from '../../math/complex';
import { nodePoint, type Analysis } from '../../network/analysis/analysis';
import { splitAt } from '../../network/analysis/split';
import { adding, changed, relabelled, without } from '../../scene/lessons/edits';
import { arrowMarks, centreShifts, rimMark } from '../../scene/lessons/plane';
import type { Mark } from '../../scene/marks';
import { lengthText, placeText } from '../../text/plane-text';
import { ENDS, place, tex, type Page } from './page';

const VIEW = 'construct=cascade&layers=no-paths,no-impedance,no-outside';
const PAPER = `${PAPER_NETWORK}&${PAPER_NETWORK}&${VIEW}`;

/** A network without loss, by the sizes and angles of its a and c. */
const lossless = (a: number, c: number, alpha: number, gamma: number) =>
  `e=gamma-map:a=${a}@${alpha},b=${c}@${-gamma},c=${c}@${gamma},d=${a}@${-alpha}`;
const UNEQUAL = `load=9.4+13j&${lossless(2.125, 1.875, 50, 100)}&${lossless(5 / 3, 4 / 3, 50, -20)}&frame=-0.12:0.27:1.85&panel=closed&${VIEW},no-fixed`;

const RIM = adding(() => rimMark('rim of the Smith chart'));

/** Without loss there is no third step, so its point lies on the second's. */
const TWO_STEPS = [
  RIM,
  without(/^(ray-|centres|way-2|step-[356]$|distance)/),
  relabelled({ 'step-1': '', 'step-2': '', 'step-4': '' }),
  changed(/^way-0/, { label: 'invert', isDirected: true }),
  changed(/^way-1/, { label: 'reflect', isDirected: true }),
];
const RESULTANT = /^(direct|inverse)(-centre)?$/;
const between = (a: Analysis): Mark[] => [
  { kind: 'point', id: 'between', role: 'step', label: 'between them', at: nodePoint(a, 1) },
];
const betweenText = (a: Analysis) =>
  `Between the networks, Γ = ${place('gamma', nodePoint(a, 1), a)}.`;
const inputText = (a: Analysis) =>
  `Γ = ${place('gamma', a.load, a)} comes out as Γ′ = ${place('gamma', a.input, a)}.`;

function resultantText(a: Analysis): string {
  const { first, second, resultant } = splitAt(a, null, 'gamma') ?? {};
  if (!first || !second || !resultant) return 'As it stands, there are no circles to combine.';
  const [d, direct, inverse] = [
    cascadeDistance(first, second),
    resultant.direct,
    resultant.inverse,
  ].map((w) => placeText('gamma', w, 1));
  return `D = ${d} gives O_d = ${direct}, O_i = ${inverse} and radius ${lengthText('gamma', abs(resultant.r), 1)}.`;
}

export const pages: readonly Page[] = [
  {
    title: 'Bolinder’s example',
    link: `load=50&${PAPER},no-fixed&frame=0.35:0.6:1.85&panel=construction&step=0`,
    edits: [
      without(/^(direct|inverse)(2|1-centre|2-centre|-centre)?$|^distance/),
      RIM,
      relabelled({ direct1: 'C_d of each', inverse1: 'C_i of each' }),
      adding((a) => [
        ...arrowMarks('gamma', a.load, nodePoint(a, 1), 'network 2', 1),
        ...arrowMarks('gamma', nodePoint(a, 1), a.input, 'network 1', 0),
        ...between(a),
      ]),
    ],
    text: tex`E. F. Bolinder was a Swedish engineer who worked out this geometry at MIT in the 1950s. “The paper”, in this app, is his short report “Microwave Theory”. It asks: if two networks stand in a row, a cascade, what are the isometric circles of the whole? His example is two copies of the network below. Network 2 is at the load, and network 1 at the input. The table has his results, which the next steps explain.`,
    formula: tex`\Gamma' = \frac{\sqrt2\,e^{j60^\circ}\,\Gamma + e^{-j30^\circ}}{e^{j30^\circ}\,\Gamma + \sqrt2\,e^{-j60^\circ}}`,
    live: inputText,
    invitation: 'Drag the load. It goes through network 2, and then through network 1.',
    control: 'Load',
    hasTable: true,
  },
  {
    title: 'Through the network at the load',
    link: `${UNEQUAL}&step=3`,
    edits: [
      ...TWO_STEPS,
      without(RESULTANT),
      without(/^(direct1|inverse1|input)/),
      adding(between),
    ],
    text: tex`Equal networks share one pair of circles, which hides who does what. So take two unequal ones. The load meets network 2 first: invert it in $C_{d2}$, and reflect it in the mirror between $C_{d2}$ and $C_{i2}$. Neither network has loss, so there is no rotation.`,
    live: betweenText,
    invitation: 'Drag the load, and watch both steps follow.',
    control: 'Load',
  },
  {
    title: 'And through the other',
    link: `${UNEQUAL}&step=6`,
    edits: [
      ...TWO_STEPS,
      without(RESULTANT),
      without(/^(direct2|inverse2|way-.-1|step-[12])/),
      changed(/^load$/, { isFaint: true }),
      adding(between),
    ],
    text: tex`That point is the load of network 1. The same two steps with its own circles, $C_{d1}$ and $C_{i1}$, lead on to the input. That makes four steps for every load.`,
    live: inputText,
    invitation: 'Drag the load again.',
    control: 'Load',
  },
  {
    title: 'One distance joins them',
    link: `${UNEQUAL}&step=0`,
    edits: [
      without(ENDS),
      RIM,
      adding(centreShifts),
      without(/^(direct2|inverse1)$/),
      changed(RESULTANT, { isFaint: false }),
      relabelled({ direct: 'C_d of the whole', inverse: 'C_i of the whole' }),
      changed(/^(direct1|inverse2)$/, { isFaint: true }),
      changed(/-centre$/, { isFaint: false, isMinor: false }),
      changed(/^distance$/, { isDirected: true }),
    ],
    text: tex`Two of the four circles face the joint: $C_{i2}$, where network 2 delivers, and $C_{d1}$, where network 1 takes over. The complex distance $D$ between their centres is all that is needed for the circles of the whole. It shifts the other two centres, as the red arrows show. Here $r$ is the complex number $1/c$, whose size is the radius.`,
    formula: tex`\begin{aligned} D &= O_{i2} - O_{d1} \\ O_d &= O_{d2} + r_2^2/D \\ O_i &= O_{i1} - r_1^2/D \\ r &= r_1 r_2/D \end{aligned}`,
    live: resultantText,
    invitation:
      'Swap the two networks, with “Move towards the load” in the first card’s menu. D then joins the other two circles.',
    control: 'Γ map 1',
  },
  {
    title: 'One pair of circles for both',
    link: `${UNEQUAL}&route=resultant`,
    edits: [
      ...TWO_STEPS,
      without(/^(direct|inverse)[12]/),
      relabelled({ direct: 'C_d of the whole', inverse: 'C_i of the whole' }),
    ],
    text: 'These are the circles that D gave. One inversion and one reflection now take the same load to the same input as the four steps did. Any number of networks can be joined in this way, two at a time.',
    live: inputText,
    invitation: 'Drag the load. The second step always ends on the input.',
    control: 'Load',
  },
  {
    title: 'Back to Bolinder’s example',
    link: `load=14+22j&${PAPER}&frame=0.3:0.5:1.6&panel=closed&route=resultant`,
    edits: [
      ...TWO_STEPS,
      without(/^(direct|inverse)([12]|-centre)/),
      adding((a) => arrowMarks('gamma', a.input, a.load, 'the same network takes it back', 1)),
      relabelled({
        direct: 'C_d and C_i of the whole',
        inverse: '',
        'fixed-0': 'fixed point',
        'fixed-1': 'fixed point',
      }),
    ],
    text: 'Each of his networks turns the sphere a quarter turn about the same two fixed points, so the whole makes a half turn. A half turn is its own way back. That is why its two circles are one, and the mirror runs through the fixed points.',
    live: (a) => `${inputText(a)} ${resultantText(a)}`,
    invitation: 'Drag the load to where the input is now. The input goes to where the load was.',
    control: 'Load',
  },
];

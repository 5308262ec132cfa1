import { PAPER_NETWORK } from '../../link/examples';
import { lengthText, placeText } from '../../text/plane-text';
import { cascadeDistance } from '../../math/circle-method';
import { abs } from '../../math/complex';
import { nodePoint, type Analysis } from '../../network/analysis';
import { splitAt } from '../../network/split';
import { place, type Page } from './page';

const { raw: tex } = String;
const PAIR = `load=50&${PAPER_NETWORK}&${PAPER_NETWORK}&frame=0.55:0.9:1.25&panel=construction`;
const CASCADE = `${PAIR}&construct=cascade&layers=no-paths,no-fixed`;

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
    title: 'Two equal lossless networks',
    link: `${CASCADE}&step=0`,
    text: tex`This is Bolinder’s own example: two copies of the network below, ended in a matched load, $\Gamma = 0$. Network 1 is at the input. They are equal, so their circles lie on one another; the thin circle belongs to the two together.`,
    formula: tex`\Gamma' = \frac{\sqrt2\,e^{j60^\circ}\,\Gamma + e^{-j30^\circ}}{e^{j30^\circ}\,\Gamma + \sqrt2\,e^{-j60^\circ}}`,
    live: (a) =>
      `Γ = ${place('gamma', a.load, a)} comes out as Γ′ = ${place('gamma', a.input, a)}.`,
    invitation:
      'Change the angle of a in the first network, to pull the two pairs of circles apart.',
  },
  {
    title: 'Through the network at the load',
    link: `${CASCADE}&step=3`,
    text: tex`The load meets network 2 first. Invert in $C_{d2}$ and reflect in the mirror. The trace is real, so the third step has no angle, and points 2 and 3 are one.`,
    live: (a) => `Between the networks, Γ = ${place('gamma', nodePoint(a, 1), a)}.`,
    invitation: 'Drag the load, and watch the three points follow.',
  },
  {
    title: 'And through the other',
    link: `${CASCADE}&step=6`,
    text: 'That point is the load of network 1. The same steps with its circles lead on to the input. This is Fig. XVII-2 of the paper.',
    live: (a) => `Six steps end on Γ′ = ${place('gamma', a.input, a)}.`,
    invitation: 'Press Play to see all six in turn.',
  },
  {
    title: 'One pair of circles for both',
    link: `${CASCADE}&route=resultant&step=0`,
    text: tex`The circles of the whole follow from those of the parts and one complex distance, $D = O_{i2} - O_{d1}$, drawn in green. Here $r = 1/c$ keeps its phase.`,
    formula: tex`\begin{aligned} O_d &= O_{d2} + r_2^2/D \\ O_i &= O_{i1} - r_1^2/D \\ r &= r_1 r_2/D \end{aligned}`,
    live: resultantText,
    invitation:
      'Change the angle of d in the first network. As D gets shorter, the resultant’s circles grow.',
  },
  {
    title: 'Through the resultant',
    link: `${PAIR}&construct=cascade&layers=no-paths&route=resultant&cam=25:30:0`,
    text: tex`One inversion and one reflection now reach the same point: Fig. XVII-3. Each network turns the sphere a quarter turn about the same fixed points. Two make a half turn, for which $a + d = 0$: the circles coincide, and the mirror runs through the fixed points.`,
    live: (a) => `Γ′ = ${place('gamma', a.input, a)}. The whole is ${a.geometry.class}.`,
    invitation: 'In the Input card, set Repeat to 2. Four quarter turns change nothing at all.',
    usesInput: true,
  },
];

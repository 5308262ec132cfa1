import { lorentzRelations } from '../../math/lorentz-relations';
import { toSphere } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { adding, changed, relabelled, without } from '../../scene/lessons/edits';
import { radii, staircase, turnAboutX } from '../../scene/lessons/space';
import { fixed } from '../../text/display';
import { FLOW_UNDIRECTED, listText, NO_INPUT, tex, type Page } from './page';

const SPHERE = 'f=100M&lead=sphere&layers=no-circles,no-impedance';
const BARE = `panel=closed&${SPHERE}`;
const entry = ({ powerMatrix }: Analysis, row: 0 | 1 | 2 | 3, column: 0 | 1 | 2 | 3) =>
  fixed(powerMatrix?.[row][column] ?? NaN, 3);

export const pages: readonly Page[] = [
  {
    title: 'A point is four numbers',
    link: `load=75+75j&${BARE},no-fixed&cam=-24:26:0&zoom=0.76`,
    edits: [NO_INPUT, adding(staircase)],
    text: tex`Take the voltage $v$ and the current $i$ at the load, scaled so that $Z_0 = 1$. They make four real numbers: $x$ is the power that the load takes, and $y$ the reactive power. Scale them so that $w = 1$, and the first three are the load’s place on the sphere.`,
    formula: tex`\begin{aligned} x + jy &= v\,i^* \\ z &= \tfrac12\left(|v|^2 - |i|^2\right) \\ w &= \tfrac12\left(|v|^2 + |i|^2\right) \end{aligned}`,
    live: (a) => `The load has (x, y, z, w) = ${listText([...toSphere(a.load), 1])}.`,
    invitation: 'Set the load’s X to 0. With no reactive power, the staircase loses its y step.',
    control: 'Load reactance',
  },
  {
    title: 'A turn is a cosine and a sine',
    link: `load=130+95j&e=line:deg=30&${BARE},no-fixed,flow&cam=0:0:0`,
    edits: [FLOW_UNDIRECTED, adding(turnAboutX)],
    beside: 'matrix',
    entries: ['yy', 'yz', 'zy', 'zz'],
    text: tex`A network makes the input’s four numbers, $x', y', z', w'$, from the load’s four, with sixteen factors: the 4×4 matrix. A 50 Ω line turns the sphere about $x$, by twice its own length. So it mixes only $y$ and $z$, and the four framed entries are that turn’s cosine and sine.`,
    live: (a) => `The cosine is ${entry(a, 1, 1)} and the sine ${entry(a, 2, 1)}.`,
    invitation:
      'Slide the line’s length to 45°. The sphere has made a quarter turn, and the cosine is 0.',
    control: 'Line',
  },
  {
    title: 'A push shows in the corner',
    link: `load=20-20j&e=transformer:n=2&${BARE},flow&cam=-66:10:0`,
    edits: [
      without(/^axis$/),
      relabelled({
        'fixed-0': 'pushed towards here',
        'fixed-1': 'away from here',
        'path-0': 'transformer',
      }),
      changed(/^fixed/, { role: 'node' }),
    ],
    beside: 'matrix',
    entries: ['ww'],
    text: tex`A transformer turns nothing. It pushes every point along $z$, from the short towards the open, and so mixes $z$ with $w$. The framed entry in the lower right corner, $w'$ from $w$, measures any push: it is 1 when the sphere only turns, and grows the harder points are crowded to one side.`,
    live: (a) => `The corner entry is ${entry(a, 3, 3)}.`,
    invitation: 'Slide n down to 1, and the corner entry is 1. Go on, and the push is downwards.',
    control: 'Transformer',
  },
  {
    title: 'The top row is the power',
    link: `load=8-45j&e=attenuator:db=3&${BARE},no-fixed,image&cam=-52:10:0`,
    edits: [relabelled({ 'image-rim': 'inputs of all passive loads', 'path-0': 'takes power' })],
    beside: 'matrix',
    entries: ['xx', 'xy', 'xz', 'xw'],
    text: tex`The top row gives $x'$, the power that goes in. Without loss that equals $x$, so the row was $(1, 0, 0, 0)$ in the last two steps. An attenuator takes power even when the load takes none. That is its entry under $w$, and on the sphere it pulls all the passive loads towards $Z_0$.`,
    live: (a) => `The top row is ${listText(a.powerMatrix?.[0])}.`,
    invitation: 'Turn the attenuator down to 0 dB, and watch the row and the green patch.',
    control: 'Attenuator',
  },
  {
    title: 'Sixteen entries, ten relations',
    link: `load=12-30j&e=shunt-c:c=12p&e=series-l:l=110n&e=series-r:r=15&${BARE},no-fixed&cam=-14:10:0&method=impedance`,
    edits: [adding(radii), relabelled({ 'path-0': '', 'path-1': '', 'path-2': '' })],
    entries: ['xw', 'yw', 'zw', 'ww'],
    beside: 'matrix',
    text: tex`Parts in a row multiply their matrices, and then every entry is in use. But points of the sphere must stay on it, so the sum below must stay 0. That ties the sixteen entries by ten relations and leaves six free: three for a turn and three for a push. One of the ten is that the same sum over the framed column is −1. Relativity has the same rule, and calls such a matrix a Lorentz transformation.`,
    formula: tex`x^2 + y^2 + z^2 - w^2 = 0`,
    live({ impedanceMatrix: l }) {
      if (!l) return 'This network has no such matrix.';
      const [x, y, z, w] = l.map((row) => fixed(Math.abs(row[3]), 3));
      return `${x}² + ${y}² + ${z}² − ${w}² = ${fixed(lorentzRelations(l).at(-1)!.value, 3)}`;
    },
    invitation:
      'Slide C. The entries change, but the sum stays, and the input keeps to the sphere.',
    control: 'Shunt capacitor',
  },
  {
    title: 'Opticians know it already',
    link: `load=8-45j&e=line:deg=60&e=attenuator:db=2.5&${BARE},flow,no-paths&cam=-30:14:0`,
    edits: [
      without(/^(load|input|axis|fixed-1)$/),
      relabelled({ 'fixed-0': 'in optics: the light that a polariser passes' }),
      changed(/^fixed/, { role: 'node' }),
    ],
    beside: 'matrix',
    entries: ['yy', 'yz', 'zy', 'zz', 'xx', 'xw', 'wx', 'ww'],
    text: tex`A line and an attenuator turn and push at once, each in its own four entries, and so make a spiral. Read $v$ and $i$ as the two components of a light wave, and this is polarisation optics: the four numbers are the Stokes vector, the matrix is Mueller’s and the sphere Poincaré’s. The line is a wave plate, which delays one component, and the attenuator a partial polariser, which dims one.`,
    live: (a) => `The corner entry, which measures the push, is ${entry(a, 3, 3)}.`,
    invitation: 'Turn the attenuator down to 0 dB, and the spirals close into circles.',
    control: 'Attenuator',
  },
];

import { fixed, scientific, significant } from '../../text/display';
import { lorentzResidual } from '../../math/lorentz';
import { powerRoad } from '../../scene/constructions/roads';
import { place, type Page } from './page';

const { raw: tex } = String;
const ROADS =
  'panel=construction&construct=roads&lead=sphere&cam=-50:20:0&layers=no-circles,no-fixed';
const MATCH = 'f=100M&load=25-45j&e=shunt-c:c=20p&e=series-l:l=130n';
const list = (values: readonly number[] | null) =>
  values ? `(${values.map((value) => fixed(value, 3)).join(', ')})` : 'not defined';

export const pages: readonly Page[] = [
  {
    title: 'Four numbers from v and i',
    link: `${MATCH}&${ROADS},no-paths`,
    text: tex`Take the voltage and current at the load, scaled so that $Z_0 = 1$. They make four real numbers. $P_1$ is the active power and $P_2$ the reactive power. Divide the first three by $P_0$, and you have the load’s place on the sphere: follow the dashed staircase.`,
    formula: tex`\begin{aligned} P_1 + jP_2 &= v\,i^* \\ P_3,\ P_0 &= \tfrac12\left(|v|^2 \mp |i|^2\right) \end{aligned}`,
    live: (a) => `At the load, P = ${list(powerRoad(a).atLoad)}.`,
    invitation: 'Set the load’s X to 0. With no reactive power, the staircase loses its y step.',
  },
  {
    title: 'The network is one real matrix',
    link: `${MATCH}&${ROADS}`,
    text: tex`The input’s $v$ and $i$ are linear in the load’s, so its four numbers are linear in the load’s four. That gives the real 4×4 matrix $L$, whose $x, y, z, w$ stand for $P_1, P_2, P_3, P_0$. The road through impedances and the road through powers end on the same point: compare the last two rows under the sphere.`,
    formula: tex`P' = L\,P`,
    live: (a) => `P′ ÷ P₀′ = ${list(powerRoad(a).landing)}, which is ${place('z', a.input, a)}.`,
    invitation: 'Point at an entry of the matrix to see its formula in a, b, c and d.',
  },
  {
    title: 'The first row is the power balance',
    link: `${MATCH}&e=series-r:r=15&${ROADS}`,
    text: tex`The top row says how much active power goes in. A lossless network passes on all of it, so that row is $(1, 0, 0, 0)$. The resistor here adds the terms that give its own $|i|^2 R$.`,
    live(a) {
      const { atLoad, atInput } = powerRoad(a);
      return `The top row is ${list(a.powerMatrix?.[0] ?? null)}: ${significant(atInput?.[0] ?? NaN, 3)} goes in for ${significant(atLoad[0], 3)} in the load.`;
    },
    invitation: 'Slide the resistor to 0 Ω, and then below it.',
  },
  {
    title: 'Sixteen entries, ten relations',
    link: `${MATCH}&e=series-r:r=15&${ROADS}&method=impedance`,
    text: tex`Points of the sphere must stay on it, so $L$ keeps $P_1^2 + P_2^2 + P_3^2 - P_0^2$ at zero. That is the rule of a Lorentz transformation in relativity. It ties the sixteen entries by ten relations and leaves six free: the three complex numbers of a reciprocal two-port.`,
    formula: tex`L^{\mathsf T} \eta\, L = \eta = \operatorname{diag}(1, 1, 1, -1)`,
    live: (a) =>
      a.impedanceMatrix
        ? `The worst of the ten is off by ${scientific(lorentzResidual(a.impedanceMatrix), 2)}.`
        : 'This network has no such matrix.',
    invitation:
      'Open “The ten relations” under the sphere, and move any slider. The entries change; the sums do not.',
  },
  {
    title: 'Opticians know it already',
    link: 'f=100M&load=25-45j&e=line:deg=45&e=attenuator:db=0&lead=sphere&panel=closed&cam=-50:20:0&layers=no-circles,flow',
    text: tex`Read $v$ and $i$ as two components of a light wave. Then $P$ is the Stokes vector, $L$ is the Mueller matrix and this is the Poincaré sphere. A matched line is a wave plate: it turns the sphere. An attenuator is a partial polariser: it pulls everything towards one pole. Partly polarised light lies inside the sphere, and so does noise.`,
    live: (a) =>
      `The corner entry of L is ${significant(a.powerMatrix?.[3][3] ?? NaN)}; it is 1 for a pure rotation.`,
    invitation: 'Raise the attenuator’s loss, and see the circles open into spirals.',
  },
];

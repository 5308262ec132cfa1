import { shortQuantity } from '../../text/display';
import type { Analysis } from '../../network/analysis';
import { cycleStage } from '../../network/cycle';
import { place, type Page } from './page';

const { raw: tex } = String;
const section = (r2: string, view = 'cam=figure', phi = 0) =>
  `load=short&e=l-section:r1=80,r2=${r2},phi=${phi}&plane=z&zframe=0.8:0:1.9&panel=construction&construct=cycle&layers=no-circles,no-paths&zoom=0.78&${view}&lead=sphere`;

function live(a: Analysis): string {
  const stage = cycleStage(a, null);
  if (!stage) return 'The L-section is gone. Undo brings it back.';
  const points = a.geometry.fixedPoints.map((point) => place('z', point, a)).join(' and ');
  return `R₂ = ${shortQuantity(stage.element.values.r2, 'Ω')}: ${a.geometry.class}${points && `, fixed at ${points}`}.`;
}

export const pages: readonly Page[] = [
  {
    title: 'Two resistors, every class',
    link: section('30').replace('&lead=sphere', ''),
    text: tex`Put $R_1$ in series and $R_2$ in shunt, and let $R_2$ take any value, negative too. The trace is real, so the map never spirals. Its fixed points keep to the two dashed lines: the real axis, and $R = R_1/2$.`,
    formula: tex`Z_{\text{fixed}} = \tfrac12\left(R_1 \pm \sqrt{R_1^2 + 4R_1R_2}\right)`,
    live,
    invitation: 'Press Play under the chart, and follow the fixed points round.',
  },
  {
    title: 'Hyperbolic: the line cuts',
    link: section('-8'),
    text: tex`Seen along $y$, the line $R = R_1/2$ is the chord $L_\infty$. The tangents at its ends meet in $P$. The fixed points are where a line $L_1$ through $P$ cuts the outline, and $R_2$ only turns that line about $P$. Its own pole, $P_2$, slides along $L_\infty$.`,
    live,
    invitation: 'Drag L₁ about P, and watch R₂ change in the editor.',
  },
  {
    title: 'Parabolic: the line touches',
    link: section('-20'),
    text: tex`At $R_2 = -R_1/4$ the line is a tangent. The two fixed points have met, at $R_1/2$, and $P_2$ has reached the outline at the same place. The trace is $-2$.`,
    formula: tex`a + d = 2 + R_1/R_2`,
    live,
    invitation: 'Select the slider under the sphere, and step to each side with the arrow keys.',
  },
  {
    title: 'Elliptic: the line misses',
    link: section('-45', 'cam=-62:16:0'),
    text: tex`Now $L_1$ passes outside, and $P_2$ is inside the sphere. The fixed points have left the figure’s plane: they lie straight in front of and behind $P_2$, on the polar of $L_1$. The network turns the sphere about that axis.`,
    live,
    invitation: 'Choose the xz camera. Both fixed points hide behind P₂.',
  },
  {
    title: 'Parabolic again, and home',
    link: section('inf'),
    text: tex`At $R_2 = \pm\infty$ the line touches at the open circuit; beyond that it cuts again. The paper’s text, as we have it, differs from its own equation in three places. It puts this case at $R_2 = 0$, where $G_2 = 0$ is right. It gives the line as $R = -R_1/4$, not $R_1/2$. And it compares the trace with 2, where the magnitude counts.`,
    live,
    invitation:
      'Take R₂ to a small negative value: the trace is below −2, and the map is hyperbolic.',
  },
  {
    title: 'Reactances: the same, turned',
    link: section('-8', 'cam=-60:18:0', 55),
    text: tex`Give both arms the angle $\varphi$, and the whole figure turns about $z$. At $90^\circ$ the arms are reactances and the figure lies in $yz$. The cycle is then the familiar one of a filter: stop band, band edge, pass band.`,
    formula: tex`Z_1 = R_1 e^{j\varphi}, \quad Z_2 = R_2 e^{j\varphi}`,
    live,
    invitation: 'Tick “Camera follows φ”, and slide φ to 90°.',
  },
];

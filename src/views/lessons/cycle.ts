import type { Analysis } from '../../network/analysis/analysis';
import { cycleStage } from '../../network/analysis/cycle-stage';
import { adding, changed, relabelled, without } from '../../scene/lessons/edits';
import { figureSheet, pencilMarks } from '../../scene/lessons/space';
import { shortQuantity } from '../../text/display';
import { ENDS, place, tex, type Page } from './page';

const section = (r2: string, camera = 'figure', phi = 0) =>
  `load=short&e=l-section:r1=80,r2=${r2},phi=${phi}&plane=z&zframe=0.8:0:1.9&vary=1.r2:-160:160:641&plot=s21&construct=cycle&zoom=0.7&cam=${camera}&layers=fixed-locus,no-locus,no-circles,no-paths`;
const onSphere = (...given: Parameters<typeof section>) =>
  `${section(...given)},no-impedance&lead=sphere`;
const CYCLE = 'Sweep cursor';

/** Which of the two attracts is not this lesson's subject. */
const FIXED_POINTS = [
  without(ENDS),
  changed(/^fixed-\d/, { role: 'fixed', label: 'fixed point' }),
  relabelled({
    'turning-grip': 'line L₁',
    'turning-pole': 'P₂: pole of L₁',
    'limit-line': 'L_∞: polar of P',
  }),
];
const hiding = (ids: string) => [...FIXED_POINTS, without(new RegExp(`^(fixed-locus-.|${ids})$`))];

const told = (withClass: boolean) => (a: Analysis) => {
  const stage = cycleStage(a, null);
  if (!stage) return 'The L-section is gone. Undo brings it back.';
  const points = a.geometry.fixedPoints.map((point) => place('z', point, a)).join(' and ');
  const facts = [withClass && a.geometry.class, points && `fixed at ${points}`].filter(Boolean);
  return `R₂ = ${shortQuantity(stage.element.values.r2, 'Ω')}: ${facts.join(', ') || 'no fixed points'}.`;
};

export const pages: readonly Page[] = [
  {
    title: 'Two resistors, two fixed points',
    link: section('30'),
    edits: FIXED_POINTS,
    text: tex`Put $R_1$ in series and $R_2$ in shunt. Two loads come out of this network unchanged: its fixed points. Now sweep $R_2$, through negative values too. The fixed points run together along one dashed line, meet, and part along the other. The strip under the plot names the class on the way. They never make a spiral, which is what nonloxodromic means.`,
    formula: tex`Z_{\text{fixed}} = \tfrac12\left(R_1 \pm \sqrt{R_1^2 + 4R_1R_2}\right)`,
    live: told(false),
    invitation: 'Press Play under the plot, and follow the two crosses.',
    control: CYCLE,
  },
  {
    title: 'A line and its pole',
    link: onSphere('-8'),
    edits: [
      ...hiding('axis|tangents|limit-line|pivot'),
      relabelled({ 'turning-pole': 'pole of the line', 'turning-grip': 'line L₁: drag it here' }),
    ],
    text: tex`Seen from the side, the sphere is a circle, and both fixed points are on it. Draw the line $L_1$ through them. At each of them, draw the tangent: the line that only touches the circle. The two tangents meet in one point, called the pole of the line. The line is called the polar of that point, and each fixes the other.`,
    live: told(false),
    invitation:
      'Drag the dot on the line. The nearer the line is to the edge, the nearer its pole comes.',
    control: CYCLE,
  },
  {
    title: 'The line turns about one point',
    link: onSphere('-8'),
    edits: [
      ...hiding('axis|tangents|limit-line|turning-pole|turning-tangents'),
      adding(pencilMarks),
    ],
    text: tex`Here is $L_1$ for four other values of $R_2$. All of them pass through one point, $P$, which depends on $R_1$ alone. So $R_2$ does just one thing: it turns the line about $P$.`,
    live: told(false),
    invitation: 'Drag in the plot, and lay L₁ on each dashed line in turn.',
    control: CYCLE,
  },
  {
    title: 'So its pole slides along a line',
    link: onSphere('-8'),
    edits: hiding('axis'),
    text: tex`$P$ has a polar too: draw its two tangents, and join the points where they touch. That line is $L_\infty$. Now the rule of poles and polars: if a line passes through a point, its pole lies on that point’s polar. $L_1$ always passes through $P$, so its pole, $P_2$, always lies on $L_\infty$.`,
    live: told(false),
    invitation: 'Turn L₁, and watch P₂ slide along the dashed blue line.',
    control: CYCLE,
  },
  {
    title: 'The line touches',
    link: onSphere('-20'),
    edits: [
      ...hiding('axis|tangents|turning-tangents'),
      relabelled({ 'fixed-0': 'one fixed point' }),
    ],
    text: tex`While $L_1$ cuts the circle, the network is called hyperbolic: it pushes points from one fixed point to the other. At $R_2 = -R_1/4$ the line only touches. The two fixed points have met, and $P_2$ has arrived at the same place. This border case is called parabolic.`,
    live: told(true),
    invitation: 'Choose the plot, and step to each side with the arrow keys.',
    control: CYCLE,
  },
  {
    title: 'The line misses',
    link: onSphere('-45', '-58:16:0').replace('&lead', ',flow&lead'),
    edits: [
      ...FIXED_POINTS,
      without(/^(axis|tangents|fixed-locus-.|limit-line)$/),
      relabelled({ polar: 'axis' }),
    ],
    text: tex`Now $L_1$ passes outside, and $P_2$ has slid into the sphere. We have turned the sphere a little to see where the fixed points went: straight in front of $P_2$, and straight behind it. The network turns the sphere about the axis through them, along the purple circles, and is called elliptic.`,
    live: told(true),
    invitation: 'Choose the xz camera. Both fixed points then hide at P₂.',
    control: 'Camera',
  },
  {
    title: 'It touches again, and is home',
    link: onSphere('inf'),
    edits: [
      ...hiding('axis|tangents|turning-tangents'),
      relabelled({ 'fixed-0': 'one fixed point' }),
    ],
    text: tex`As $R_2$ runs off to infinity, $P_2$ comes out at the top, and $L_1$ touches there. With no shunt arm the network is one series resistor, whose only fixed point is the open circuit. Past that, $R_2$ is positive and the line cuts again. The cycle is closed: hyperbolic, parabolic, elliptic, parabolic.`,
    live: told(true),
    invitation: 'Drag in the plot from right to left, for the whole cycle once more.',
    control: CYCLE,
  },
  {
    title: 'Reactances: the same, turned',
    link: onSphere('-8', '2:24:0', 60),
    edits: [
      ...hiding('axis|tangents|turning-tangents|limit-line|turning-pole'),
      adding(figureSheet),
    ],
    text: tex`Give both arms the angle $\varphi$, and the whole figure swings about the upright axis like a door. At $90^\circ$ the arms are reactances: with $R_2$ negative, an inductor and a capacitor. The cycle is then the one that every filter goes through: stop band, band edge, pass band.`,
    formula: tex`Z_1 = R_1 e^{j\varphi}, \quad Z_2 = R_2 e^{j\varphi}`,
    live: told(true),
    invitation: 'Slide φ down to 0°, and then up to 90°.',
    control: 'L-section angle φ',
  },
];

import { toSphere, type Plane } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { adding, relabelled, without } from '../../scene/lessons/edits';
import { waysOut } from '../../scene/lessons/plane';
import { FLOW_UNDIRECTED, listText, NO_INPUT, place, tex, type Page } from './page';

const PLAIN = 'f=100M&lead=sphere&layers=no-circles,no-fixed';
const wrap = (scrub: number, plane: Plane) =>
  `${PLAIN}&load=25+15j&e=series-l:l=100n&plane=${plane}&panel=construction&construct=wrap&scrub=${scrub}`;
const SCRUBBER = 'From the Z-plane to the Smith chart';
const INDUCTOR = relabelled({ 'path-0': 'inductor' });
const lamp = (label: string) => relabelled({ pole: 'lamp', 'load-image': label });

const endsText = (a: Analysis) =>
  `An inductor takes the load, ${place('z', a.load, a)}, to the input, ${place('z', a.input, a)}.`;

export const pages: readonly Page[] = [
  {
    title: 'The Z-plane has no end',
    link: wrap(0, 'z'),
    edits: [INDUCTOR, adding(waysOut)],
    text: tex`Plot an impedance $Z = R + jX$ with $R$ to the right and $X$ up: that is the Z-plane. The blue half is passive. The red half has negative resistance, as an oscillator does, and is called active. $Z_0$ is the reference, here 50 Ω. Only a piece fits on the screen, and the open circuit, at infinity, never will.`,
    live: endsText,
    invitation: 'Raise L until the input leaves the sheet.',
    control: 'Series inductor',
  },
  {
    title: 'Roll it up',
    link: wrap(0.23, 'z'),
    edits: [INDUCTOR],
    text: 'Bend the plane into a bowl, with the short circuit at the bottom. Ever larger impedances crowd towards the edge, and the edge closes in one point at the top: the open circuit. Straight lines become circles, and they still cross at right angles.',
    live: endsText,
    invitation: 'Move the slider under the picture to its middle, where the bowl has closed.',
    control: SCRUBBER,
  },
  {
    title: 'Every impedance has a place',
    link: `${PLAIN}&load=35-68j&panel=closed&cam=-58:16:0`,
    edits: [NO_INPUT],
    text: tex`This is the Riemann sphere. The open circuit is at the top and the short at the bottom, and $Z_0$ is in the middle of the passive half. The small axes name its directions: $x$ towards $Z_0$, $y$ towards the inductors, and $z$ up. What lies on the far side is drawn faintly.`,
    live: (a) =>
      `The load, ${place('z', a.load, a)}, is at (x, y, z) = ${listText(toSphere(a.load))}.`,
    invitation:
      'Slide R below zero, and the load crosses into the red half. Drag the sphere to turn it.',
    control: 'Load',
  },
  {
    title: 'Stereographic projection',
    link: `${PLAIN},no-impedance&load=42-62j&panel=closed&construct=projection&plane=z&cam=-112:24:0&zoom=0.6`,
    edits: [NO_INPUT, lamp('its shadow, Z'), relabelled({ load: 'load' })],
    text: 'A lamp ties the sphere to the plane. Lay the Z-plane through the equator, and put the lamp at the open circuit. Its ray through a point of the sphere meets the plane at that point’s impedance. Casting shadows from a point of the sphere itself is called stereographic projection.',
    formula: tex`\frac{Z}{Z_0} = \frac{x + jy}{1 - z}`,
    live: (a) => `The ray through the load lands on ${place('z', a.load, a)}.`,
    invitation:
      'Make R and X small. The load sinks under the plane, and its shadow falls inside the sphere.',
    control: 'Load',
  },
  {
    title: 'Another lamp casts the Smith chart',
    link: `${PLAIN},no-impedance&load=14-36j&panel=closed&construct=projection&cam=-122:0:90&zoom=0.8`,
    edits: [NO_INPUT, lamp('its shadow, Γ')],
    text: tex`Now turn the sphere so that $-Z_0$ is on top, and put the lamp there. The passive half hangs below like a bowl. Each ray to it crosses the plane inside the rim, and the grid that appears there is the Smith chart. Its coordinate is the reflection $\Gamma$, so it is also called the Γ-plane.`,
    formula: tex`\Gamma = \frac{z + jy}{1 + x}`,
    live: (a) => `The ray to the load crosses the plane at Γ = ${place('gamma', a.load, a)}.`,
    invitation: 'Slide R down to 0. The load climbs to the plane, and its shadow reaches the rim.',
    control: 'Load',
  },
  {
    title: 'One sphere, two charts',
    link: wrap(0.8, 'gamma'),
    edits: [INDUCTOR],
    text: tex`So open the sphere at $-Z_0$, and it unrolls as the Smith chart, with the active half outside its rim. The Z-plane and the Smith chart are one sphere, opened at two different points. The inductor’s straight path has become an arc.`,
    live: endsText,
    invitation:
      'Move the slider under the picture to its end, or press Play for the whole journey.',
    control: SCRUBBER,
  },
  {
    title: 'A cable turns the sphere',
    link: 'f=100M&load=25-45j&e=line:deg=50&lead=sphere&panel=closed&layers=no-circles,no-impedance,flow&cam=-58:-16:0',
    edits: [
      FLOW_UNDIRECTED,
      relabelled({ 'path-0': 'cable', 'fixed-0': 'fixed point', 'fixed-1': 'fixed point' }),
    ],
    text: tex`A 50 Ω cable moves every impedance at once, each along its own purple circle. On the sphere that is a plain rotation, about the axis from $Z_0$ to $-Z_0$. The two ends of the axis stay where they are: they are the cable’s fixed points.`,
    live: (a) => `The cable takes ${place('z', a.load, a)} to ${place('z', a.input, a)}.`,
    invitation:
      'Slide the cable’s length, in the card named Line. Then change the cable’s own impedance there, and the axis moves.',
    control: 'Line',
  },
  {
    title: 'Any network moves the whole sphere',
    link: 'f=100M&load=25-45j&e=attenuator:db=2&e=shunt-c:c=20p&e=series-l:l=56n&lead=sphere&panel=construction&construct=map&layers=no-circles,no-paths,no-fixed,no-impedance,image&cam=-18:8:0',
    edits: [without(/^carried$/), relabelled({ 'image-rim': 'inputs of all passive loads' })],
    text: 'Whatever is in it, a linear network takes circles to circles. The green grid is the passive half after this network has moved it: whatever passive load you connect, the input is somewhere inside. Loss, here that of an attenuator, shrinks that patch; parts without loss only bend its grid.',
    live: (a) => `A load of ${place('z', a.load, a)} arrives at ${place('z', a.input, a)}.`,
    invitation: 'Turn the attenuator down to 0 dB, and the patch fills the passive half again.',
    control: 'Attenuator',
  },
];

import { fixed } from '../../text/display';
import { toSphere, type Point } from '../../math/point';
import { place, type Page } from './page';

const { raw: tex } = String;
const LOAD = 'f=100M&load=35-68j&lead=sphere&panel=closed&layers=no-circles,no-fixed';
const coordinates = (point: Point) =>
  `(${toSphere(point)
    .map((part) => fixed(part, 3))
    .join(', ')})`;

export const pages: readonly Page[] = [
  {
    title: 'Every impedance has a place',
    link: LOAD,
    text: tex`A Smith chart has no room for negative resistance, and a plain $R$–$X$ plot has none for an open circuit. A sphere has room for both. The short is at the bottom, the open at the top and $Z_0$ on the right. The blue half is passive and the red half active.`,
    live: (a) => `The load, ${place('z', a.load, a)}, sits at ${coordinates(a.load)}.`,
    invitation: 'Slide the load’s R below zero, and watch the point cross into the red half.',
  },
  {
    title: 'From the top, the Z-plane',
    link: `${LOAD}&construct=projection&plane=z&cam=-20:24:0&zoom=0.66`,
    text: 'Lay the impedance plane through the equator and put a lamp at the open circuit: the pole of the projection. The ray through a point of the sphere meets the plane at its impedance. The lower half lands inside the equator and the upper half outside it.',
    formula: tex`\frac{Z}{Z_0} = \frac{x + jy}{1 - z}`,
    live: (a) => `The ray through the load lands on ${place('z', a.load, a)}.`,
    invitation: 'Make X large. The ray flattens as the load climbs towards the lamp.',
  },
  {
    title: 'From the side, the Smith chart',
    link: `${LOAD}&construct=projection&cam=-48:12:0&zoom=0.74`,
    text: tex`Now move the lamp to $-Z_0$ and stand the plane upright. The same sphere and the same grid cast the Smith chart: the passive half falls inside the rim, and $Z_0$ in the middle. The two charts differ only in where the lamp is.`,
    formula: tex`\Gamma = \frac{z + jy}{1 + x}`,
    live: (a) => `The same load is now Γ = ${place('gamma', a.load, a)}.`,
    invitation: 'Drag the sphere round until you face the sheet, and recognise the chart.',
  },
  {
    title: 'A line turns the sphere',
    link: 'f=100M&load=25-45j&e=line:deg=50&lead=sphere&panel=closed&layers=no-circles,flow&cam=-55:18:0',
    text: tex`A matched line turns the Smith chart about its centre. On the sphere that is a true rotation, about the axis from $Z_0$ to $-Z_0$. The two ends of the axis stay put: they are the network’s fixed points.`,
    live: (a) => `The line takes ${place('z', a.load, a)} to ${place('z', a.input, a)}.`,
    invitation: 'Change the line’s Z₀. The axis slides up or down, and the circles follow it.',
  },
  {
    title: 'Any network moves the whole sphere',
    link: 'f=100M&load=25-45j&e=attenuator:db=2&e=shunt-c:c=20p&e=series-l:l=56n&panel=construction&construct=map&layers=no-circles,no-paths,image&cam=-30:10:0',
    text: 'Whatever is inside it, a linear two-port takes circles to circles. The green grid is the Smith chart as it looks from the input: every passive load ends up inside it. Loss shrinks it; lossless parts only bend it.',
    formula: tex`Z' = \frac{aZ + b}{cZ + d}`,
    live: (a) => `This network is ${a.geometry.class}, and its input is ${place('z', a.input, a)}.`,
    invitation: 'Press Play under the chart, then turn the attenuator down to 0 dB.',
  },
];

import { shallow } from 'zustand/shallow';
import { complex, ONE } from '../../math/complex';
import { fromPlane } from '../../math/point';
import { nodePoint, type Analysis } from '../../network/analysis/analysis';
import { readoutOf } from '../../network/analysis/readout';
import {
  chartLandmarks,
  conductanceCircle,
  goalMark,
  lineThroughLoad,
  reflectionMarks,
} from '../../scene/lessons/chart';
import { adding, relabelled } from '../../scene/lessons/edits';
import { significant } from '../../text/display';
import { NO_INPUT, place, tex, type Page } from './page';

const chart = (layers = '') =>
  `f=100M&panel=closed&frame=0:0:1.18&units=ohms&layers=no-circles,no-fixed,no-outside${layers}`;
const loadText = (a: Analysis) => `The load is ${place('z', a.load, a)}.`;
const inputText = (a: Analysis) =>
  `The load is ${place('z', a.load, a)}, and the input ${place('z', a.input, a)}.`;

const TASK_LOAD = complex(20, -10);
const GOAL = 1.2;

const isTask = ({ design: { load, z0, elements }, stages }: Analysis) =>
  z0 === 50 &&
  shallow(load, TASK_LOAD) &&
  stages.length === 2 &&
  elements.map(({ kind }) => kind).join() === 'shunt-c,series-l';

const isMatched = (a: Analysis) => isTask(a) && (a.match.vswr ?? Infinity) < GOAL;

function coach(a: Analysis): string {
  const vswr = `VSWR ${significant(a.match.vswr ?? NaN, 3)}`;
  if (!isTask(a))
    return `${vswr}, but the task is these two parts and a load of 20 − j10 Ω. Undo brings them back.`;
  if (isMatched(a)) return `Matched: ${vswr}. You have designed an L match.`;
  const joint = readoutOf(nodePoint(a, 1), a.design).y;
  const input = readoutOf(a.input, a.design).y;
  const g = (joint?.re ?? Infinity) * a.design.z0;
  if (g > 1.1 || (joint?.im ?? 0) > 0)
    return `${vswr}. The inductor’s path stops short of the upper side of the dashed circle: more L.`;
  if (g < 0.9) return `${vswr}. The inductor’s path has gone past the dashed circle: less L.`;
  return `${vswr}. The inductor is right. Now ${(input?.im ?? 0) < 0 ? 'more' : 'less'} C.`;
}

export const pages: readonly Page[] = [
  {
    title: 'Every impedance is a point',
    link: `load=25+40j&${chart()}`,
    edits: [NO_INPUT, adding(chartLandmarks)],
    text: tex`An antenna, or any other load, has an impedance $R + jX$: a resistance $R$, which takes power, and a reactance $X$, which only stores energy and gives it back. The Smith chart has one point for each impedance. The short circuit is at the left and the open circuit at the right. In the middle is 50 Ω, which most transmitters and cables want to see.`,
    live: loadText,
    invitation: 'Drag the ring about the chart, and watch R and X in the Load card.',
    control: 'Load',
  },
  {
    title: 'Circles are resistance',
    link: `load=25+40j&${chart()}`,
    edits: [NO_INPUT, adding((a) => lineThroughLoad('resistance', a))],
    text: 'All impedances with one resistance lie on one circle. The numbers along the middle line name these circles. The larger the resistance, the smaller the circle; the rim of the chart is no resistance at all.',
    live: loadText,
    invitation: 'Slide X. The load runs round the blue circle and never leaves it.',
    control: 'Load reactance',
  },
  {
    title: 'Arcs are reactance',
    link: `load=25+40j&${chart()}`,
    edits: [NO_INPUT, adding((a) => lineThroughLoad('reactance', a))],
    text: 'All impedances with one reactance lie on one arc, named at the rim. The upper half has positive reactance, like an inductor, and the lower half negative, like a capacitor. To read any point, follow its circle and its arc.',
    live: loadText,
    invitation: 'Slide R upwards, and the load keeps to the blue arc. Then make X negative.',
    control: 'Load',
  },
  {
    title: 'Distance from the middle is mismatch',
    link: `load=25+40j&${chart()}`,
    edits: [NO_INPUT, adding(reflectionMarks)],
    text: tex`A load other than 50 Ω sends part of a wave back. That part is called the reflection, $\Gamma$, which is why the chart is also called the Γ-plane. Its size is the distance from the middle: 0 there, and 1 at the rim. Meters show it as the standing wave ratio, or VSWR: 1 is perfect, and under 2 is usually good enough. To match a load is to bring it to the middle.`,
    formula: tex`\text{VSWR} = \frac{1 + |\Gamma|}{1 - |\Gamma|}`,
    live: (a) => `${loadText(a)} Its VSWR is ${significant(a.match.vswr ?? NaN, 3)}.`,
    invitation: 'Drag the load inwards until the VSWR is under 2.',
    control: 'Load',
  },
  {
    title: 'A part in series follows a circle',
    link: `load=20-10j&e=series-l:l=90n&${chart()}`,
    edits: [
      adding((a) => lineThroughLoad('resistance', a)),
      relabelled({ 'path-0': 'series inductor' }),
    ],
    text: 'Put an inductor in series with the load. What the transmitter now sees is called the input. The inductor adds reactance and no resistance, so it carries the point clockwise along the load’s own circle.',
    live: inputText,
    invitation: 'Slide L. No value reaches the middle, since this circle does not pass through it.',
    control: 'Series inductor',
  },
  {
    title: 'A part in shunt follows a mirrored circle',
    link: `load=20+24.5j&e=shunt-c:c=25p&${chart(',no-impedance,admittance')}`,
    edits: [
      adding((a) => conductanceCircle(a.load, 'a shunt part’s circle')),
      relabelled({ 'path-0': 'shunt capacitor' }),
    ],
    text: 'A part in shunt lies across the load. It carries the point along a second set of circles, the mirror image of the first, which all meet at the short circuit. Their numbers are admittance, one over the impedance, so 50 Ω reads 20 mS. A capacitor goes clockwise. One of these circles passes through the middle, and this load is on it.',
    live: inputText,
    invitation: 'Raise C until the input is in the middle.',
    control: 'Shunt capacitor',
  },
  {
    title: 'Match it yourself',
    link: `load=20-10j&e=shunt-c:c=12p&e=series-l:l=28n&${chart()}`,
    edits: [
      adding(() => [
        ...conductanceCircle(fromPlane('z', ONE), 'this circle leads to the middle', 'aim'),
        goalMark(GOAL),
      ]),
      relabelled({ 'path-0': 'C', 'path-1': 'L' }),
    ],
    text: 'Two parts are enough, and the pair is called an L match. The series inductor takes the load up to the dashed circle. The shunt capacitor then takes it along that circle to the middle.',
    live: coach,
    isDone: isMatched,
    invitation: `Set L first and then C, until the VSWR is under ${GOAL}. The arrow keys move a slider in small steps.`,
    control: 'Series inductor',
  },
];

import { complex } from '../../math/complex';
import { hyperbolicDistance, isPassive } from '../../math/hyperbolic';
import type { Point } from '../../math/point';
import { analyse, type Analysis } from '../../network/analysis/analysis';
import { terminationPoint } from '../../network/circuit/design';
import { loadPoint } from '../../network/circuit/ports';
import { boundOf } from '../../network/problem/bound';
import { inEachState } from '../../network/sweep/states';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { rulerBetween } from '../../scene/answers/ruler';
import { adding, relabelled } from '../../scene/lessons/edits';
import type { Mark } from '../../scene/marks';
import { decibels, significant } from '../../text/display';
import { NO_INPUT, tex, type Page } from './page';

const VIEW =
  'panel=closed&frame=0:0:1.14&units=ohms&layers=no-circles,no-fixed,no-outside,no-locus';
const TWO = 'f=100M&load=15-25j&state=load=30-50j;name=wet';
const THREE = `${TWO}&state=load=32-18j;name=iced`;
const MATCH = 'e=shunt-c:c=20p&e=series-l:l=45n';

const centreOf = ({ design: { z0 } }: Analysis) => terminationPoint(complex(z0), z0);
const ruler = (id: string, from?: Point, to?: Point): Mark[] =>
  from && to && isPassive(from) && isPassive(to) ? [rulerBetween(id, from, to).mark] : [];
const apart = (from?: Point, to?: Point) =>
  from && to && isPassive(from) && isPassive(to)
    ? `${significant(Math.exp(hyperbolicDistance(from, to)), 3)}:1`
    : 'infinitely far';

const otherState = ({ design }: Analysis) =>
  design.states.length > 0 ? analyse(inEachState(design)[1]!) : undefined;

const toCentre = [NO_INPUT, adding((a) => ruler('ruler', a.load, centreOf(a)))];
const distanceText = (a: Analysis) => `The load and Z₀ are ${apart(a.load, centreOf(a))} apart.`;

/** Each further state's load. The design's own, the dry one, is always drawn. */
const otherLoads = adding(({ design }) =>
  design.states.map(({ name, load }): Mark => ({
    kind: 'point',
    id: `${name}-load`,
    role: 'node',
    label: `${name} load`,
    at: loadPoint(load, design),
  })),
);

const NAMED = relabelled({
  load: 'dry load',
  input: 'dry input',
  'state-1': 'wet input',
  'state-2': 'iced input',
});

const bothRulers = [
  NAMED,
  otherLoads,
  adding((a) => [
    ...ruler('loads', a.load, otherState(a)?.load),
    ...ruler('inputs', a.input, otherState(a)?.input),
  ]),
];

const bothText = (a: Analysis) =>
  `The loads are ${apart(a.load, otherState(a)?.load)} apart, and the inputs ${apart(a.input, otherState(a)?.input)}.`;

const worstLoss = ({ design }: Analysis) =>
  Math.max(...inEachState(design).map((own) => valueAt(QUANTITIES.lossDb, own, own.frequency)));

function boundLine(a: Analysis) {
  const bound = boundOf(a.design);
  return bound
    ? `The worst state loses ${decibels(worstLoss(a))}. The bound is ${decibels(bound.lossDb)}.`
    : 'The states are gone. Undo brings them back.';
}

export const pages: readonly Page[] = [
  {
    title: 'VSWR is a distance',
    link: `f=100M&load=15-25j&${VIEW}`,
    edits: toCentre,
    text: tex`The chart has a ruler of its own. The formula gives the distance $d$ between two impedances $Z_1$ and $Z_2$, whose resistances are $R_1$ and $R_2$. A load at the distance $d$ from the centre has the VSWR $e^d$, so any distance can be told as a VSWR, such as 3:1. Steps that look equal grow longer towards the rim, which is infinitely far. So the chart is a map of a surface that is curved like a saddle everywhere: the hyperbolic plane.`,
    formula: tex`\cosh d = 1 + \frac{|Z_1 - Z_2|^2}{2R_1R_2}`,
    live: distanceText,
    invitation: 'Drag the load towards the rim. You find this ruler under Layers.',
    control: 'Load',
  },
  {
    title: 'On the sphere it is straight',
    link: `${TWO}&${VIEW},no-bound&lead=sphere&cam=yz`,
    edits: [
      NO_INPUT,
      relabelled({ load: 'dry', 'state-1': 'wet' }),
      adding((a) => ruler('ruler', a.load, otherState(a)?.load)),
    ],
    text: 'Here is one antenna in two states, dry and wet. On the chart, the shortest way between two loads is an arc that would meet the rim at a right angle. Seen from the front of the sphere, the same way is a straight line.',
    live: (a) => `The two loads are ${apart(a.load, otherState(a)?.load)} apart.`,
    invitation: 'Move the load. Wherever it goes, the ruler stays straight.',
    control: 'Load',
  },
  {
    title: 'Lossless parts keep every distance',
    link: `${TWO}&${MATCH}&${VIEW},no-bound`,
    edits: bothRulers,
    text: 'A coil or a capacitor moves both loads, and they may look nearer or further apart. But measure: the distance stays. A lossless network moves the whole plane as one rigid piece. So if it matches one load exactly, the other has the VSWR that the ruler shows.',
    live: bothText,
    invitation: 'Slide L and C, and try to change the distance between the inputs.',
    control: 'Series inductor',
  },
  {
    title: 'Only loss brings them closer',
    link: `${TWO}&e=attenuator:db=1&${MATCH}&${VIEW},no-bound`,
    edits: bothRulers,
    text: 'An attenuator draws all loads towards the centre, so the VSWR looks better. But the antenna gets no more power for it: what the meter no longer shows has become heat.',
    live: bothText,
    invitation: 'Slide the attenuator’s loss.',
    control: 'Attenuator',
  },
  {
    title: 'So there is a best that can be done',
    link: `${THREE}&${MATCH}&${VIEW}`,
    edits: [NAMED, otherLoads],
    text: tex`Now the antenna may also be iced. Draw the smallest circle round all three loads, and call its radius $\rho$, by the chart’s own ruler. A network can move that circle, and the best is to put its centre on the match. No fixed, passive network, with any number of parts, loses less than this bound for the worst load. The loss counts all that does not reach the antenna, whether it is reflected or becomes heat. To do better, change the antenna or use a switch.`,
    formula: tex`\text{loss} \ge 20 \log \cosh \frac{\rho}{2}`,
    live: boundLine,
    isDone: (a) => worstLoss(a) < (boundOf(a.design)?.lossDb ?? -1) + 0.1,
    invitation: 'Slide L and C until the circle lies round the centre, within 0.1 dB of the bound.',
    control: 'Series inductor',
  },
];

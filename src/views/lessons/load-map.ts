import { complex } from '../../math/complex';
import type { Analysis } from '../../network/analysis/analysis';
import { MAP_QUANTITIES, type WholeMap } from '../../network/load-map/load-map';
import { adding, relabelled, without } from '../../scene/lessons/edits';
import { touchingLevel, trialLoads } from '../../scene/lessons/map';
import { efficiencySlice } from '../../scene/lessons/space';
import { mapValueText } from '../../text/map-text';
import { ANTENNA } from './antenna';
import { listText, NO_INPUT, place, tex, type Page } from './page';

const TUNER = 'f=7.1M&e=shunt-c:c=500p&e=series-l:l=0.93u,q=30';
const VIEW =
  'panel=closed&frame=0:0:1.14&units=ohms&layers=no-circles,no-fixed,no-paths,no-outside,no-locus';
const TYPED = `${TUNER}&load=20-16j&${VIEW}`;
const MAP = ',load-map';
const TRIALS = [
  complex(30, -5),
  complex(12, -30),
  complex(50, 0),
  complex(35, -55),
  complex(15, 15),
];

const valueText = (map: WholeMap, a: Analysis) =>
  mapValueText(map, MAP_QUANTITIES[map].valueAt(a, a.load));
const vswrText = (a: Analysis) =>
  `With a load of ${place('z', a.load, a)}, the transmitter sees a VSWR of ${valueText('vswr', a)}.`;

export const pages: readonly Page[] = [
  {
    title: 'A tuner’s question',
    link: TYPED,
    edits: [
      NO_INPUT,
      adding((a) => trialLoads(a, TRIALS)),
      relabelled({ load: 'the antenna now' }),
    ],
    text: 'This tuner, a capacitor and an inductor, matches one antenna. But an antenna changes with rain, wind and frequency. How far may it wander before the transmitter complains? We can try one load after another: each blue dot is a load, with the VSWR that the transmitter would see through the tuner.',
    live: vswrText,
    invitation: 'Drag the ring about, and feel for where the VSWR passes 2.',
    control: 'Load',
  },
  {
    title: 'Ask for all loads at once',
    link: TYPED + MAP,
    edits: [NO_INPUT],
    text: 'The load map shades every place by what would happen if the load were there. Darker is better. Loads that give the same VSWR lie on an exact circle, and the bold one holds every load that this tuner brings under 2, also written 2:1. You find the map under Layers.',
    live: vswrText,
    invitation: 'Slide L and C. To tune is to move the bold circle over the antenna.',
    control: 'Series inductor',
  },
  {
    title: 'Bandwidth is the way through it',
    link: `${TUNER}&load=file:${ANTENNA.id}&${VIEW}${MAP}`,
    data: ANTENNA,
    edits: [
      without(/^(input|map-(1\.5|3|5|10))$/),
      relabelled({ load: '', 'load-locus': 'the antenna over frequency' }),
    ],
    text: 'Over frequency the antenna draws a curve. It is usable from where that enters the bold circle to where it leaves. The ends of the thick stretch miss the circle a little, because the tuner changes with frequency too, and the map is for one frequency.',
    live: vswrText,
    invitation:
      'Slide the frequency to one end of the thick stretch. The circle meets it there exactly.',
    control: 'Input',
  },
  {
    title: 'The worst case needs no search',
    link: `${TUNER}&load=30-22j&${VIEW.replace('0:0:1.14', '-0.25:-0.3:0.72')}&within=1.8&about=load`,
    edits: [without(/^(input|map-)/), touchingLevel],
    text: 'Often all we know is that the load stays within some VSWR of what it should be. Those loads fill the dotted circle. The worst of them is where one of the map’s circles just touches it from outside, so the app can mark it at once, and the best one too.',
    live: vswrText,
    invitation:
      'In the map’s grey box, type another VSWR. Then choose “of Z₀”, for loads round 50 Ω.',
    control: 'Load map',
  },
  {
    title: 'A match is not all',
    link: `${TYPED}${MAP}&map=efficiency`,
    edits: [NO_INPUT, relabelled({ load: 'the antenna now' })],
    text: 'The inductor has some resistance, a thirtieth of its reactance, and gets warm. Efficiency is the share of the power going into the tuner that reaches the load. Its map looks quite different from the VSWR’s: a load of low resistance draws a large current through the inductor, and is fed badly however well it is matched.',
    live: (a) =>
      `A load of ${place('z', a.load, a)} is fed with an efficiency of ${valueText('efficiency', a)}.`,
    invitation: 'Slide the load’s R down to a few ohms, as a very short antenna has.',
    control: 'Load',
  },
  {
    title: 'It is the top row of the 4×4',
    link: `${TUNER}&load=9-16j&${VIEW},no-impedance&lead=sphere&cam=-66:14:0&zoom=0.72`,
    edits: [NO_INPUT, adding(efficiencySlice)],
    beside: 'matrix',
    entries: ['xx', 'xy', 'xz', 'xw'],
    text: tex`Why circles? A load at $(x, y, z)$ on the sphere takes the power $x$. The power that goes in is the top row of the 4×4 matrix, $m_1$ to $m_4$, times $(x, y, z, 1)$. For one efficiency $\eta$, the formula is the equation of a plane, and a plane cuts a sphere in a circle. The VSWR and the total loss are such ratios too.`,
    formula: tex`\eta = \frac{x}{m_1 x + m_2 y + m_3 z + m_4}`,
    live: (a) =>
      `The top row is ${listText(a.powerMatrix?.[0])}, and the efficiency ${valueText('efficiency', a)}.`,
    invitation: 'Slide the load’s R, and the plane follows it to another efficiency.',
    control: 'Load',
  },
];

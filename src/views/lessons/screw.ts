import type { Analysis } from '../../network/analysis/analysis';
import { screwOf } from '../../network/analysis/screw';
import { fixed } from '../../text/display';
import { without } from '../../scene/lessons/edits';
import { screwText } from '../../text/screw-text';
import { tex, type Page } from './page';

const view = (construction: string, camera = '-62:18:0') =>
  `panel=construction&construct=${construction}&lead=sphere&cam=${camera}&layers=no-circles,no-paths,no-impedance`;
const LINE = 'f=100M&load=4-60j&e=line:len=0.55,z0=50';
const LOSSY = `${LINE},loss=9,at=100M`;
const PLAYER = 'Share of the motion';
const edits = [without(/^(axis|joint-\d)$/)];
const live = ({ geometry, stages, design }: Analysis) => screwText(geometry, stages, design);

function withPitch(analysis: Analysis) {
  const { geometry, stages, design } = analysis;
  const gamma = geometry.motion && screwOf(geometry.motion, stages, design).gamma;
  const pitch = gamma && (2 * Math.PI * gamma.re) / Math.abs(gamma.im);
  return live(analysis) + (pitch && pitch < 1e3 ? ` Its pitch is ${fixed(pitch, 2)}.` : '');
}

export const pages: readonly Page[] = [
  {
    title: 'A line turns the ball',
    link: `${LINE}&${view('screw')}`,
    edits,
    text: 'A network moves the surface of the sphere, and the space inside moves with it. One line of that space stays in its place: the axis. It joins the two fixed points, which are the impedances that the network leaves as they are. A lossless cable only turns the ball about that axis, by twice its electrical length.',
    live,
    invitation: 'Press Play, and watch the arm swing the load round the axis.',
    control: PLAYER,
  },
  {
    title: 'Loss slides it along',
    link: `${LOSSY}&${view('screw')}`,
    edits,
    text: tex`With loss, the space also slides along the axis, towards the fixed point that attracts, which for a cable is its own impedance. A turn and a slide together are a screw, and its pitch is the slide for one whole turn. Almost every two-port is a screw. The trace $a + d$ of its chain matrix says how far it goes: it slides by $2\alpha$ and turns by $2\beta$. For a cable, $\alpha$ is the loss in nepers, of 8.69 dB each, and $\beta$ is the electrical length.`,
    formula: tex`a + d = 2\cosh(\alpha + j\beta)`,
    live: withPitch,
    invitation: 'Change the line’s length. The pitch of the screw stays.',
    control: 'Line',
  },
  {
    title: 'A screw is two half-turns',
    link: `${LOSSY}&${view('half-turns')}`,
    text: 'Take a line that crosses the axis at a right angle, and turn the ball by 180° about it: that is a half-turn. Do that again about a second such line, which is half the turn and half the slide further on. The load ends at the input. The space in here is hyperbolic: its ruler shrinks towards the surface, so a right angle need not look like one.',
    live,
    invitation: 'Press Play. It rests between the two half-turns.',
    control: PLAYER,
  },
  {
    title: 'Two screws make one',
    link: `f=100M&load=20-60j&e=line:len=0.3,z0=20,loss=9,at=100M&e=line:len=0.35,z0=140,loss=12,at=100M&${view('schilling', '-35:12:0')}`,
    edits,
    text: tex`Each of these two cables has an axis, and just one line, $H$, crosses both at right angles: their common perpendicular. Make it one half-turn of each, so that the first cable’s matrix $M_1$ is $H_1H$, and the second’s $M_2$ is $HH_2$. In the cascade the two half-turns about $H$ cancel, and two are left: a screw, whose axis is their common perpendicular. This is Schilling’s figure, by which Bolinder cascades lossy networks with no arithmetic.`,
    formula: tex`M_1M_2 = (H_1H)(HH_2) = -H_1H_2`,
    live,
    invitation: 'Change either line, and turn the ball to see where the six lines meet.',
    control: 'Line 1',
  },
];

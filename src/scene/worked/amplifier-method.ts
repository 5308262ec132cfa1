import { abs, abs2, conj } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { apply } from '../../math/mobius';
import { toSphere, type Point } from '../../math/point';
import { distance } from '../../math/vector';
import { deviceOf } from '../../network/amplifier/device';
import {
  conjugateMatch,
  gainAt,
  gainCircle,
  maximumGain,
  outputPoint,
  stabilityOf,
  transducerGain,
  type Side,
} from '../../network/analysis/gain';
import { cleanOhms } from '../../network/circuit/source';
import { excessNoise, noiseCircle } from '../../network/noise/noise';
import { canBeActive } from '../../network/amplifier/active';
import type { Analysis } from '../../network/analysis/analysis';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import { isReason } from '../../network/reason';
import { toScattering } from '../../network/two-port/two-port';
import { shortQuantity } from '../../text/display';
import { formula, inDecibels, ohms, real, tex, type Term } from '../../text/tex';
import { circleMark, pointMark } from '../marks';
import { gammaTerm, givenFor, portOf, SIDES, type Given } from './amplifier-terms';
import { stabilitySteps } from './stability-steps';
import type { Step, Working } from './step';
import { givenIn } from './terms';

// Stability, gain and noise from S-parameters, as in Pozar's chapter 12. The formulas are the
// textbook's, and their values are those of the Noise and gain tab.

const asDecibels = (ratio: Term, value: number) =>
  formula(
    inDecibels(tex`${ratio.symbol}\text{ in dB}`, toDecibels(value)),
  )`10 \cdot \log(${ratio})`;

/** Pozar's B of one port, and the termination that it gives. */
function matchingEnd(given: Given, side: Side, at: Point) {
  const { near, far, letter, number, c } = portOf(given, side);
  const { delta } = given;
  const b = real(`B_${number}`, 1 + abs2(near.number) - abs2(far.number) - abs2(delta.number));
  const end = gammaTerm(`M${letter}`, at);
  // Nearer to the centre, four digits of B and C leave none of their difference.
  return abs(c.number) < 0.05
    ? [end]
    : [
        formula(b)`1 + ${near.size}^2 - ${far.size}^2 - ${delta.size}^2`,
        formula(end)`\frac{${b} - \sqrt{${b}^2 - 4 \cdot ${c.size}^2}}{2 \cdot ${c}}`,
      ];
}

function mostGain(given: Given): Step[] {
  const { device, s11, s12, s21, s22, hasFeedback } = given;
  const { port } = device;
  const { gain, isAvailable } = maximumGain(port);
  if (!gain || !Number.isFinite(gain)) return [];
  const most = real(tex`G_\mathrm{${isAvailable ? 'max' : 'msg'}}`, gain);
  const k = real('K', stabilityOf(port).k ?? Infinity);
  const match = conjugateMatch(port);
  const is = formula(most);
  return [
    {
      title: 'The most gain',
      task: 'Find the maximum available gain, or the maximum stable gain if it can oscillate.',
      outcome: isReason(match)
        ? undefined
        : 'It takes the source MS and the load ML, which match both ports at once.',
      isTelling: true,
      formulas: [
        !isAvailable
          ? is`\frac{${s21.size}}{${s12.size}}`
          : hasFeedback
            ? is`\frac{${s21.size}}{${s12.size} \cdot (${k} + \sqrt{${k}^2 - 1})}`
            : is`\frac{${s21.size}^2}{(1 - ${s11.size}^2) \cdot (1 - ${s22.size}^2)}`,
        asDecibels(most, gain),
        ...(isReason(match) ? [] : SIDES.flatMap((side) => matchingEnd(given, side, match[side]))),
      ],
      marks: isReason(match)
        ? []
        : [
            pointMark('source', 'source-gain', 'MS', match.source),
            pointMark('load', 'load-gain', 'ML', match.load),
          ],
    },
  ];
}

function fromTheSource({ device: { port, source }, s11, s12, s21, s22, z0 }: Given): Step {
  const output = outputPoint(port, source);
  const matching = { v: conj(output.v), i: conj(output.i) };
  const gain = gainAt(port, 'source', source);
  const from = gammaTerm('S', source);
  const out = gammaTerm(tex`\mathrm{out}`, output);
  const available = real('G_A', gain ?? NaN);
  const reference = givenIn({ z0, frequency: 1 }).z0;
  return {
    title: 'From this source',
    task: 'Mark the source as S. Find the output’s reflection, the available gain, and the load that takes all of it.',
    outcome: gain
      ? 'That load is M. Every source on the circle through S has this gain.'
      : 'The source or the output has no positive resistance, so there is no available gain.',
    formulas: [
      formula(out)`${s22} + \frac{${s12} \cdot ${s21} \cdot ${from}}{1 - ${s11} \cdot ${from}}`,
      ...(gain
        ? [
            formula(
              available,
            )`\frac{${s21.size}^2 \cdot (1 - ${from.size}^2)}{|1 - ${s11} \cdot ${from}|^2 \cdot (1 - ${out.size}^2)}`,
            asDecibels(available, gain),
            formula(
              ohms('Z_M', cleanOhms(matching, z0)),
            )`${reference} \cdot \frac{1 + ${out}^*}{1 - ${out}^*}`,
          ]
        : []),
    ],
    marks: [
      pointMark('source', 'source', 'S', source),
      ...(gain
        ? [
            circleMark('gain', 'source-gain', 'G_A', gainCircle(port, 'source', gain)),
            pointMark('matching', 'load-gain', 'M', matching),
          ]
        : []),
    ],
  };
}

function intoTheLoad({ device: { port, source, load }, s11, s12, s21, s22 }: Given): Step {
  const gain = transducerGain(port, source, load);
  const from = gammaTerm('S', source);
  const to = gammaTerm('L', load);
  const input = gammaTerm(tex`\mathrm{in}`, apply(port.m, load));
  const transducer = real('G_T', gain ?? NaN);
  return {
    title: 'Into this load',
    task: 'Mark the load as L. Find the input’s reflection, and the transducer gain.',
    formulas: [
      formula(input)`${s11} + \frac{${s12} \cdot ${s21} \cdot ${to}}{1 - ${s22} \cdot ${to}}`,
      ...(gain && Number.isFinite(gain)
        ? [
            formula(
              transducer,
            )`\frac{${s21.size}^2 \cdot (1 - ${from.size}^2) \cdot (1 - ${to.size}^2)}{|1 - ${from} \cdot ${input}|^2 \cdot |1 - ${s22} \cdot ${to}|^2}`,
            asDecibels(transducer, gain),
          ]
        : []),
    ],
    marks: [pointMark('load', 'load', 'L', load)],
  };
}

function noiseFigure({ device: { source }, noise }: Given): Step[] {
  const excess = noise && excessNoise(noise.vector, source);
  if (!noise || excess === null) return [];
  const { optimum, terms } = noise;
  const [least, best, rn] = terms;
  const from = gammaTerm('S', source);
  const factor = real('F', 1 + excess);
  return [
    {
      title: 'The noise figure',
      task: 'It grows with the source’s distance from the one of least noise.',
      outcome: 'Every source on the dotted circle has this figure.',
      formulas: [
        formula(
          factor,
        )`${least} + \frac{4 \cdot ${rn} \cdot |${from} - ${best}|^2}{(1 - ${from.size}^2) \cdot |1 + ${best}|^2}`,
        asDecibels(factor, 1 + excess),
      ],
      marks: [
        circleMark('circle', 'noise-circle', 'F', noiseCircle(noise.vector, 1 + excess)),
        pointMark('optimum', 'noise-circle', 'Γ_opt', optimum),
      ],
    },
  ];
}

/** For the selected element, or else the only active one, or else the whole chain. A string says why there is none. */
export function amplifierMethod(analysis: Analysis, selected: number | null): Working | string {
  const { design } = analysis;
  const { elements, z0, frequency } = design;
  const active = elements.flatMap((element, k) => (canBeActive(element, design) ? k : []));
  const device = deviceOf(analysis, selected ?? (active.length === 1 ? active[0]! : null));
  const s = toScattering(device.port);
  if (!s) return 'This network has no S-parameters: it oscillates between two ends of Z₀.';
  const given = givenFor(device, s, z0);
  // Between its two matching networks, the ends that it sees are answers.
  const match = conjugateMatch(device.port);
  const isMatched =
    !isReason(match) &&
    SIDES.every((side) => distance(toSphere(match[side]), toSphere(device[side])) < 1e-3);
  const subject =
    device.index === null ? 'the whole chain' : designatorOf(placesOf(elements)[device.index]!);
  return {
    title: 'Stability, gain and noise',
    problem: `Judge ${subject} at ${shortQuantity(frequency, 'Hz')}, between the source and the load that ${isMatched ? 'match both its ports at once' : 'it sees'}. Z₀ is ${shortQuantity(z0, 'Ω')}.`,
    given: [
      given.s11,
      given.s21,
      given.s12,
      given.s22,
      ...(isMatched ? [] : [gammaTerm('S', device.source), gammaTerm('L', device.load)]),
      ...(given.noise?.terms ?? []),
    ],
    plane: 'gamma',
    span: 1.4,
    steps: [
      ...stabilitySteps(given),
      ...mostGain(given),
      fromTheSource(given),
      intoTheLoad(given),
      ...noiseFigure(given),
    ],
  };
}

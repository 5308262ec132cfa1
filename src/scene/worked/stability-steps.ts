import { circleToPlane } from '../../math/circle';
import { isStable, stabilityOf, unstableCap } from '../../network/analysis/gain';
import { formula, polarTerm, real, tex } from '../../text/tex';
import { circleMark } from '../marks';
import { portOf, SIDES, type Given } from './amplifier-terms';
import type { Step } from './step';

function stability(given: Given): Step {
  const { device, s11, s12, s21, s22, delta, hasFeedback } = given;
  const figures = stabilityOf(device.port);
  const { k, mu } = figures;
  return {
    title: 'Stability',
    task: 'It is unconditionally stable if K > 1 and |Δ| < 1, or in one test if μ > 1.',
    outcome: isStable(figures)
      ? 'This one passes.'
      : 'This one fails: some passive source or load can make it oscillate.',
    formulas: [
      formula(delta)`${s11} \cdot ${s22} - ${s12} \cdot ${s21}`,
      ...(k !== null && hasFeedback
        ? [
            formula(
              real('K', k),
            )`\frac{1 - ${s11.size}^2 - ${s22.size}^2 + ${delta.size}^2}{2 \cdot ${s12.size} \cdot ${s21.size}}`,
          ]
        : []),
      ...SIDES.map((side) => {
        const { c, near, far } = portOf(given, side);
        return formula(c)`${near} - ${delta} \cdot ${far}^*`;
      }),
      ...(mu === null
        ? []
        : [
            formula(
              real(tex`\mu`, mu),
            )`\frac{1 - ${s11.size}^2}{${portOf(given, 'load').c.size} + ${s12.size} \cdot ${s21.size}}`,
          ]),
    ],
  };
}

function stabilityCircles(given: Given): Step {
  const { device, s12, s21, delta } = given;
  const sides = SIDES.map((side) => {
    const circle = unstableCap(device.port, side);
    const inPlane = circleToPlane('gamma', circle);
    const { letter, near, c } = portOf(given, side);
    const mark = circleMark(side, `unstable-${side}`, `unstable ${side}s`, circle);
    const formulas = inPlane
      ? [
          formula(
            polarTerm(`C_${letter}`, inPlane.centre),
          )`\frac{${c}^*}{${near.size}^2 - ${delta.size}^2}`,
          formula(
            real(`R_${letter}`, inPlane.radius),
          )`\frac{${s12.size} \cdot ${s21.size}}{\left|${near.size}^2 - ${delta.size}^2\right|}`,
        ]
      : [];
    return { mark, formulas };
  });
  return {
    title: 'The stability circles',
    task: 'Find the centre and the radius of each. The chart’s centre is a stable source if |S₂₂| < 1, and a stable load if |S₁₁| < 1.',
    outcome: 'The unstable side of each is shaded.',
    formulas: sides.flatMap(({ formulas }) => formulas),
    marks: sides.map(({ mark }) => mark),
  };
}

export const stabilitySteps = (given: Given) => [
  stability(given),
  ...(given.hasFeedback ? [stabilityCircles(given)] : []),
];

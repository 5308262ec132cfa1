import { abs, arg, toDegrees, toRadians } from '../../math/complex';
import { imageOfCircle } from '../../math/hyperbolic';
import { adjugate } from '../../math/mobius';
import { partWithReactance } from '../../network/analysis/readout';
import type { Element } from '../../network/circuit/design';
import { isLine, mountOf } from '../../network/circuit/element';
import type { Mount } from '../../network/kinds/kind';
import { lineAt, velocityFactor } from '../../network/lines/line';
import { LIGHT_SPEED } from '../../network/lines/wave';
import { immittance } from '../../network/matching/part';
import type { Recognised } from '../../network/matching/recognise';
import { plain } from '../../text/display';
import { angle, formula, measured, real, tex, wavelengths, type Formula } from '../../text/tex';
import { circleMark, type Mark } from '../marks';
import { addedBy, lengthOf, lengthSymbol, startsAtZero, type Passage } from './moves';
import { givenIn, LETTERS, realCircle } from './terms';

// How each value of a match is found. The values are the solver's; these are the formulas that give them.

export interface Finding {
  readonly task: string;
  readonly formulas: readonly Formula[];
  readonly marks?: readonly Mark[];
}

const LIGHT = { symbol: 'c', value: tex`2.998\times10^{8}\,\mathrm{m/s}` };

const signOf = (value: number) => (value < 0 ? '-' : '+');

const mountIn = ({ stage }: Passage) => mountOf(stage.element)!;

const addedTerm = (passage: Passage) =>
  real(`${LETTERS[mountIn(passage)].im}_{${passage.name}}`, addedBy(passage.stage)!.im);

const lengthTerm = (passage: Passage) => wavelengths(lengthSymbol(passage), lengthOf(passage));

/** A length repeats every half wave, so a negative one gets that added. */
const wrapped = (turn: number, whole: string) => (turn < 0 ? ` + ${whole}` : '');

function stubLength(passage: Passage): Formula[] {
  const { element } = passage.stage;
  if (!isLine(element)) return [];
  const added = addedTerm(passage);
  const more = startsAtZero(element)
    ? wrapped(addedBy(passage.stage)!.im, tex`180^\circ`)
    : tex` + 90^\circ`;
  return [formula(lengthTerm(passage))`\frac{\arctan(${added})${more}}{360^\circ}\,\lambda`];
}

const aimMark = (mount: Mount, value: number) =>
  circleMark('aim', 'aim', `${LETTERS[mount].re} = ${plain(value, 4)}`, realCircle(mount, value));

/** The last part takes away what is left. */
function cancelling(passage: Passage, { problem }: Recognised): Finding {
  const mount = mountIn(passage);
  const { im, imaginary } = LETTERS[mount];
  const wanted = immittance(mount, problem.target).im;
  const left = passage.from[mount].im;
  const result = formula(addedTerm(passage));
  return {
    task: wanted
      ? `Bring the ${imaginary} to that of the target T.`
      : `Cancel the ${imaginary} that is left.`,
    formulas: [
      wanted ? result`${real(`${im}_T`, wanted)} - ${left}` : result`-${left}`,
      ...stubLength(passage),
    ],
  };
}

function ontoCircle(passage: Passage, last: Passage, { problem }: Recognised): Finding {
  const mount = mountIn(passage);
  const other = mountIn(last);
  const { re, im } = passage.from[mount];
  const wanted = immittance(other, problem.target).re;
  const sign = signOf(passage.to[mount].value!.im);
  const result = formula(addedTerm(passage));
  return {
    task: `Add the ${LETTERS[mount].imaginary} that brings the point onto the circle ${LETTERS[other].re} = ${plain(wanted, 4)}. There are two crossings.`,
    formulas: [
      wanted === 1
        ? result`-${im} ${sign} \sqrt{${re} - ${re}^2}`
        : result`-${im} ${sign} \sqrt{${re}/${real(`${LETTERS[other].re}_T`, wanted)} - ${re}^2}`,
    ],
    marks: [aimMark(other, wanted)],
  };
}

/** A line of Z₀ turns Γ to the angle of the next node. */
function turning(passage: Passage, mount?: Mount): Finding {
  const { from, to } = passage;
  const [start, end] = [from, to].map(({ gamma }) => toDegrees(arg(gamma!))) as [number, number];
  const reached = angle(tex`\theta_{${to.name}}`, end);
  const size = real(tex`|\Gamma_{${from.name}}|`, abs(from.gamma!));
  return {
    task: mount
      ? `Turn towards the generator until the point meets the circle ${LETTERS[mount].re} = 1. There are two crossings.`
      : 'Turn towards the generator until the point meets the real axis. There are two crossings.',
    formulas: [
      mount
        ? formula(reached)`${end < 0 ? '-' : ''}\arccos(${mount === 'shunt' ? '-' : ''}${size})`
        : reached,
      formula(
        lengthTerm(passage),
      )`\frac{${angle(tex`\theta_{${from.name}}`, start)} - ${reached}${wrapped(start - end, tex`360^\circ`)}}{720^\circ}\,\lambda`,
    ],
    marks: mount && [aimMark(mount, 1)],
  };
}

function firstOfTwoStubs(passage: Passage, spacing: Passage): Finding {
  const { re, im } = passage.from.shunt;
  const degrees = 360 * lengthOf(spacing);
  const apart = angle(tex`\beta d`, degrees);
  const turn = toRadians(degrees);
  const sign = signOf(passage.to.shunt.value!.im * Math.sin(turn) - Math.cos(turn));
  const circle = imageOfCircle(adjugate(spacing.stage.port.m), realCircle('shunt', 1));
  return {
    task: 'Turn the circle g = 1 towards the load by the spacing of the stubs. Add the susceptance that brings the point onto it. There are two crossings.',
    formulas: [
      formula(
        addedTerm(passage),
      )`-${im} + \frac{\cos(${apart}) ${sign} \sqrt{${re} - (${re} \cdot \sin(${apart}))^2}}{\sin(${apart})}`,
      ...stubLength(passage),
    ],
    marks: [
      aimMark('shunt', 1),
      { kind: 'circle', id: 'turned', role: 'aim', label: 'g = 1, turned', circle },
    ],
  };
}

function transforming(passage: Passage, isQuarter: boolean): Finding {
  const { stage, design, from } = passage;
  const { re, im, value } = from.series;
  const { z0 } = givenIn(design);
  const { ohms } = lineAt((stage.element as Element<'line'>).values, design.frequency);
  const own = measured('Z_c', ohms.re, 'Ω');
  if (isQuarter)
    return {
      task: 'A quarter wave inverts a resistance about the line’s own impedance, so that must be the geometric mean.',
      formulas: [formula(own)`${z0} \cdot \sqrt{${re}}`, lengthTerm(passage)],
    };
  return {
    task: 'Choose the line whose circle passes through both the point and the centre.',
    formulas: [
      formula(own)`${z0} \cdot \sqrt{${re} + \frac{${im}^2}{${re} - 1}}`,
      formula(
        lengthTerm(passage),
      )`\frac{\arctan(\frac{${own}}{${z0}} \cdot \frac{1 - ${re}}{${im}})${wrapped((1 - value!.re) / value!.im, tex`180^\circ`)}}{360^\circ}\,\lambda`,
    ],
  };
}

/** One for each of the parts, from the load on. */
export function findingsOf(match: Recognised, passages: readonly Passage[]): Finding[] {
  const [first, second] = passages as [Passage, Passage];
  const last = passages.at(-1)!;
  switch (match.method) {
    case 'one part':
      return [cancelling(last, match)];
    case 'L section':
      return [ontoCircle(first, last, match), cancelling(last, match)];
    case 'single stub':
    case 'line and part':
      return [turning(first, mountIn(last)), cancelling(last, match)];
    case 'double stub':
      return [
        firstOfTwoStubs(first, second),
        {
          task: `Follow the line of ${plain(lengthOf(second), 4)} λ between the stubs.`,
          formulas: [],
        },
        cancelling(last, match),
      ];
    case 'quarter wave':
      return [...(first === last ? [] : [turning(first)]), transforming(last, true)];
    case 'series line':
      return [transforming(last, false)];
  }
}

/** Lines of one kind share their wavelength, which need be found only once. */
export const withoutRepeats = (formulas: readonly Formula[]) =>
  formulas.filter(
    ({ symbol, value }, k) =>
      symbol !== tex`\lambda` ||
      formulas.slice(0, k).findLast((one) => one.symbol === symbol)?.value !== value,
  );

/** Back from the chart to henries, farads or millimetres. A line is cut from the same stuff as `like`. */
export function inUnits(passage: Passage, like = passage.stage.element): Formula[] {
  const { stage, design, name } = passage;
  const { z0, f } = givenIn(design);
  if (isLine(like)) {
    const share = velocityFactor(like.values, design.frequency);
    const metres = (share * LIGHT_SPEED) / design.frequency;
    const whole = measured(tex`\lambda`, metres, 'm');
    const factor = real('v_f', share);
    const turn = angle(tex`\beta ${lengthSymbol(passage)}`, 360 * lengthOf(passage));
    return [
      formula(whole)`\frac{${factor} \cdot ${LIGHT}}{${f}}`,
      formula(
        measured(lengthSymbol(passage), lengthOf(passage) * metres, 'm'),
      )`\frac{${turn}}{360^\circ} \cdot ${whole}`,
    ];
  }
  const mount = mountIn(passage);
  const { im } = addedBy(stage)!;
  const { unit, value } = partWithReactance(
    design.z0 * (mount === 'series' ? im : -1 / im),
    design,
  )!;
  const result = formula(measured(`${unit === 'H' ? 'L' : 'C'}_{${name}}`, value, unit));
  const added = addedTerm(passage);
  if (mount === 'series')
    return [
      im > 0
        ? result`\frac{${added} \cdot ${z0}}{2\pi \cdot ${f}}`
        : result`-\frac{1}{2\pi \cdot ${f} \cdot ${added} \cdot ${z0}}`,
    ];
  return [
    im > 0
      ? result`\frac{${added}}{2\pi \cdot ${f} \cdot ${z0}}`
      : result`-\frac{${z0}}{2\pi \cdot ${f} \cdot ${added}}`,
  ];
}

import { graphicalSteps } from '../../math/circle-method';
import { abs, add, arg, complex, mul, scale, sqrt, sub, toDegrees } from '../../math/complex';
import type { Complex } from '../../math/complex';
import { mapIn, trace, type Mobius } from '../../math/mobius';
import { toPlane, type Plane } from '../../math/point';
import { cleanParts } from '../../math/rounding';
import { stagesInUse, type Analysis } from '../../network/analysis/analysis';
import { cleanOhms } from '../../network/circuit/source';
import type { NetworkClass } from '../../network/two-port/geometry';
import { chainMatrix } from '../../network/two-port/two-port';
import { shortQuantity } from '../../text/display';
import {
  angle,
  fixedMatrix,
  formula,
  matrixTerm,
  ohms,
  polarTerm,
  real,
  rectangularTerm,
  tex,
  type Formula,
} from '../../text/tex';
import { circlePair, otherPlane, PLANE_NAMES, whyNoCircles } from '../circles';
import { stepMarks } from '../constructions/method';
import { fixedPointMarks, fixedPointRole } from '../fixed-points';
import { pointMark } from '../marks';
import type { Step, Working } from './step';
import { givenIn } from './terms';

// Bolinder's isometric circle method, section B of the paper, with its numbers.

/** More matrices would not fit in a line. */
const MOST_FACTORS = 3;

const TRACE_WORDS: Partial<Record<NetworkClass, string>> = {
  elliptic: 'real, and less than 2 in size',
  parabolic: '±2',
  hyperbolic: 'real, and more than 2 in size',
  loxodromic: 'not real',
};

export function matrixFormulas({ stages, chain, character }: Analysis, m: Mobius, plane: Plane) {
  const factors = stagesInUse({ stages }).map(({ index, port }) =>
    matrixTerm(`M_{${index + 1}}`, chainMatrix(port)!),
  );
  const whole = matrixTerm('M', chain!);
  const scaled = character.reciprocal ? whole : matrixTerm(tex`M/\sqrt{\det M}`, m);
  const product = (side: 'symbol' | 'value') => factors.map((term) => term[side]).join(' ');
  const formulas: Formula[] = [
    factors.length > 1 && factors.length <= MOST_FACTORS
      ? { ...whole, general: product('symbol'), numbers: product('value') }
      : whole,
    ...(scaled === whole ? [] : [scaled]),
  ];
  const inPlane = formula(matrixTerm(tex`M_\Gamma`, mapIn(plane, m)));
  return plane === 'z'
    ? formulas
    : [
        ...formulas,
        inPlane`\frac{1}{2} ${fixedMatrix(1, -1, 1, 1)} ${scaled} ${fixedMatrix(1, 1, -1, 1)}`,
      ];
}

/** In the wanted plane, or in the other if only that has circles. A string says why neither has. */
export function circleMethod(analysis: Analysis, wanted: Plane): Working | string {
  const { design, geometry, chain, character, load, input } = analysis;
  const plane = geometry.isometric[wanted] ? wanted : otherPlane(wanted);
  const circles = geometry.isometric[plane];
  if (!circles) return whyNoCircles(geometry, wanted);
  if (!chain || !geometry.unimodular) return 'This network’s matrix is too large to write down.';
  const m = character.reciprocal ? chain : geometry.unimodular;
  const map = mapIn(plane, m);
  const [letter, place] = plane === 'z' ? ['z', rectangularTerm] : [tex`\Gamma`, polarTerm];
  const [a, b, c, d] = (['a', 'b', 'c', 'd'] as const).map((key) => rectangularTerm(key, map[key]));
  const sum = cleanParts(trace(m), Math.max(1, abs(trace(m))));
  const t = rectangularTerm('t', sum);
  const root = sqrt(sub(mul(sum, sum), complex(4)));
  const rootTerm = rectangularTerm('s', root);
  const signFor = (w: Complex) => {
    const found = sub(scale(mul(w, map.c), 2), sub(map.a, map.d));
    return abs(sub(found, root)) <= abs(add(found, root)) ? '+' : '-';
  };

  const start = toPlane(plane, load);
  const { inverted, reflected, rotated, mirror, ...rest } = graphicalSteps(circles, start);
  const direct = place('O_d', circles.direct);
  const inverse = place('O_i', circles.inverse);
  const radius = real('R', abs(circles.r));
  const w = place(`${letter}_L`, start);
  const [first, second, third] = [inverted, reflected, rotated].map((at, k) =>
    place(`${letter}_${k + 1}`, at),
  );
  const middle = place('m', mirror.through);
  const slope = angle(tex`\varphi`, toDegrees(arg(mirror.along)));
  const turn = angle(tex`\theta`, toDegrees(rest.angle));
  const marksUpTo = (done: number) => stepMarks(circles, start, plane, done);
  const marksOfStep = (done: number) => marksUpTo(done).slice(marksUpTo(done - 1).length);
  const { z0 } = givenIn(design);
  const inputOhms = formula(ohms(tex`Z_\mathrm{in}`, cleanOhms(input, design.z0)));

  const steps: Step[] = [
    {
      title: 'The matrix',
      task: `Multiply the parts’ chain matrices, normalised to Z₀.${plane === 'z' ? '' : ' Carry the product over to the Γ-plane.'} Call its entries a, b, c and d, and mark the load as L.`,
      formulas: matrixFormulas(analysis, m, plane),
      readings: [w],
      marks: [pointMark('load', 'load', 'L', load)],
    },
    {
      title: 'Its trace and class',
      task: 'The trace says how the network moves the sphere.',
      outcome: `It is ${TRACE_WORDS[geometry.class]}, so the network is ${geometry.class}.`,
      formulas: [formula(t)`${a!} + ${d!}`],
    },
    {
      title: 'The fixed points',
      task: 'Find the loads that the network leaves alone.',
      outcome:
        fixedPointRole(geometry, 0) === 'fixed'
          ? undefined
          : 'The first attracts, and the second repels.',
      formulas: [
        formula(rootTerm)`\sqrt{${t}^2 - 4}`,
        ...geometry.fixedPoints.map((point, k) => {
          const at = toPlane(plane, point);
          const term = place(`${letter}_{f${k + 1}}`, at);
          return at
            ? formula(term)`\frac{${a!} - ${d!} ${signFor(at)} ${rootTerm}}{2 \cdot ${c!}}`
            : term;
        }),
      ],
      marks: fixedPointMarks(geometry).marks,
    },
    {
      title: 'The isometric circles',
      task: 'Draw C_d about O_d, and C_i about O_i. Both have the radius R.',
      formulas: [
        formula(direct)`-\frac{${d!}}{${c!}}`,
        formula(inverse)`\frac{${a!}}{${c!}}`,
        formula(radius)`\frac{1}{|${c!}|}`,
      ],
      marks: circlePair(circles, plane),
    },
    {
      title: 'Invert',
      task: 'Invert the load in C_d, which gives point 1.',
      formulas: [
        start && inverted
          ? formula(first!)`${direct} + \frac{${radius}^2}{(${w} - ${direct})^*}`
          : first!,
      ],
      marks: marksOfStep(1),
    },
    {
      title: 'Reflect',
      task: rest.circlesCoincide
        ? 'The circles coincide, so reflect in the line through the fixed points, which gives point 2.'
        : 'Reflect in the perpendicular bisector of O_d and O_i, which gives point 2.',
      formulas: [
        formula(middle)`\frac{${direct} + ${inverse}}{2}`,
        rest.circlesCoincide ? slope : formula(slope)`\arg(j \cdot (${inverse} - ${direct}))`,
        inverted
          ? formula(second!)`${middle} + e^{j2 \cdot ${slope}} \cdot (${first!} - ${middle})^*`
          : second!,
      ],
      marks: marksOfStep(2),
    },
    {
      title: 'Rotate',
      task: 'Rotate about O_i, which gives point 3: the input. The map itself must give the same.',
      formulas: [
        rest.circlesCoincide ? turn : formula(turn)`-2 \arg(${t})`,
        reflected
          ? formula(third!)`${inverse} + e^{j \cdot ${turn}} \cdot (${second!} - ${inverse})`
          : third!,
        ...(start
          ? [
              formula(
                place(tex`${letter}_\mathrm{in}`, toPlane(plane, input)),
              )`\frac{${a!} \cdot ${w} + ${b!}}{${c!} \cdot ${w} + ${d!}}`,
            ]
          : []),
        plane === 'z'
          ? inputOhms`${third!} \cdot ${z0}`
          : inputOhms`${z0} \cdot \frac{1 + ${third!}}{1 - ${third!}}`,
      ],
      marks: marksOfStep(3),
    },
  ];
  return {
    title: 'By the isometric circles',
    problem: `Find what the network does to every load at ${shortQuantity(design.frequency, 'Hz')}, and construct this load’s input in the ${PLANE_NAMES[plane]}.`,
    plane,
    steps,
  };
}

import { abs2, mulConj, ONE } from '../../math/complex';
import { AXES, mapFour, transformFour, type Matrix4 } from '../../math/lorentz';
import type { Mobius } from '../../math/mobius';
import { fourVector, INFINITY, toPlane, toSphere, type FourVector } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import { shortQuantity } from '../../text/display';
import { formula, real, realMatrixTerm, rectangularTerm, tex, type Term } from '../../text/tex';
import { matrixFormulas } from './circle-method';
import type { Step, Working } from './step';

// The 4×4 matrix by both methods of the paper's section A, with its numbers.

const columnOf = (symbol: string, vector: readonly number[]) =>
  realMatrixTerm(
    symbol,
    vector.map((x) => [x]),
  );

/** Each entry of L from the products of M's, as `fourByFour` has them. */
function entrySteps(m: Mobius, l: Matrix4): Step[] {
  const term = (key: keyof Mobius) => rectangularTerm(key, m[key]);
  const product = (one: keyof Mobius, other: keyof Mobius) =>
    formula(
      rectangularTerm(`p_{${one}${other}}`, mulConj(m[one], m[other])),
    )`${term(one)} \cdot (${term(other)})^*`;
  const square = (key: keyof Mobius) =>
    formula(real(`p_{${key}${key}}`, abs2(m[key])))`|${term(key)}|^2`;
  const [ad, bc, ac, bd, ab, cd] = ['ad', 'bc', 'ac', 'bd', 'ab', 'cd'].map(([one, other]) =>
    product(one as keyof Mobius, other as keyof Mobius),
  );
  const [aa, bb, cc, dd] = (['a', 'b', 'c', 'd'] as const).map(square);
  const part = (name: string, one: Term, sign: string, other: Term) => (entry: Term) =>
    formula(entry)`${name}(${one} ${sign} ${other})`;
  const half = (first: string, second: string, third: string) => (entry: Term) =>
    formula(entry)`\frac{${aa!} ${first} ${bb!} ${second} ${cc!} ${third} ${dd!}}{2}`;
  const [re, im] = ['Re', 'Im'].map((name) => tex`\operatorname{${name}}`) as [string, string];
  // prettier-ignore
  const entries = [
    [part(re, ad!, '+', bc!), part(im, bc!, '-', ad!), part(re, ac!, '-', bd!), part(re, ac!, '+', bd!)],
    [part(im, ad!, '+', bc!), part(re, ad!, '-', bc!), part(im, ac!, '-', bd!), part(im, ac!, '+', bd!)],
    [part(re, ab!, '-', cd!), part(im, cd!, '-', ab!), half('-', '-', '+'), half('+', '-', '-')],
    [part(re, ab!, '+', cd!), part(`-${im}`, ab!, '+', cd!), half('-', '+', '-'), half('+', '+', '+')],
  ].flatMap((row, j) => row.map((write, k) => write(real(`L_{${AXES[j]}${AXES[k]}}`, l[j]![k]!))));
  return [
    {
      title: 'The products',
      task: 'Powers are products of volts and amps. So multiply M’s entries, a, b, c and d, by each other’s conjugates.',
      formulas: [ad!, bc!, ac!, bd!, ab!, cd!, aa!, bb!, cc!, dd!],
    },
    {
      title: 'The power method',
      task: 'Sum them to the sixteen entries. Rows and columns are in the order x, y, z, w.',
      formulas: [...entries, realMatrixTerm('L', l)],
    },
  ];
}

/** The input from a vector in front of the network. Its scale does not matter. */
function inputFrom([x, y, z, w]: readonly Term[], { input }: Analysis) {
  const at = toPlane('z', input);
  const term = rectangularTerm(tex`z_\mathrm{in}`, at);
  return at ? formula(term)`\frac{${x!} + j \cdot ${y!}}{${w!} - ${z!}}` : term;
}

/** A string says why there is none. */
export function matrixMethod(analysis: Analysis): Working | string {
  const { design, chain, powerMatrix, impedanceMatrix, load } = analysis;
  if (!chain || !powerMatrix)
    return 'This network has no chain matrix that can be written down, and so no 4×4 matrix.';
  const ohms = toPlane('z', load);
  const z = rectangularTerm('z_L', ohms);
  const powers = fourVector(ohms ? { v: ohms, i: ONE } : INFINITY);
  const named = (vector: FourVector, symbols: readonly string[]) =>
    symbols.map((symbol, k) => real(symbol, vector[k]!));
  const ahead = transformFour(powerMatrix, powers);
  const l = realMatrixTerm('L', powerMatrix);
  const p = columnOf('P', powers);
  const general = tex`\begin{pmatrix} \operatorname{Re} vi^* \\ \operatorname{Im} vi^* \\ (|v|^2 - |i|^2)/2 \\ (|v|^2 + |i|^2)/2 \end{pmatrix}`;
  const steps: Step[] = [
    {
      title: 'The chain matrix',
      task: 'Multiply the parts’ chain matrices, normalised to Z₀.',
      formulas: matrixFormulas(analysis, chain, 'z').slice(0, 1),
      readings: [z],
    },
    ...entrySteps(chain, powerMatrix),
    {
      title: 'The powers at the input',
      task: `At the load, take ${ohms ? 'i = 1 and v = z' : 'v = 1 and i = 0'}. Its four-vector P starts with the active and the reactive power, and L carries it to the input.`,
      formulas: [
        { ...p, general },
        { ...columnOf("P'", ahead), general: 'L P' },
        inputFrom(named(ahead, ["P'_1", "P'_2", "P'_3", "P'_0"]), analysis),
      ],
    },
  ];
  if (impedanceMatrix) {
    const place = [...toSphere(load), 1] as unknown as FourVector;
    const moved = transformFour(impedanceMatrix, place);
    const size = real(tex`|\det M|`, powerMatrix[3][3] / impedanceMatrix[3][3]);
    const last = named(
      mapFour((k) => impedanceMatrix[k][3]),
      AXES.map((axis) => `L_{Z,${axis}w}`),
    );
    const [x, y, up, w] = last as [Term, Term, Term, Term];
    steps.push(
      {
        title: 'The impedance method',
        task: 'An impedance does not change if M is scaled, so scale it to the determinant 1. That divides L by |det M|. Check one of the ten relations that must then hold: r is 1.',
        outcome: analysis.character.reciprocal
          ? 'The network is reciprocal, so both methods give the same matrix.'
          : undefined,
        formulas: [
          size,
          { ...realMatrixTerm('L_Z', impedanceMatrix), general: tex`${l.symbol} / |\det M|` },
          formula(
            real(
              'r',
              impedanceMatrix.reduce((all, row, k) => all + (k < 3 ? -1 : 1) * row[3] ** 2, 0),
            ),
          )`${w}^2 - ${x}^2 - ${y}^2 - ${up}^2`,
        ],
      },
      {
        title: 'The point on the sphere',
        task: 'Project the load onto the sphere, move it by that matrix, and project it back.',
        formulas: [
          {
            ...columnOf('s', place),
            general: ohms
              ? tex`\frac{1}{|z_L|^2 + 1} \begin{pmatrix} 2 \operatorname{Re} z_L \\ 2 \operatorname{Im} z_L \\ |z_L|^2 - 1 \\ |z_L|^2 + 1 \end{pmatrix}`
              : undefined,
          },
          { ...columnOf("s'", moved), general: 'L_Z s' },
          inputFrom(
            named(
              moved,
              AXES.map((axis) => `s'_${axis}`),
            ),
            analysis,
          ),
        ],
      },
    );
  }
  return {
    title: 'The 4×4 matrix',
    problem: `Find the network’s 4×4 matrix at ${shortQuantity(design.frequency, 'Hz')}, and with it the input for this load.${impedanceMatrix ? '' : ' Its determinant is 0, so only the power method applies.'}`,
    plane: 'z',
    hasNoChart: true,
    steps,
  };
}

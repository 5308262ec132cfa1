import { segment } from '../../math/arc';
import type { Circle } from '../../math/circle';
import { abs, complex, direction, div, scale, sub, ZERO, type Complex } from '../../math/complex';
import { toPlane } from '../../math/point';
import { cleanParts } from '../../math/rounding';
import type { Stage } from '../../network/analysis/analysis';
import { partWithReactance } from '../../network/analysis/readout';
import type { Design, Element } from '../../network/circuit/design';
import { isLine, isPart, mountOf, partOf, valuesOf } from '../../network/circuit/element';
import type { Mount } from '../../network/kinds/kind';
import { lineAt } from '../../network/lines/line';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import { chainMatrix } from '../../network/two-port/two-port';
import { fixed, plain } from '../../text/display';
import {
  angle,
  formula,
  measured,
  ohms,
  polarTerm,
  real,
  rectangularTerm,
  tex,
  type Formula,
} from '../../text/tex';
import { circleMark, type Mark } from '../marks';
import { pathMarks } from '../paths';
import { givenIn, LETTERS, realCircle, towardsGenerator, vswrCircle, type Node } from './terms';

// What one part does on a paper chart.

/** A part between two nodes. `name` is the subscript of what belongs to the part itself. */
export interface Passage {
  readonly stage: Stage;
  readonly design: Design;
  readonly name: string;
  readonly from: Node;
  readonly to: Node;
}

export interface Move {
  /** From the part's value to its size on the chart. */
  readonly sizing: readonly Formula[];
  readonly formulas: readonly Formula[];
  readonly outcome: string;
  readonly marks: readonly Mark[];
}

export const guide = (id: string, circle: Circle) => circleMark(id, 'guide', undefined, circle);

/** The normalised impedance of a series part, or the admittance of a shunt one. Null if that is infinite. */
export function addedBy({ element, port }: Stage): Complex | null {
  const chain = chainMatrix(port);
  return chain && cleanParts(mountOf(element) === 'series' ? chain.b : chain.c);
}

export const lengthOf = ({ stage, design }: Passage) =>
  lineAt((stage.element as Element<'line'>).values, design.frequency).degrees / 360;

/** As textbooks have it: d along the line, and ℓ for a stub. */
export const lengthSymbol = ({ stage, name }: Passage) =>
  `${stage.element.kind === 'line' ? 'd' : tex`\ell`}_{${name}}`;

/** A shorted stub in series and an open one in shunt add nothing at first. */
export const startsAtZero = (element: Element) =>
  (mountOf(element) === 'series') === (valuesOf(element)['end'] === 'short');

/** A plain coil's, capacitor's or stub's reactance or susceptance. */
function reactiveSizing(
  { stage: { element }, design, name }: Passage,
  mount: Mount,
  added: number,
) {
  const { z0, f } = givenIn(design);
  const result = formula(real(`${LETTERS[mount].im}_{${name}}`, added));
  if (isLine(element)) {
    const stretch = lineAt(element.values, design.frequency);
    const turn = angle(tex`\beta \ell_{${name}}`, stretch.degrees);
    const own = ohms('Z_c', stretch.ohms);
    const [over, under] = mount === 'series' ? [own, z0] : [z0, own];
    return startsAtZero(element)
      ? result`\frac{${over}}{${under}} \tan(${turn})`
      : result`-\frac{${over}}{${under}} \cot(${turn})`;
  }
  const key = partOf(element)!;
  const value = valuesOf(element)[key];
  const seen = partWithReactance(design.z0 * (mount === 'series' ? added : -1 / added), design);
  // Parasitics make it act as another value.
  if (!isPart(element, 'l', 'c') || !seen || Math.abs(seen.value / Number(value) - 1) > 1e-9)
    return null;
  const part = measured(key.toUpperCase(), seen.value, seen.unit);
  if (key === 'l')
    return mount === 'series'
      ? result`\frac{2\pi \cdot ${f} \cdot ${part}}{${z0}}`
      : result`-\frac{${z0}}{2\pi \cdot ${f} \cdot ${part}}`;
  return mount === 'series'
    ? result`-\frac{1}{2\pi \cdot ${f} \cdot ${part} \cdot ${z0}}`
    : result`2\pi \cdot ${f} \cdot ${part} \cdot ${z0}`;
}

function stubText(passage: Passage) {
  const { element } = passage.stage;
  if (!isLine(element)) return '';
  const isOpen = valuesOf(element)['end'] === 'open';
  const start = isOpen ? 0.25 : 0;
  return ` Along the stub itself, the rim is followed towards the generator from the ${isOpen ? 'open' : 'short'} at ${fixed(start, 3)} λ to ${fixed((start + lengthOf(passage)) % 0.5, 3)} λ.`;
}

function onePortMove(passage: Passage, mount: Mount): Move {
  const { stage, design, name, from, to } = passage;
  const letters = LETTERS[mount];
  const added = addedBy(stage);
  const start = from[mount].value;
  if (!added || !start)
    return {
      sizing: [],
      formulas: [],
      marks: [],
      outcome: `${added ? 'What lies behind it' : 'At this frequency it'} is ${mount === 'series' ? 'an open' : 'a short'} circuit, so the input sees that.`,
    };
  const plainSizing = added.re === 0 && reactiveSizing(passage, mount, added.im);
  const { z0 } = givenIn(design);
  const whole = rectangularTerm(`${letters.whole}_{${name}}`, added);
  const own = ohms(
    `Z_{${name}}`,
    mount === 'series' ? scale(added, design.z0) : div(complex(design.z0), added),
  );
  const [over, under] = mount === 'series' ? [own, z0] : [z0, own];
  const sum = formula(to[mount].whole);
  const way = `${added.im > 0 ? 'clockwise' : 'anticlockwise'} along the circle ${letters.re} = ${plain(start.re, 4)}`;
  const inward = `along the arc of constant ${letters.imaginary}, to ${letters.re} = ${plain(start.re + added.re, 4)}`;
  const moves = [added.im !== 0 && way, added.re !== 0 && inward].filter(Boolean);
  return {
    sizing: [plainSizing || formula(whole)`\frac{${over}}{${under}}`],
    formulas: [
      plainSizing
        ? sum`${from[mount].whole} + j \cdot ${real(plainSizing.symbol, added.im)}`
        : sum`${from[mount].whole} + ${whole}`,
    ],
    outcome: `The point ${moves.length > 0 ? `moves ${moves.join(', and then ')}` : 'stays where it is'}.${stubText(passage)}`,
    marks: added.im === 0 ? [] : [guide('circle', realCircle(mount, start.re))],
  };
}

/** From the centre to the outer scales. */
const RAY_LENGTH = 1.3;

const ray = (id: string, gamma: Complex): Mark => ({
  kind: 'curve',
  id,
  role: 'guide',
  label: `${fixed(towardsGenerator(gamma), 3)} λ`,
  runs: [segment('gamma', ZERO, scale(direction(gamma), RAY_LENGTH))],
});

function lineMove(passage: Passage, element: Element<'line'>): Move {
  const { design, name, from, to } = passage;
  const stretch = lineAt(element.values, design.frequency);
  const ratio = scale(stretch.ohms, 1 / design.z0);
  const isOwnChart = abs(sub(ratio, complex(1))) > 1e-9;
  const own = rectangularTerm('z_c', ratio);
  const onLine = ({ at }: Node) => toPlane('gamma', { v: div(at.v, ratio), i: at.i });
  const start = onLine(from);
  const end = onLine(to);
  if (!start || !end) return blockMove(passage);
  const length = angle(tex`\beta d_{${name}}`, stretch.degrees);
  const [before, after] = isOwnChart
    ? [polarTerm(tex`\Gamma'_{${from.name}}`, start), polarTerm(tex`\Gamma'_{${to.name}}`, end)]
    : [from.reflection, to.reflection];
  const turn = formula(after);
  const lossDb = real(tex`\alpha_\mathrm{dB}`, stretch.nepers / NEPERS_PER_DB);
  const isStill = abs(start) < 1e-9;
  const scaleText = `On the scale of wavelengths towards the generator it goes from ${fixed(towardsGenerator(start), 3)} λ to ${fixed(towardsGenerator(end), 3)} λ.`;
  return {
    sizing: [],
    formulas: [
      ...(isOwnChart
        ? [
            formula(own)`\frac{${ohms('Z_c', stretch.ohms)}}{${givenIn(design).z0}}`,
            from.series.value
              ? formula(before)`\frac{${from.series.whole} - ${own}}{${from.series.whole} + ${own}}`
              : before,
          ]
        : []),
      stretch.nepers > 0
        ? turn`${before} \cdot 10^{-${lossDb}/10} \cdot e^{-j2 \cdot ${length}}`
        : turn`${before} \cdot e^{-j2 \cdot ${length}}`,
      isOwnChart
        ? formula(to.series.whole)`${own} \cdot \frac{1 + ${after}}{1 - ${after}}`
        : formula(to.series.whole)`\frac{1 + ${after}}{1 - ${after}}`,
    ],
    outcome: isStill
      ? 'The line is matched, so the point stays where it is.'
      : `${isOwnChart ? 'On a chart that is normalised to the line’s own impedance, the' : 'The'} point turns clockwise about the centre${stretch.nepers > 0 ? ', and the line’s matched loss draws it inwards' : ', along its VSWR circle'}. ${scaleText}`,
    marks:
      isOwnChart || isStill
        ? []
        : [guide('circle', vswrCircle(start)), ray('start', start), ray('end', end)],
  };
}

function blockMove({ stage: { element, port }, from, to }: Passage): Move {
  const chain = chainMatrix(port);
  const z = from.series.whole;
  const result = formula(to.series.whole);
  const common = { sizing: [], marks: [] };
  if (element.kind === 'transformer')
    return {
      ...common,
      formulas: [result`${real('n', element.values.n)}^2 \cdot ${z}`],
      outcome: 'The point moves along an arc of constant Q.',
    };
  if (!chain)
    return {
      ...common,
      formulas: [],
      outcome: 'Nothing passes it, so the input sees only this part.',
    };
  const [a, b, c, d] = (['a', 'b', 'c', 'd'] as const).map((key) =>
    rectangularTerm(key, chain[key]),
  );
  return {
    ...common,
    formulas: [
      from.series.value
        ? result`\frac{${a!} \cdot ${z} + ${b!}}{${c!} \cdot ${z} + ${d!}}`
        : result`\frac{${a!}}{${c!}}`,
    ],
    outcome: 'It follows no circle of the chart, so use its normalised chain matrix.',
  };
}

export function moveOf(passage: Passage): Move {
  const { stage, design, to } = passage;
  const { element, index } = stage;
  const mount = mountOf(element);
  const move = mount
    ? onePortMove(passage, mount)
    : element.kind === 'line'
      ? lineMove(passage, element)
      : blockMove(passage);
  const alone = { design: { ...design, elements: [element] }, stages: [{ ...stage, index: 0 }] };
  const paths = pathMarks(alone, 'gamma').marks;
  return {
    ...move,
    marks: [
      ...move.marks,
      ...paths.map((mark) => ({ ...mark, element: index, isDirected: true })),
      { kind: 'point', id: 'end', role: 'input', element: index, label: to.name, at: to.at },
    ],
  };
}

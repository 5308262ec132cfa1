import { abs, ONE } from '../../math/complex';
import { fromPlane } from '../../math/point';
import { stagesInUse, type Analysis } from '../../network/analysis/analysis';
import { mismatchOf } from '../../network/analysis/mismatch';
import { readoutOf } from '../../network/analysis/readout';
import type { Design, Element } from '../../network/circuit/design';
import { isLine, kindOf, mountOf, valuesOf } from '../../network/circuit/element';
import { cleanOhms, ownSource, sourcePoint } from '../../network/circuit/source';
import { lineAt, velocityFactor } from '../../network/lines/line';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import { recognisedMatch, type Method, type Recognised } from '../../network/matching/recognise';
import {
  fixed,
  impedanceText,
  listed,
  plain,
  shortQuantity,
  withoutSubscripts,
} from '../../text/display';
import { partText } from '../../text/part-text';
import { formula, measured, ohms, real, rectangularTerm, tex } from '../../text/tex';
import { pointMark, type Mark } from '../marks';
import { findingsOf, inUnits, withoutRepeats } from './findings';
import { guide, moveOf, type Passage } from './moves';
import type { Step, Working } from './step';
import { givenIn, nodeAt, vswrCircle, type Node } from './terms';

// The steps as they are done on a paper Smith chart, from the load to the input.

/** One for each letter that can name a point. L is the load's, and T the target's. */
const POINT_NAMES = 'ABCDEFGHJKMNPQRS';

const METHOD_WORDS: Record<Method, string> = {
  'L section': 'an L section',
  'one part': 'one part',
  'single stub': 'a line and a single stub',
  'double stub': 'a double stub',
  'line and part': 'a line and a part',
  'quarter wave': 'a quarter-wave transformer',
  'series line': 'one line in series',
};

function passagesOf({ design, stages, load }: Analysis, primes = ''): Passage[] {
  let from = nodeAt(load, 'L');
  return stagesInUse({ stages })
    .toReversed()
    .map((stage, k) => {
      const to = nodeAt(stage.front, POINT_NAMES[k]! + primes);
      const passage = { stage, design, name: `${stage.index + 1}${primes}`, from, to };
      from = to;
      return passage;
    });
}

function ohmsText(design: Design, at: Node['at']) {
  const z = cleanOhms(at, design.z0);
  return z ? impedanceText(z, 5) : 'an open circuit';
}

const nounOf = (element: Element) => kindOf(element).name.toLowerCase();

const withArticle = (words: string) => `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words}`;

const described = (element: Element, { frequency }: Design) =>
  withoutSubscripts(
    [nounOf(element), partText(element, 4, frequency)].filter(Boolean).join(' of '),
  );

/** Whether it is a coil or a capacitor is for the reader to find. */
const undisclosed = (element: Element) =>
  !isLine(element)
    ? `${mountOf(element)} part`
    : element.kind === 'line'
      ? 'line'
      : `${valuesOf(element)['end'] === 'open' ? 'open' : 'shorted'} ${nounOf(element)}`;

/** What the problem must state for its stubs to have one answer. */
function stubsText({ method, parts }: Recognised, { frequency }: Design) {
  const [first, second, third] = parts.map(({ element }) => element);
  if (method === 'single stub') return ` Use ${withArticle(undisclosed(second!))}.`;
  if (method !== 'double stub' || !isLine(second!)) return '';
  const apart = plain(lineAt(second.values, frequency).degrees / 360, 4);
  return ` Put ${withArticle(undisclosed(first!))} first, and ${withArticle(undisclosed(third!))} ${apart} λ nearer to the input.`;
}

/** What the problem must state of its lines, for their lengths to be found in metres. */
function linesText(lines: readonly Passage[], { frequency }: Design) {
  const factors = lines.flatMap(({ name, stage: { element } }) =>
    isLine(element) ? { name, factor: plain(velocityFactor(element.values, frequency), 4) } : [],
  );
  if (factors.length === 0) return '';
  return new Set(factors.map(({ factor }) => factor)).size === 1
    ? ` The velocity factor of ${factors.length > 1 ? 'each' : 'the'} line is ${factors[0]!.factor}.`
    : ` The velocity factor is ${listed(factors.map(({ name, factor }) => `${factor} for part ${name}`))}.`;
}

/** What the description of a given line leaves out: a cable's impedance, and any loss. */
function stretchText({ name, stage: { element }, design }: Passage) {
  if (!isLine(element)) return '';
  const { ohms: own, nepers } = lineAt(element.values, design.frequency);
  if (element.values.medium === 'ideal' && nepers === 0) return '';

  return ` Part ${name} has an impedance of ${impedanceText(own, 5)}, and a matched loss of ${plain(nepers / NEPERS_PER_DB, 4)} dB.`;
}

const TWO_GRIDS =
  ' Admittances are read off the second grid. On a chart with only one, take the opposite point, so that every wavelength on the outer scale reads a quarter wave more.';

const hasShunt = (analysis: Pick<Analysis, 'stages'>) =>
  stagesInUse(analysis).some(({ element }) => mountOf(element) === 'shunt');

function normalising({ design, load, stages }: Analysis, match: Recognised | null): Step {
  const node = nodeAt(load, 'L');
  const z = node.series.whole;
  const target = match && ownSource(design) && match.problem.target;
  const marks: Mark[] = [pointMark('load', 'load', 'L', load)];
  return {
    title: 'Normalise',
    task: `Divide the load by Z₀, and mark it as L.${target ? ' The target T is the conjugate of the source.' : ''}${hasShunt({ stages }) ? TWO_GRIDS : ''}`,
    formulas: node.series.value
      ? [
          formula(z)`\frac{${ohms('Z_L', cleanOhms(load, design.z0))}}{${givenIn(design).z0}}`,
          formula(node.shunt.whole)`\frac{1}{${z}}`,
          formula(node.reflection)`\frac{${z} - 1}{${z} + 1}`,
        ]
      : node.readings,
    readings: target ? [rectangularTerm('z_T', target)] : [],
    marks: target ? [...marks, pointMark('target', 'aim', 'T', fromPlane('z', target))] : marks,
  };
}

function following(passage: Passage): Step {
  const { sizing, formulas, ...move } = moveOf(passage);
  const { stage, design, from, to } = passage;
  return {
    ...move,
    title: `Part ${stage.index + 1}: ${described(stage.element, design)}`,
    task: `Go from ${from.name} to ${to.name}.`,
    formulas: [...sizing, ...formulas],
    readings: to.readings,
  };
}

function backAtTheInput({ design, input }: Analysis, passages: readonly Passage[]): Step {
  const node = passages.at(-1)?.to ?? nodeAt(input, 'L');
  const { z0, f } = givenIn(design);
  const { z, series } = readoutOf(input, design);
  const { vswr } = mismatchOf(fromPlane('z', ONE), input);
  const size = real(tex`|\Gamma_{${node.name}}|`, node.gamma ? abs(node.gamma) : Infinity);
  const reactance = measured(tex`X_\mathrm{in}`, z?.im ?? 0, 'Ω');
  const part = series.reactive;
  const equivalent =
    part && formula(measured(part.unit === 'H' ? 'L_s' : 'C_s', part.value, part.unit));
  const lines = new Map(
    passages.filter(({ stage }) => isLine(stage.element)).map((one) => [one.name, one]),
  );
  return {
    title: 'Back to ohms',
    task: `Multiply by Z₀, and find the VSWR against it.${part ? ' Write the reactance as a part in series.' : ''}${lines.size > 0 ? ' Turn wavelengths on each line into lengths.' : ''}`,
    outcome: vswr === null ? 'The input has a negative resistance, so it has no VSWR.' : undefined,
    formulas: [
      formula(ohms(tex`Z_\mathrm{in}`, z))`${node.series.whole} \cdot ${z0}`,
      ...(vswr === null
        ? []
        : [formula(real(tex`\mathrm{VSWR}`, vswr))`\frac{1 + ${size}}{1 - ${size}}`]),
      ...(equivalent
        ? [
            part.unit === 'H'
              ? equivalent`\frac{${reactance}}{2\pi \cdot ${f}}`
              : equivalent`-\frac{1}{2\pi \cdot ${f} \cdot ${reactance}}`,
          ]
        : []),
      ...withoutRepeats([...lines.values()].flatMap((one) => inUnits(one))),
    ],
    marks:
      node.gamma && vswr !== null && vswr > 1.01 ? [guide('vswr', vswrCircle(node.gamma))] : [],
  };
}

function matchingSteps(analysis: Analysis, match: Recognised): Step[] {
  const { design } = analysis;
  const [own, other] = match.solutions as [Analysis, Analysis?];
  const given = passagesOf(analysis).slice(0, -match.parts.length);
  const solvedIn = (solution: Analysis, primes?: string) =>
    passagesOf(solution, primes)
      .slice(given.length)
      .map((one, k) => (k === 0 && given.length > 0 ? { ...one, from: given.at(-1)!.to } : one));
  // The other solution of a quarter wave may have a line more or less.
  const lengthsOf = (passages: readonly Passage[]) =>
    withoutRepeats(
      passages.flatMap((one, k) =>
        inUnits(one, (match.parts.at(k - passages.length) ?? match.parts[0]!).element),
      ),
    );
  const passages = solvedIn(own);
  const found = findingsOf(match, passages).map((finding, k): Step => {
    const passage = passages[k]!;
    const move = moveOf(passage);
    return {
      title: `Part ${passage.name}: ${undisclosed(passage.stage.element)}`,
      task: finding.task,
      outcome: move.outcome,
      formulas: [...finding.formulas, ...move.formulas],
      readings: passage.to.readings,
      marks: [...(finding.marks ?? []), ...move.marks],
    };
  });
  const hasLines = match.parts.some(({ element }) => isLine(element));
  const hasLumped = match.parts.some(({ element }) => !isLine(element));
  const second = other ? solvedIn(other, "'") : [];
  const inDesign = match.parts.map(({ element }) => withArticle(described(element, design)));
  return [
    ...given.map(following),
    ...found,
    {
      title: `Back to ${[hasLumped && 'henries and farads', hasLines && 'millimetres'].filter(Boolean).join(', and to ')}`,
      task: 'Undo the normalisation, to find the size of each part.',
      isTelling: hasLumped,
      outcome: `These are exact, for ideal parts. The design itself has ${listed(inDesign)}, and a VSWR of ${fixed(analysis.match.vswr!, 2)}.${analysis.character.lossless ? '' : ' Its parts have loss, which changes the values that match. For ideal ones, tick “Ideal parts” in Match, under “From what parts?”.'}`,
      formulas: lengthsOf(passages),
      marks: passages.map(({ name, to, stage }) => ({
        kind: 'point',
        id: name,
        role: 'node',
        element: stage.index,
        at: to.at,
      })),
    },
    ...(other
      ? [
          {
            title: 'The second solution',
            task: 'Take the other crossing, and find its parts in the same way.',
            isTelling: true,
            outcome: `Its way is dotted on the chart. From the load on, it has ${listed(second.map(({ stage }) => withArticle(described(stage.element, design))))}.`,
            formulas: [
              ...findingsOf(match, second).flatMap(({ formulas }, k) => [
                ...formulas,
                ...(k < second.length - 1 ? moveOf(second[k]!).formulas : []),
              ]),
              ...lengthsOf(second),
            ],
            marks: second.flatMap((one, k) =>
              moveOf(one).marks.flatMap((mark): Mark[] => {
                const id = `${k}-${mark.id}`;
                if (mark.kind === 'point')
                  return k < second.length - 1
                    ? [
                        {
                          ...mark,
                          id,
                          role: 'step',
                          element: undefined,
                          label: mark.label!.replace("'", '′'),
                        },
                      ]
                    : [];
                return mark.role === 'guide'
                  ? []
                  : [{ ...mark, id, role: 'preview', element: undefined }];
              }),
            ),
          },
        ]
      : []),
  ];
}

/** `asMatch` finds the values of a design that is a textbook match; otherwise they are given. A string says why there is none. */
export function chartMethod(analysis: Analysis, asMatch: boolean): Working | string {
  const { design, load } = analysis;
  const count = stagesInUse(analysis).length;
  if (count > POINT_NAMES.length)
    return `A worked solution follows up to ${POINT_NAMES.length} parts, and this network has ${count}.`;
  const match = asMatch ? recognisedMatch(analysis) : null;
  const passages = passagesOf(analysis);
  const setting = `The frequency is ${shortQuantity(design.frequency, 'Hz')}, and Z₀ is ${shortQuantity(design.z0, 'Ω')}.`;
  const known = passages.slice(0, count - (match?.parts.length ?? 0));
  const given =
    known.length > 0
      ? ` From the load on, there ${known.length > 1 ? 'are' : 'is'} ${match ? 'already ' : ''}${listed(known.map(({ stage }) => withArticle(described(stage.element, design))))}.`
      : '';
  const lines = linesText(passages.toReversed(), design) + known.map(stretchText).join('');
  const subject = `a load of ${ohmsText(design, load)}${match && given ? ', through the given parts,' : ''}`;
  return {
    title: 'On the Smith chart',
    problem: match
      ? `Match ${subject} to ${ohmsText(design, sourcePoint(design))} with ${METHOD_WORDS[match.method]}.${stubsText(match, design)}${given} ${setting}${lines} Parts are numbered from the input.`
      : `Find the input impedance for ${subject}.${given} ${setting}${lines} Parts are numbered from the input.`,
    plane: 'gamma',
    hasScales: true,
    hasAdmittances: hasShunt(analysis),
    steps: [
      normalising(analysis, match),
      ...(match
        ? matchingSteps(analysis, match)
        : [...passages.map(following), backAtTheInput(analysis, passages)]),
    ],
  };
}

import { sort } from 'd3-array';
import { abs, complex, conj, ONE, sub } from '../../math/complex';
import { quotient, toSphere } from '../../math/point';
import { distance } from '../../math/vector';
import { analyse, stagesInUse, type Analysis, type Stage } from '../analysis/analysis';
import type { Element } from '../circuit/design';
import { createMaker } from '../circuit/edits';
import { isLine, kindOf, mountOf, valuesOf } from '../circuit/element';
import { hasRepeat } from '../circuit/fold';
import { sourcePoint } from '../circuit/source';
import { lineAt } from '../lines/line';
import { isCoilOrCapacitor } from '../parts/resonance';
import { isReason, type Reason } from '../reason';
import { doubleStubs, quarterWaves, seriesLines, singleStubs } from './distributed';
import { lSections, reactive } from './lumped';
import { immittance, type Chain, type Part, type PointMatch } from './part';

export type Method =
  | 'double stub'
  | 'single stub'
  | 'line and part'
  | 'quarter wave'
  | 'L section'
  | 'series line'
  | 'one part';

export interface Recognised {
  readonly method: Method;
  /** The design's own parts that make the match, from the load on. */
  readonly parts: readonly Stage[];
  readonly problem: PointMatch;
  /** The design with exact, ideal parts in their place. The one that it is nearest to comes first. */
  readonly solutions: readonly Analysis[];
}

/** Rounded, snapped or lossy values leave a match about so good. */
const MOST_VSWR = 1.5;

/** How far a real line's impedance or length may be from that of the method. */
const NEAR = 0.05;

const asList = (chains: readonly Chain[] | Reason) => (isReason(chains) ? [] : chains);

/** The textbook method by which the parts at the input match what lies behind them, if there is one. */
export function recognisedMatch(analysis: Analysis, mostVswr = MOST_VSWR): Recognised | null {
  const { design, match } = analysis;
  const stages = stagesInUse(analysis);
  const source = quotient(sourcePoint(design));
  if (hasRepeat(design) || !source || !((match.vswr ?? Infinity) <= mostVswr)) return null;
  const [first, second, third] = stages.map(({ element }) => element);
  const lineOf = (element?: Element) =>
    element && isLine(element) ? lineAt(element.values, design.frequency) : undefined;
  const isOfZ0 = (element?: Element) =>
    abs(sub(lineOf(element)?.ohms ?? complex(0), complex(design.z0))) < NEAR * design.z0;
  const isLead = (element?: Element) => element?.kind === 'line' && isOfZ0(element);
  const isStub = (element?: Element) => element?.kind !== 'line' && isOfZ0(element);
  const isReactive = (element?: Element) => element && isCoilOrCapacitor(element);
  const isQuarter = first?.kind === 'line' && Math.abs(lineOf(first)!.degrees / 90 - 1) < NEAR;
  const isToCentre = abs(sub(source, ONE)) < 1e-9;

  function solved(method: Method, count: number, solve: (problem: PointMatch) => readonly Chain[]) {
    const parts = stages.slice(0, count).toReversed();
    const load = quotient(parts[0]!.behind);
    if (!load || !(load.re > 0)) return null;
    const problem = { z0: design.z0, frequency: design.frequency, load, target: conj(source!) };
    const fits = (part: Part, { element }: Stage) =>
      kindOf(part).branch?.mount === mountOf(element) &&
      part.values['end'] === valuesOf(element)['end'];
    const behind = stages.slice(count).map(({ element }) => element);
    const make = createMaker(design);
    const all = solve(problem)
      .map((chain) => chain.filter((part) => part !== null))
      .filter((chain) =>
        method === 'quarter wave'
          ? chain.length > 0
          : chain.length === count && chain.every((part, k) => fits(part, parts[k]!)),
      )
      .map((chain) => {
        const made = chain.toReversed().map(({ kind, values }) => make.element(kind, values));
        return analyse({ ...design, elements: [...made, ...behind] });
      });
    const solutions = sort(all, (one) =>
      distance(toSphere(one.stages[0]!.behind), toSphere(stages[0]!.behind)),
    );
    return solutions.length > 0 ? { method, parts, problem, solutions } : null;
  }

  const mount = first && mountOf(first);
  /** A stub's line, with a coil or a capacitor in the stub's place. */
  const linesWithPart = (problem: PointMatch) =>
    asList(singleStubs(problem)).flatMap(([line, stub]): Chain[] => {
      if (!line || stub?.kind !== `${mount}-stub` || stub.values['end'] !== 'open') return [];
      const lead = createMaker(design).element(line.kind, line.values);
      const { input } = analyse({
        ...design,
        elements: [lead, ...stages.slice(2).map(({ element }) => element)],
      });
      return [[line, reactive(mount!, immittance(mount!, quotient(input)!), 0, problem)]];
    });
  const lone = (problem: PointMatch) => {
    const [from, to] = [problem.load, problem.target].map((z) => immittance(mount!, z));
    return Math.abs(from!.re / to!.re - 1) < 1e-3
      ? [[reactive(mount!, from!, to!.im, problem)]]
      : [];
  };

  if (isReactive(first) && isReactive(second) && mountOf(second!) !== mount)
    return solved('L section', 2, lSections);
  if (isReactive(first) && !(isToCentre && isLead(second))) return solved('one part', 1, lone);
  if (!isToCentre) return null;
  if (isReactive(first)) return solved('line and part', 2, linesWithPart);
  if (isStub(first) && isLead(second))
    return isStub(third) && mount === 'shunt' && mountOf(third!) === 'shunt'
      ? solved('double stub', 3, (own) => asList(doubleStubs(lineOf(second)!.degrees, own)))
      : solved('single stub', 2, (own) => asList(singleStubs(own)));
  if (first?.kind !== 'line' || isLead(first)) return null;
  return isQuarter
    ? solved('quarter wave', isLead(second) ? 2 : 1, quarterWaves)
    : solved('series line', 1, (own) => asList(seriesLines(design.z0, own)));
}

import { abs, add, conj, scale, sub, type Complex } from '../../math/complex';
import { quotient, type Point } from '../../math/point';
import { isNegligible, roundToDigits } from '../../math/rounding';
import type { Element } from '../circuit/design';
import { createElement, isLine, withValues } from '../circuit/element';
import type { LengthUnit } from '../kinds/line-parameters';
import { madeOf, nominalOhms, withLine, type Material } from '../circuit/line-synthesis';
import { cableNearest } from '../lines/cables';
import { isSoundSize, type Context } from '../kinds/parameter';
import { because, isReason, type Reason } from '../reason';
import { doubleStubs, quarterWaves, seriesLines, singleStubs } from './distributed';
import { withRealParts, type PartQualities } from './lossy';
import { lSections, threeParts } from './lumped';
import { FAMILY_NAMES, type Found, type Part, type Topology } from './part';
import { steppedTransformers, type Stepping } from './stepped';

export interface Choices extends PartQualities {
  /** Of a Π or a T. */
  readonly q: number;
  readonly stubDegreesApart: number;
  readonly sectionOhms: number;
  /** Of the lines and stubs; without it they are ideal. */
  readonly material?: Material | null;
  readonly unit?: LengthUnit;
  /** Without it there are no transformers of several sections. */
  readonly stepped?: Stepping;
  /** What a sentence calls the side that is to be matched. */
  readonly subject?: string;
}

export interface Family {
  readonly topology: Topology;
  readonly name: string;
  /** Each from the input to the load.  */
  readonly solutions: readonly (readonly Element[])[];
  /** Why there are none, or what they all have in common. */
  readonly note?: Reason;
}

/** The size of the reflection between an impedance and the source whose conjugate is the target. */
export const mismatch = (z: Complex, target: Complex) =>
  abs(sub(z, target)) / abs(add(z, conj(target)));

/** Below this there is nothing left to match. */
const MATCHED = 1e-7;

function whyNone(
  load: Complex | null,
  target: Complex | null,
  subject = 'The input',
): Reason | null {
  if (!target || target.re <= 0) return because('active target');
  if (!load || isNegligible(load.re, Math.max(1, abs(load)))) {
    return { why: 'reactive', subject };
  }
  if (load.re < 0) return { why: 'active', subject };
  return mismatch(load, target) < MATCHED ? { why: 'matched', subject } : null;
}

/** A share of a cable's impedance by which a section may differ and still be cut from it. */
const NEAR_ENOUGH = 0.03;

/** A cable has one impedance, so a section of another is cut from a listed cable that has it, or else stays ideal. */
function materialFor(material: Material, ohms: number): Material | undefined {
  if (material.medium !== 'cable') return material;
  return [material, cableNearest(ohms)].find(({ z0 }) => Math.abs(z0 / ohms - 1) < NEAR_ENOUGH);
}

/** A solution's lines and stubs in a material. One that cannot be made of it stays ideal. */
const withRealLines = (
  solution: readonly Element[],
  material: Material,
  unit: LengthUnit,
  context: Context,
) =>
  solution.map((element) => {
    if (!isLine(element)) return element;
    const own = materialFor(material, nominalOhms(element.values, context.frequency));
    const line = own && madeOf(own, element.values, context.frequency);
    if (!line || isReason(line)) return element;
    // It is there to be tuned, however much it may look like a feeder.
    return withValues(withLine(element, line, context), { unit, lock: 'no' });
  });

const signature = (parts: readonly Part[]) =>
  JSON.stringify(parts, (_, value: unknown) =>
    typeof value === 'number' ? roundToDigits(value, 7) : value,
  );

const totalDegrees = (parts: readonly Part[]) =>
  parts.reduce((sum, { values }) => sum + Number(values['deg'] ?? 0), 0);

/** Every network that takes the input to the target, the simplest first; or why there is none. */
export function matchFamilies(
  input: Point,
  targetOhms: Complex | null,
  context: Context,
  choices: Choices,
): Family[] | Reason {
  const load = quotient(input);
  const target = targetOhms && scale(targetOhms, 1 / context.z0);
  const reason = whyNone(load, target, choices.subject);
  if (reason || !load || !target) return reason!;
  const problem = { frequency: context.frequency, z0: context.z0, load, target };
  const { material } = choices;
  // Lines are of Z₀, unless they are cut from a cable of another impedance.
  const z0 = material?.medium === 'cable' ? material.z0 : context.z0;
  const ratio = context.z0 / z0;
  const onLines = { ...problem, z0, load: scale(load, ratio), target: scale(target, ratio) };
  const found = {
    l: lSections(problem),
    quarterWave: quarterWaves(onLines),
    seriesLine: seriesLines(choices.sectionOhms, onLines),
    singleStub: singleStubs(onLines),
    pi: threeParts('shunt', choices.q, problem),
    tee: threeParts('series', choices.q, problem),
    doubleStub: doubleStubs(choices.stubDegreesApart, onLines),
  };
  const transformers = choices.stepped ? steppedTransformers(choices.stepped, onLines) : [];
  const seen = new Set<string>();
  // A printed line has no second conductor to lift off the ground.
  const canBeMade = ({ kind }: Part) =>
    kind !== 'series-stub' || !material || material.medium === 'cable';
  const isSound = ({ values }: Part) =>
    Object.values(values).every(
      (value) => typeof value !== 'number' || isSoundSize(Math.abs(value)),
    );
  const families = Object.entries(found).map(
    ([topology, chains]) => ({ topology, chains }) as Found,
  );
  return [...families, ...transformers].map(({ topology, chains, note }) => {
    const name = FAMILY_NAMES[topology];
    // Tuning a stepped transformer's lengths for a real line's loss would spoil its shape.
    const isTuned = topology in found;
    if (isReason(chains)) return { topology, name, solutions: [], note: chains };
    const solutions = chains
      .map((chain) => chain.filter((part) => part !== null).reverse())
      .filter(
        (parts) =>
          parts.every(isSound) &&
          parts.every(canBeMade) &&
          !seen.has(signature(parts)) &&
          seen.add(signature(parts)),
      )
      .sort((a, b) => a.length - b.length || totalDegrees(a) - totalDegrees(b))
      .map((parts) => parts.map(({ kind, values }, id) => createElement(id, kind, onLines, values)))
      .map((ideal) =>
        material ? withRealLines(ideal, material, choices.unit ?? 'm', context) : ideal,
      )
      .map((ideal) => (isTuned ? withRealParts(ideal, choices, problem) : ideal));
    return {
      topology,
      name,
      solutions,
      note: solutions.length > 0 ? note : because('listed above'),
    };
  });
}

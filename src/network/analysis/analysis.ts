import { fourByFour, type Matrix4 } from '../../math/lorentz';
import { apply, type Mobius } from '../../math/mobius';
import type { Point } from '../../math/point';
import { foldEach, isInUse, joinSections, sectionsOf, unrolled } from '../circuit/fold';
import { loadPoint, portTable } from '../circuit/ports';
import { characterOf, type Character } from '../two-port/character';
import type { Design, Element } from '../circuit/design';
import { geometryOf, type Geometry } from '../two-port/geometry';
import { mismatchOf, type Mismatch } from './mismatch';
import { sourcePoint } from '../circuit/source';
import {
  cascade,
  chainMatrix,
  THROUGH,
  toScattering,
  type Scattering,
  type TwoPort,
} from '../two-port/two-port';

/** One element in its place in the cascade; with `repeat`, an element has several. */
export interface Stage {
  /** The element's place in the design's list. */
  readonly index: number;
  readonly element: Element;
  readonly port: TwoPort;
  /** The impedance looking towards the load, behind and in front of the element. */
  readonly behind: Point;
  readonly front: Point;
}

export interface Analysis {
  readonly design: Design;
  readonly load: Point;
  readonly input: Point;
  /** Of the input, against the source. */
  readonly match: Mismatch;
  /** From the input to the load. */
  readonly stages: readonly Stage[];
  readonly port: TwoPort;
  readonly geometry: Geometry;
  /** Normalised to Z₀. Null at a break and past the range of numbers, like the 4×4 matrices. */
  readonly chain: Mobius | null;
  readonly powerMatrix: Matrix4 | null;
  readonly impedanceMatrix: Matrix4 | null;
  readonly s: Scattering | null;
  readonly character: Character;
}

export const stagesInUse = ({ stages }: Pick<Analysis, 'stages'>) =>
  stages.filter(({ element }) => isInUse(element));

export const cascadeOf = (stages: readonly Pick<Stage, 'port'>[]) =>
  stages.reduce((whole, { port }) => cascade(whole, port), THROUGH);

export function analyse(design: Design): Analysis {
  const load = loadPoint(design.load, design);
  const table = portTable(design);
  const ports = foldEach(table, design.elements);
  const order = unrolled(sectionsOf(design, [...ports.keys()]));

  const stages: Stage[] = [];
  let input = load;
  for (const index of order.toReversed()) {
    const behind = input;
    input = apply(ports[index]!.m, behind);
    stages.push({
      index,
      element: design.elements[index]!,
      port: ports[index]!,
      behind,
      front: input,
    });
  }
  stages.reverse();

  const port = joinSections(table, sectionsOf(design, ports));
  const geometry = geometryOf(port);
  const chain = chainMatrix(port);
  return {
    design,
    load,
    input,
    match: mismatchOf(sourcePoint(design), input),
    stages,
    port,
    geometry,
    chain,
    powerMatrix: chain && fourByFour(chain),
    impedanceMatrix: geometry.unimodular && fourByFour(geometry.unimodular),
    s: toScattering(port),
    character: characterOf(port),
  };
}

/** Node 0 is the input; node k lies behind the k-th stage, so the last one is the load. */
export const nodePoint = ({ stages, load }: Analysis, node: number) => stages[node]?.front ?? load;

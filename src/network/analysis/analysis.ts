import { fourByFour, type Matrix4 } from '../../math/lorentz';
import { apply, type Mobius } from '../../math/mobius';
import type { Point } from '../../math/point';
import { bySquaring } from '../../math/squaring';
import { characterOf, type Character } from '../two-port/character';
import { loadPoint } from '../data/measured';
import { type Design, type Element } from '../circuit/design';
import { twoPortOf } from '../circuit/element';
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

export const cascadeOf = (stages: readonly Pick<Stage, 'port'>[]) =>
  stages.reduce((whole, { port }) => cascade(whole, port), THROUGH);

export function analyse(design: Design): Analysis {
  const load = loadPoint(design.load, design);
  const fromLoad = design.elements
    .map((element, index) => ({ index, element, port: twoPortOf(element, design) }))
    .reverse();

  const stages: Stage[] = [];
  let input = load;
  for (let left = design.repeat - 1; left >= 0; left--) {
    for (const part of fromLoad) {
      if (part.element.isOnce && left > 0) continue;
      const behind = input;
      input = apply(part.port.m, behind);
      stages.push({
        index: part.index,
        element: part.element,
        port: part.port,
        behind,
        front: input,
      });
    }
  }
  stages.reverse();

  const parts = fromLoad.toReversed();
  let port = cascadeOf(parts);
  let section =
    design.repeat > 1 ? cascadeOf(parts.filter(({ element }) => !element.isOnce)) : port;
  bySquaring(
    design.repeat - 1,
    () => (port = cascade(port, section)),
    () => (section = cascade(section, section)),
  );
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

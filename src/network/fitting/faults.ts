import { least, range, sort } from 'd3-array';
import { lowestPlace } from '../../math/lowest';
import { roundToDigits } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { createMaker, withReplaced } from '../circuit/edits';
import { elementWith, isLine, mountOf } from '../circuit/element';
import { distinctInUse, type Place } from '../circuit/tree';
import type { KindName } from '../kinds/kinds';
import { typicalCapacitance } from '../kinds/parameters';
import { wavelength } from '../lines/line';
import { sizesOf, withVariables, type Variable } from '../matching/variables';
import { freed } from '../parts/resonance';
import { changeTo, NOT_STOCKED, type StockPart } from '../parts/stock';
import { createMisses, noiseIn, residualOf, scoreOf, thinnedTo, type Target } from './target';

// Why a board that was built differs from its design. Each single fault is tried over the whole sweep.

/** Parts go by their numbers in the design. A node is so many elements behind the input. */
export type Fault =
  | { readonly type: 'none' }
  | ({ readonly type: 'value' } & Variable)
  /** The board is sound, and was measured in this state, from 1. */
  | { readonly type: 'state'; readonly state: number }
  | { readonly type: 'missing' | 'shorted'; readonly index: number }
  | { readonly type: 'swapped'; readonly index: number; readonly other: number }
  | { readonly type: 'line'; readonly node: number; readonly value: number }
  /** Without a node, at every one. */
  | { readonly type: 'pad'; readonly node?: number; readonly value: number };

const isFromKit = (fault: Fault) => fault.type === 'value' && Boolean(fault.values?.['stock']);

const isLumped = ({ kind }: Element) => /-([rlc]|coil)$/.test(kind);

/** The design as it would have been built. A line's value is in degrees at the design's frequency. */
export function asBuilt(design: Design, fault: Fault): Design {
  const { elements } = design;
  const at = (index: number) =>
    distinctInUse(elements).find((place) => place.index === index)!.element;
  const make = createMaker(design);
  const inserted = (nodes: readonly number[], element: () => Element) => ({
    ...design,
    elements: nodes.reduceRight((all, node) => all.toSpliced(node, 0, element()), elements),
  });
  switch (fault.type) {
    case 'none':
      return design;
    case 'state':
      return { ...design, load: design.states[fault.state - 1]!.load };
    case 'value':
      return withVariables(design, [fault]);
    case 'missing':
    case 'shorted':
      return withReplaced(design, at(fault.index).id, (own) => [
        {
          ...make.element(`${mountOf(own)!}-r`, { r: fault.type === 'missing' ? Infinity : 0 }),
          id: own.id,
        },
      ]);
    case 'swapped': {
      const put = (all: Design, pad: Element, part: Element) =>
        withReplaced(all, pad.id, () => [
          elementWith(
            { ...pad, kind: part.kind.replace(/^\w+/, mountOf(pad)!) as KindName },
            part.values,
          ),
        ]);
      return put(put(design, at(fault.index), at(fault.other)), at(fault.other), at(fault.index));
    }
    case 'line':
      return inserted([fault.node], () => make.element('line', { deg: fault.value }));
    case 'pad':
      return inserted(fault.node === undefined ? padNodes(design) : [fault.node], () =>
        make.element('shunt-c', { c: fault.value }),
      );
  }
}

/** One for each piece of copper: parts in shunt share theirs. */
const padNodes = ({ elements }: Design) =>
  range(elements.length + 1).filter(
    (node) =>
      node === 0 || (mountOf(elements[node - 1]!) !== 'shunt' && !elements[node - 1]!.bypassed),
  );

export interface Explanation {
  readonly fault: Fault;
  readonly residual: number;
  /** The data cannot tell it from the first. */
  readonly isTied: boolean;
}

export interface Diagnosis {
  /** The best first. */
  readonly explanations: readonly Explanation[];
  /** RMS distances in Γ: the design's from the measurement, and the measurement's own noise. */
  readonly before: number;
  readonly noise: number;
  /** Whether the first leaves little more than noise, or than a small share of the difference. */
  readonly isExplained: boolean;
}

export const MOST_SUSPECTS = 24;
const MOST_LISTED = 6;

/** To tell two apart, Schwarz's criterion and the residuals must differ so. No analyser resolves less than `floor`. */
const APART = { score: 10, factor: 1.03, floor: 1e-4 };

/** It takes the part's own value over this factor each way. */
const WIDEST = 300;

/** A value that is off by less, or a difference in Γ that is less, is no fault of a board. */
const NEGLIGIBLE = { share: 0.01, gamma: 0.003 };

/** `others` has, by a part's number, the other parts of its kit that may have been fitted. */
export function diagnose(
  design: Design,
  whole: Target,
  others: Readonly<Record<number, readonly StockPart[]>> = {},
): Diagnosis {
  const target = thinnedTo(201, whole);
  const exact = createMisses(target);
  const rough = createMisses(thinnedTo(24, target));
  const residualFor = (fault: Fault, missesOf = exact) =>
    residualOf(missesOf(asBuilt(design, fault)));
  function scanned(faultAt: (place: number) => Fault, from: number, to: number): Fault {
    const near = lowestPlace((place) => residualFor(faultAt(place), rough), from, to, 90, 2);
    const reach = (to - from) / 200;
    return faultAt(
      lowestPlace(
        (place) => residualFor(faultAt(place)),
        Math.max(from, near - reach),
        Math.min(to, near + reach),
        8,
        5,
      ),
    );
  }
  const logScanned = (faultOf: (value: number) => Fault, low: number, high: number) =>
    scanned((place) => faultOf(roundToDigits(Math.exp(place), 5)), Math.log(low), Math.log(high));

  const places = distinctInUse(design.elements).slice(0, MOST_SUSPECTS);
  const lumped = places.filter(({ element }) => isLumped(element));
  const valueFaults = (place: Place) =>
    sizesOf(place).flatMap((own): Fault[] => {
      const { element } = place;
      // With another value, it is no longer the part of that number.
      const values =
        'stock' in element.values
          ? { ...NOT_STOCKED, ...freed(element, design.frequency).values }
          : undefined;
      const faultOf = (value: number): Fault => ({
        type: 'value',
        ...own,
        value,
        ...(values && { values }),
      });
      const fromKit = least(
        (others[own.index] ?? []).map((part): Fault => ({
          type: 'value',
          ...own,
          value: part.value,
          values: changeTo(part),
        })),
        (fault) => residualFor(fault, rough),
      );
      if (!isLine(element))
        return own.value > 0
          ? [logScanned(faultOf, own.value / WIDEST, own.value * WIDEST), fromKit ?? []]
              .flat()
              .filter(
                (fault) =>
                  'value' in fault && Math.abs(fault.value / own.value - 1) > NEGLIGIBLE.share,
              )
          : [];
      const quarter = own.key === 'deg' ? 90 : wavelength(element.values, design.frequency) / 4;
      return [
        scanned(
          (length) => faultOf(roundToDigits(length, 5)),
          Math.max(0, own.value - quarter),
          own.value + quarter,
        ),
      ];
    });
  const farads = typicalCapacitance(design);
  const nodes = design.repeat > 1 ? [] : padNodes(design);
  const faults: Fault[] = [
    { type: 'none' },
    ...design.states.map((_, k) => ({ type: 'state' as const, state: k + 1 })),
    ...lumped.flatMap(({ index }) =>
      (['missing', 'shorted'] as const).map((type) => ({ type, index })),
    ),
    ...lumped.flatMap(({ index }, k) =>
      lumped.slice(k + 1).map((other) => ({ type: 'swapped' as const, index, other: other.index })),
    ),
    ...places.flatMap(valueFaults),
    ...(nodes.length > 0 ? [...new Set([0, design.elements.length])] : []).map((node) =>
      scanned((degrees) => ({ type: 'line', node, value: roundToDigits(degrees, 4) }), 0, 180),
    ),
    ...(nodes.length > 1 ? [undefined, ...nodes] : nodes).map((node) =>
      logScanned((value) => ({ type: 'pad', node, value }), farads / 1000, 3 * farads),
    ),
  ];

  const all = sort(
    faults.map((fault) => {
      const residual = residualFor(fault);
      return {
        fault,
        residual,
        score: scoreOf(
          residual,
          Number('value' in fault && !isFromKit(fault)),
          target.frequencies.length,
        ),
      };
    }),
    ({ score }) => score,
  );
  type Tried = (typeof all)[number];
  const isAsGood = (one: Tried, as: Tried) =>
    one.score - as.score < APART.score || one.residual < APART.factor * as.residual + APART.floor;
  const before = residualFor({ type: 'none' });
  // A value that only comes to nothing amiss, or to a part that is missing, shorted or another of its kit, says no more than that.
  const isPlainer = (other: Fault, one: Fault) =>
    other.type === 'none' ||
    (one.type === 'value' &&
      other !== one &&
      (/missing|shorted/.test(other.type) || isFromKit(other)) &&
      'index' in other &&
      other.index === one.index);
  const isIdle = (one: Tried) =>
    one.fault.type !== 'none' &&
    (before < NEGLIGIBLE.gamma ||
      all.some((other) => isPlainer(other.fault, one.fault) && isAsGood(other, one)));
  const kept = all.filter((one) => !isIdle(one));
  const first = kept[0]!;
  const noise = noiseIn(exact(asBuilt(design, first.fault)));
  return {
    explanations: kept
      .map((one) => ({
        fault: one.fault,
        residual: one.residual,
        isTied: one !== first && isAsGood(one, first),
      }))
      .filter(({ isTied }, k) => isTied || k < MOST_LISTED),
    before,
    noise,
    isExplained:
      first.residual <
      Math.max(1.5 * noise + 1e-5, 0.1 * before, first.fault.type === 'none' ? 0.01 : 0),
  };
}

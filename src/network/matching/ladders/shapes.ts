import { rememberEach, rememberSome } from '../../../math/remember';
import type { Mount } from '../../kinds/kind';

/** One part of a ladder. A trap is a coil and then a capacitor: in parallel if it is in series, and in series if it is in shunt. */
export interface Rung {
  readonly mount: Mount;
  readonly kind: 'l' | 'c';
  readonly isTrap: boolean;
}

/** A ladder's parts, from the source's side to the load's. */
export type Shape = readonly Rung[];

export const keyOf = rememberEach((shape: Shape) =>
  shape.map(({ mount, kind, isTrap }) => `${mount}-${isTrap ? 'trap-' : ''}${kind}`).join(),
);

/** Its impedance adds to its neighbours', and not its admittance. */
export const addsImpedance = ({ mount, isTrap }: Rung) => (mount === 'series') !== isTrap;

/** What it adds grows with the frequency. */
export const isRising = (rung: Rung) => addsImpedance(rung) === (rung.kind === 'l');

/** It ends on a pad with a via. */
export const isGrounded = ({ mount, kind, isTrap }: Rung) =>
  mount === 'shunt' && (!isTrap || kind === 'c');

export interface Demands {
  readonly isLowPass?: boolean;
  readonly blocksDc?: boolean;
  /** The load's side must reach ground through coils alone. */
  readonly drainsDc?: boolean;
  /** A footprint, from the source's side. Each pad takes one part or none. */
  readonly pads?: readonly Mount[];
}

/** The pad of each part, as near to the load as it can be; null if they do not fit. */
export function padsOf(mounts: readonly Mount[], pads: readonly Mount[]): number[] | null {
  let end = pads.length;
  const taken = mounts
    .toReversed()
    .map((mount) => (end = pads.slice(0, Math.max(0, end)).lastIndexOf(mount)));
  return taken.includes(-1) ? null : taken.reverse();
}

export function meets(shape: Shape, { isLowPass, blocksDc, drainsDc, pads = [] }: Demands) {
  const last = (mount: Mount, kind: Rung['kind']) =>
    shape.findLastIndex((rung) => !rung.isTrap && rung.mount === mount && rung.kind === kind);
  return (
    (!isLowPass || shape.every((rung) => rung.isTrap || isRising(rung))) &&
    (!blocksDc || last('series', 'c') >= 0) &&
    (!drainsDc || last('shunt', 'l') > last('series', 'c')) &&
    (pads.length === 0 ||
      padsOf(
        shape.map(({ mount }) => mount),
        pads,
      ) !== null)
  );
}

/** Each circuit once: series and shunt arms in turn, each a coil, a capacitor, both, or a trap. */
export function shapesOf(
  size: number,
  hasTraps = false,
  mounts: readonly Mount[] = ['series', 'shunt'],
): Shape[] {
  if (size <= 0) return size === 0 ? [[]] : [];
  return mounts.flatMap((mount) => {
    const arm = (kinds: readonly Rung['kind'][], isTrap = false) =>
      kinds.map((kind) => ({ mount, kind, isTrap }));
    const arms = [
      arm(['l']),
      arm(['c']),
      arm(['l', 'c']),
      ...(hasTraps ? [arm(['l', 'c'], true)] : []),
    ];
    return arms.flatMap((first) =>
      shapesOf(size - first.length, hasTraps, [mount === 'series' ? 'shunt' : 'series']).map(
        (rest) => [...first, ...rest],
      ),
    );
  });
}

/** What is left without one part, with the old places of each part that is left. Neighbours of a kind merge. */
function without(shape: Shape, gone: number) {
  const partner = shape[gone]!.isTrap ? gone + (shape[gone]!.kind === 'l' ? 1 : -1) : -1;
  const left: Rung[] = [];
  const places: number[][] = [];
  // The places of an arm's plain coils, of its plain capacitors, and of each part of its traps.
  let arm: number[][] = [[], []];
  for (let k = 0, last = -1; k <= shape.length; k++) {
    if (k === gone) continue;
    if (last >= 0 && shape[k]?.mount !== shape[last]!.mount) {
      arm.forEach((own, group) => {
        if (own.length === 0) return;
        const { mount, kind } = shape[own[0]!]!;
        left.push({ mount, kind, isTrap: group > 1 });
        places.push(own);
      });
      arm = [[], []];
    }
    if (k === shape.length) break;
    if (shape[k]!.isTrap && k !== partner) arm.push([k]);
    else arm[shape[k]!.kind === 'l' ? 0 : 1]!.push(k);
    last = k;
  }
  // `partner` is the place of a trap's other part, which is now alone.
  return { shape: left as Shape, places, partner };
}

/** That, for each part. The same shapes are asked about many times. */
export const withoutEach = rememberSome(
  5000,
  (shape: Shape) => shape.map((_, gone) => without(shape, gone)),
  keyOf,
);

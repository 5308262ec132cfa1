import { TWO_PI } from '../math/complex';
import { rememberEach, rememberSome } from '../math/remember';
import type { Design } from '../network/circuit/design';
import { isWithin, spanOf, type DataFile, type Span } from '../network/data/data-file';
import { drawerParts } from '../network/parts/drawer';
import { valuesBetween } from '../network/parts/e-series';
import { FAMILIES, familyParts } from '../network/parts/families';
import { kitParts, type Kit } from '../network/parts/kit';
import type { PartKind } from '../network/data/measured-part';
import { ownOhms } from '../network/parts/resonance';
import { partKindOf, partsNear, type Stock, type StockPart } from '../network/parts/stock';
import { valuesOf } from '../network/circuit/element';
import { elementAt } from '../network/circuit/tree';
import type { Alternatives } from '../network/matching/preferred-values';
import type { Variable } from '../network/circuit/variables';
import { isReason, type Reason } from '../network/reason';
import { bandsOrFrequency } from '../network/sweep/points';

// From the names in a link to the parts that they stand for.

export const chosenFor = (design: Design, kind: PartKind) =>
  kind === 'l' ? design.coils : design.capacitors;

const settingsFor = (design: Design, kind: PartKind) =>
  kind === 'l'
    ? { drawer: design.coilDrawer, q: design.coilQ, low: design.lmin, high: design.lmax }
    : { drawer: design.capacitorDrawer, q: design.capacitorQ, low: design.cmin, high: design.cmax };

const familyOnce = rememberSome(20, familyParts);
const kitOnce = rememberEach((kit: Kit) => ({ l: kitParts(kit, 'l'), c: kitParts(kit, 'c') }));
const drawerOnce = rememberEach(
  (atHand: readonly number[], kind: PartKind, q: number, hasPairs: boolean) =>
    drawerParts(kind, atHand, q, hasPairs),
);

/** All that a family, a kit or the drawer has of one kind; null if there is no such thing here. */
export function partsIn(
  id: string,
  kind: PartKind,
  design: Design,
  kits: readonly Kit[],
): readonly StockPart[] | null {
  const { drawer, q } = settingsFor(design, kind);
  // A pad takes one part.
  if (id === 'drawer') return drawerOnce(drawer, kind, q, design.pads.length === 0);
  if (Object.hasOwn(FAMILIES, id)) return FAMILIES[id]!.kind === kind ? familyOnce(id) : null;
  const kit = kits.find((own) => own.id === id);
  return kit ? kitOnce(kit)[kind] : null;
}

/** Those that are within the range of values, and have data for the whole job; or why there is none. */
export function usableParts(
  ids: readonly string[],
  kind: PartKind,
  design: Design,
  kits: readonly Kit[],
): StockPart[] | Reason {
  const lists = ids.map((id) => partsIn(id, kind, design, kits));
  if (lists.includes(null)) return { why: 'absent kit', kind, id: ids[lists.indexOf(null)]! };
  const all = lists.flatMap((list) => list!).sort((a, b) => a.value - b.value);
  const spans: readonly Span[] = [
    ...bandsOrFrequency(design.bands, design.frequency),
    ...design.goals,
  ];
  const whole = {
    start: Math.min(...spans.map(({ start }) => start)),
    stop: Math.max(...spans.map(({ stop }) => stop)),
  };
  const covering = all.filter(({ values }) => {
    const data = values['data'] as DataFile | undefined;
    return !data || [whole.start, whole.stop].every((f) => isWithin(spanOf(data.frequencies), f));
  });
  const { low, high } = settingsFor(design, kind);
  const usable = covering.filter(({ value }) => value >= (low ?? 0) && value <= (high ?? Infinity));
  if (usable.length > 0) return usable;
  if (all.length === 0)
    return { why: ids.includes('drawer') ? 'empty drawer' : 'no such parts', kind };
  return covering.length === 0
    ? { why: 'no part has data', kind, span: whole }
    : { why: 'no part in range', kind };
}

/** Reactances from Z₀ over this to Z₀ times this stand for "any value". */
const WIDEST = 1000;

function anyValue(kind: PartKind, design: Design): StockPart[] {
  const [{ start }] = bandsOrFrequency(design.bands, design.frequency) as [Span];
  const typical = (kind === 'l' ? design.z0 : 1 / design.z0) / (TWO_PI * start);
  const { low, high, q } = settingsFor(design, kind);
  const from = low ?? Math.min(typical, high ?? typical) / WIDEST;
  const values = [
    from,
    ...valuesBetween('E96', 1.001 * from, high ?? WIDEST * Math.max(typical, from)),
  ];
  return values.map((value) => ({
    kind,
    value,
    values: { [kind]: value, ...(q < Infinity && { q }) },
  }));
}

/** What a search chooses from; null where that is any value with a plain Q. Or why there is nothing. */
export function stockOf(design: Design, kits: readonly Kit[]): Stock | null | Reason {
  if (design.coils.length + design.capacitors.length === 0 && !design.via) return null;
  const [l, c] = (['l', 'c'] as const).map((kind) => {
    const ids = chosenFor(design, kind);
    return ids.length > 0 ? usableParts(ids, kind, design, kits) : anyValue(kind, design);
  });
  return isReason(l) ? l : isReason(c) ? c : { l: l!, c: c! };
}

/**
 * For each value that Snap may change, the parts near it: from the chosen stock, or else from the
 * part's own. Null where a series of values is to serve, and empty for a part that is made to any value.
 */
export function alternativesIn(
  design: Design,
  variables: readonly Variable[],
  kits: readonly Kit[],
): Alternatives | Reason {
  const [{ start, stop }] = bandsOrFrequency(design.bands, design.frequency) as [Span];
  const middle = Math.sqrt(start * stop);
  const found: (StockPart[] | null)[] = [];
  for (const { index } of variables) {
    const element = elementAt(design.elements, index);
    const kind = partKindOf(element);
    const own = valuesOf(element)['stock'] as string | undefined;
    const chosen = kind ? chosenFor(design, kind) : [];
    const ids = chosen.length > 0 || !own ? chosen : [own];
    const parts = kind && ids.length > 0 ? usableParts(ids, kind, design, kits) : null;
    if (isReason(parts)) return parts;
    found.push(
      parts &&
        ('stock' in parts[0]!.values
          ? partsNear(parts, ownOhms(element, middle).im, middle, 4)
          : []),
    );
  }
  return found;
}

import type { Element, End, Subcircuit } from '../../network/circuit/design';
import { mountOf } from '../../network/circuit/element';
import { foldEach, foldElement, isInUse, isNested, type Fold } from '../../network/circuit/fold';
import { asBranch } from '../../network/circuit/tree';
import type { Mount } from '../../network/kinds/kind';
import type { Size } from '../../ui/use-size';
import { inParallel, inSeries, plainSpan, symbolSpan, type Span } from './spans';
import {
  inRow,
  ladderSpan,
  seriesStage,
  shuntStage,
  symbolStage,
  withLead,
  withPathAbove,
  type Column,
} from './stages';
import { drawingOf, LOAD_SYMBOL, RESISTOR } from './symbols';

/** The room for the label of an element, or of the end of its circuit. */
export type LabelSize = (index: number, isEnd: boolean) => Size;

/** One-ports stay apart until their chain is known: in another one-port they are drawn in series and in parallel. */
type Item = { readonly mount: Mount; readonly span: Span } | Column;

const stageOf = (item: Item) =>
  'span' in item ? (item.mount === 'series' ? seriesStage : shuntStage)(item.span) : item;

/** How far a stub stands out from its line. */
const STUB_REACH = 21;

/** The circuit as a drawing. `shift` is added to the fold's numbers. */
function drawingTable(sizeOf: LabelSize, shift = 0): Fold<readonly Item[], Span> {
  function endSpan(end: End, owner: number): Span {
    if (typeof end === 'string') return plainSpan(end);
    const drawing = 'im' in end && end.im === 0 ? RESISTOR : { d: LOAD_SYMBOL };
    const index = owner + shift;
    return symbolSpan({ index, isEnd: true, drawing }, sizeOf(index, true));
  }

  function closed([first, ...rest]: readonly Item[], end: End, owner: number): Span {
    if (!first) return endSpan(end, owner);
    if (!('span' in first))
      return ladderSpan([
        first,
        ...rest.map(stageOf),
        ...(end === 'open' ? [] : [shuntStage(endSpan(end, owner))]),
      ]);
    const isSeries = first.mount === 'series';
    if (rest.length === 0 && end === (isSeries ? 'short' : 'open')) return first.span;
    return (isSeries ? inSeries : inParallel)(first.span, closed(rest, end, owner));
  }

  return {
    showsBypassed: true,
    through: [],
    leaf(leaf, own) {
      const mount = mountOf(leaf);
      const index = own + shift;
      const subject = {
        index,
        drawing: drawingOf(leaf),
        isBridged: !isInUse(leaf) && mount !== 'shunt',
      };
      const label = sizeOf(index, false);
      if (!mount) return [symbolStage(subject, label)];
      return [
        { mount, span: symbolSpan(subject, label, 'end' in leaf.values ? STUB_REACH : undefined) },
      ];
    },
    cascade: (first, second) => [...first, ...second],
    terminate: (chain, { end }, owner) => closed(chain, end, owner),
    mount: (mount, span) => [{ mount, span }],
    common: (device, lead) => [withLead(inRow(device.map(stageOf)), lead)],
    beside: (first, second) => [withPathAbove(first.map(stageOf), second.map(stageOf))],
  };
}

/** The box of each branch and group of the main chain. */
export const nestedStages = (elements: readonly Element[], sizeOf: LabelSize) =>
  elements.some(isNested)
    ? foldEach(drawingTable(sizeOf), elements).map((items, k) =>
        isNested(elements[k]!) ? inRow(items.map(stageOf)) : undefined,
      )
    : [];

/** `first` is the number of its first element. Its own end has the number −1. */
export function loadBox(load: Subcircuit, first: number, sizeOf: LabelSize) {
  const table = drawingTable(sizeOf, first - 1);
  const [item] = foldElement(
    { ...table, terminate: (chain, own, owner) => table.terminate(chain, own, owner || -first) },
    asBranch(load)[0]!,
  );
  return (item as { span: Span }).span.layOut(true);
}

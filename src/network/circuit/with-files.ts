import type { Design, Element, Load, MeasuredLoad } from './design';
import { mapChains, mapCircuits } from './tree';
import type { DataFile } from '../data/data-file';
import { dataOf, isMeasured } from './measured';

export function withFiles(design: Design, replace: (file: DataFile) => DataFile): Design {
  const replaced = <T extends Load>(end: T) =>
    isMeasured(end) ? { ...(end as MeasuredLoad), file: replace(end.file) } : end;
  const withData = (element: Element): Element =>
    dataOf(element)
      ? ({ ...element, values: { ...element.values, data: replace(dataOf(element)!) } } as Element)
      : element;
  const next = mapCircuits(
    mapChains(design, (elements) => elements.map(withData)),
    (circuit) => (isMeasured(circuit.end) ? { ...circuit, end: replaced(circuit.end) } : circuit),
  );
  return {
    ...next,
    source: next.source && replaced(next.source),
    load: replaced(next.load),
    states: next.states.map((state) => ({ ...state, load: replaced(state.load) })),
  };
}

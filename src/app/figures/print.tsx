import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { titleOf } from '../../link/title';
import { isNested } from '../../network/circuit/fold';
import { allPlacesOf, endsOf, inOrder, placesOf, type Place } from '../../network/circuit/tree';
import { isMeasured, removedLine } from '../../network/data/measured';
import type { Design } from '../../network/circuit/design';
import { elementNames, kindOf, nameOf, valuesOf } from '../../network/circuit/element';
import { currentLink } from '../../state/current-link';
import { useView } from '../../state/store';
import { valueText, withoutSubscripts } from '../../text/display';
import { endText } from '../../text/part-text';
import { ohmsText } from '../../text/plane-text';
import { withoutDelay } from '../../state/background/ask';
import { useAnalysis } from '../../state/derived';
import { removedText } from '../../text/removal-text';
import { Facts } from '../../ui/Facts';
import { Schematic } from '../../controls/schematic/Schematic';
import { Readouts } from '../../views/editor/Readouts';
import { LiveMatrix } from '../../views/matrix/MatrixView';
import { drawFigure } from './draw-figure';
import './print.css';

function Figure({ svg }: { svg: Element | null }) {
  return <div ref={(holder) => holder?.replaceChildren(...(svg ? [svg] : []))} />;
}

function valuesText(element: Design['elements'][number]): string {
  if (isNested(element))
    return endsOf(element)
      .map((end) => `ends in ${endText(end)}`)
      .join();
  const given = Object.entries(kindOf(element).parameters).filter(
    ([key, { fallback }]) =>
      valuesOf(element)[key] !== undefined && valuesOf(element)[key] !== fallback,
  );
  return (
    given.map(([key, parameter]) => valueText(parameter, valuesOf(element)[key])).join(', ') +
    (element.bypassed ? ' (bypassed)' : '')
  );
}

function Sheet({
  figures: [plane = null, sphere = null, sweep = null],
}: {
  figures: (Element | null)[];
}) {
  const { design, load } = useAnalysis();
  const notes = useView('notes');
  const { elements, repeat } = design;
  const through = removedLine(design.load);
  const names = elementNames(elements);
  const factOf = ({ element, index, label }: Place) => ({
    term: `${label} ${withoutSubscripts(names[index] ?? nameOf(element))}`,
    value: valuesText(element),
  });
  const facts = [
    ...inOrder(placesOf(elements)).map(factOf),
    {
      term: 'Load',
      value: (isMeasured(design.load) ? `${design.load.file.name}: ` : '') + ohmsText(load, design),
    },
    ...allPlacesOf(design)
      .filter(({ top }) => top < 0)
      .map(factOf),
    ...(through ? [{ term: 'Behind', value: removedText(through) }] : []),
  ];
  return (
    <>
      <h1>{titleOf(currentLink())}</h1>
      {notes && <p className="print-notes">{notes}</p>}
      <div>
        <Schematic elements={elements} repeat={repeat} width={280} />
        <Facts facts={facts} />
        <Readouts />
      </div>
      <div className="print-matrix">
        <LiveMatrix />
      </div>
      <Figure svg={plane} />
      <Figure svg={sphere} />
      <Figure svg={sweep} />
    </>
  );
}

let removeSheet: (() => void) | undefined;

function setPrinting(isPrinting: boolean) {
  if (isPrinting === Boolean(removeSheet)) return;
  if (removeSheet) return removeSheet();
  const figures = withoutDelay(() => (['plane', 'sphere', 'sweep'] as const).map(drawFigure));
  const sheet = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'on-paper print-sheet' }),
  );
  const root = createRoot(sheet);
  flushSync(() => root.render(<Sheet figures={figures} />));
  removeSheet = () => {
    root.unmount();
    sheet.remove();
    removeSheet = undefined;
  };
}

// The screen's panes have sizes in pixels and a WebGL canvas, so paper gets a sheet of its own.
window.addEventListener('beforeprint', () => setPrinting(true));
window.addEventListener('afterprint', () => setPrinting(false));
matchMedia('print').addEventListener('change', ({ matches }) => setPrinting(matches));

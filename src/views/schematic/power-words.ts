import { isInUse } from '../../network/circuit/fold';
import { orSentence } from '../../text/reasons';
import type { Amplitude } from '../../link/view';
import { isLine } from '../../network/circuit/element';
import { flowOf, type Flow } from '../../network/power/flow';
import type { State } from '../../state/store';
import { verdictOn } from '../../state/stress';
import { shortQuantity } from '../../text/display';
import { AMPLITUDE_NAMES, measureText, stressWords, voltsAndAmps } from '../../text/power-text';
import { DETAIL_FONT, type SchematicLayout } from './layout';
import { columnAt, twoLines, type TextLine, type Words } from './words';

const wattsText = (value: number) => measureText('watts', value);

const sourceWords = ({ available, reflected }: Flow): Words => ({
  main: `${shortQuantity(available, 'W', 4)} available`,
  details: `${wattsText(reflected)} reflected`,
});

const loadWords = ({ load }: Flow, amplitude: Amplitude): Words => ({
  main: load.watts < 0 ? `gives ${wattsText(-load.watts)}` : `${wattsText(load.watts)} delivered`,
  details: voltsAndAmps(load, amplitude),
});

function partWords({ parts }: Flow, state: State, index: number): Words {
  const element = state.design.elements[index]!;
  const part = parts[index]!;
  if (!isInUse(element)) return { main: '', details: '' };
  const verdict = verdictOn(state, index);
  const over = verdict?.isOver ? verdict.measure : null;
  const { main, details } = stressWords(part, state.view.amplitude);
  return {
    main,
    // A line's are the greatest along it.
    details: (isLine(element) ? '≤ ' : '') + details,
    colour: over === 'watts' ? 'danger' : 'ink',
    detailColour: over && over !== 'watts' ? 'danger' : 'muted',
  };
}

/** Under one place of the circuit: where the available power goes, and what a part has to stand. */
export function powerLines(layout: SchematicLayout, state: State, place: number): TextLine[] {
  const flow = orSentence(flowOf(state.design));
  const { amplitude } = state.view;
  const column = columnAt(layout, place);
  const under = (words: Words) => twoLines(column, layout.powerBaseline, words, true);
  if (typeof flow === 'string') return place === 0 ? under({ main: '', details: flow }) : [];
  if (column.anchor === 'end') return under(loadWords(flow, amplitude));
  if (column.anchor === 'middle') return under(partWords(flow, state, place - 1));
  return [
    ...under(sourceWords(flow)),
    {
      text: `V, A ${AMPLITUDE_NAMES[amplitude]}`,
      x: column.x + 35,
      y: layout.ground - 6,
      font: DETAIL_FONT - 0.5,
      colour: 'muted',
      anchor: 'start',
    },
  ];
}

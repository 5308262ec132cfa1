import { analysisOf } from '../../state/derived';
import { showAlert } from '../../state/notices';
import { useStore } from '../../state/store';
import { matrixText, type MatrixNotation } from '../../text/matrix-text';
import { copyText } from '../../controls/clipboard';
import { shownMatrix } from './matrices';

function copyMatrix(notation: MatrixNotation) {
  const state = useStore.getState();
  const { name, entries } = shownMatrix(analysisOf(state), state.view.matrixTab, state.view.method);
  if (typeof entries === 'string')
    showAlert({ title: 'There is no matrix to copy.', details: [entries] });
  else void copyText(name, matrixText(entries, notation));
}

export const entries = () => [
  { label: 'As text', run: () => copyMatrix('text') },
  { label: 'As LaTeX', run: () => copyMatrix('latex') },
  { label: 'As NumPy', run: () => copyMatrix('numpy') },
];

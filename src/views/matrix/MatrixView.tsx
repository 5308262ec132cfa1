import { lazy, memo, Suspense } from 'react';
import { capitalised } from '../../text/display';
import { matrixText, type MatrixNotation } from '../../text/matrix-text';
import { METHODS, showsAmplifier } from '../../link/view';
import { analysisOf, useAnalysis } from '../../state/derived';
import { showAlert } from '../../state/notices';
import { setView, useStore, useView } from '../../state/store';
import { Explain } from '../../controls/Explain';
import { Facts } from '../../ui/Facts';
import { FullButton } from '../../controls/FullButton';
import { Menu } from '../../ui/Menu';
import { Select } from '../../ui/Select';
import { Tabs } from '../../ui/Tabs';
import { copyText } from '../../ui/clipboard';
import { MatrixTable } from './MatrixTable';
import { formulaOf } from './entries';
import { shownMatrix } from './matrices';
import { classWords, summaryFacts } from './summary';
import './matrix.css';

const NoiseFacts = lazy(() => import('./NoiseFacts'));

const TABS = [
  ['4x4', '4×4'],
  ['abcd', 'ABCD'],
  ['s', 'S'],
  ['gamma', 'Γ map'],
] as const;

function copyMatrix(notation: MatrixNotation) {
  const state = useStore.getState();
  const { name, entries } = shownMatrix(analysisOf(state), state.view.matrixTab, state.view.method);
  if (typeof entries === 'string')
    showAlert({ title: 'There is no matrix to copy.', details: [entries] });
  else void copyText(name, matrixText(entries, notation));
}

const copyEntries = () => [
  { label: 'As text', run: () => copyMatrix('text') },
  { label: 'As LaTeX', run: () => copyMatrix('latex') },
  { label: 'As NumPy', run: () => copyMatrix('numpy') },
];

function EntryFormula() {
  const formula = useStore(({ hovered }) => formulaOf(hovered));
  return (
    <span className="entry-formula" aria-live="polite">
      {formula}
    </span>
  );
}

const ClassName = memo(function ClassName({ name }: { name: string }) {
  return (
    <Explain term="class">
      <strong>{capitalised(name)}</strong>
    </Explain>
  );
});

export function LiveMatrix() {
  const analysis = useAnalysis();
  const [tab, method, plane] = [useView('matrixTab'), useView('method'), useView('plane')];
  const { entries, ...shown } = shownMatrix(analysis, tab, method);
  return (
    <>
      {typeof entries === 'string' ? (
        <p className="matrix-missing">{entries}</p>
      ) : (
        <MatrixTable {...shown} entries={entries} tab={tab} />
      )}
      <p className="matrix-class">
        <ClassName name={analysis.geometry.class} />
        <span className="muted">{classWords(analysis.geometry)}</span>
        <EntryFormula />
      </p>
      <Facts facts={summaryFacts(analysis, plane)} />
    </>
  );
}

export function MatrixView() {
  const hasNoise = useStore(({ view }) => showsAmplifier(view));
  const [tab, method] = [useView('matrixTab'), useView('method')];
  return (
    <Tabs
      className="pane matrix"
      label="Matrix"
      tabs={TABS}
      value={tab}
      onChange={(matrixTab) => setView({ matrixTab })}
      tools={
        <>
          {tab === '4x4' && (
            <Select
              label="Method"
              options={METHODS.map((name) => [name, capitalised(name)] as const)}
              value={method}
              onChange={(chosen) => setView({ method: chosen })}
            />
          )}
          <Menu label="Copy" entries={copyEntries} />
          <FullButton pane="matrix" />
        </>
      }
    >
      <LiveMatrix />
      <Suspense>{hasNoise && <NoiseFacts />}</Suspense>
    </Tabs>
  );
}

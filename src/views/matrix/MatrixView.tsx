import { Explain } from '../../controls/Explain';
import { FullButton } from '../../controls/FullButton';
import { METHODS, showsAmplifier } from '../../link/view';
import { complex } from '../../math/complex';
import { cleanParts, roundToDigits } from '../../math/rounding';
import { ohmsOf } from '../../network/circuit/design';
import { analysisOf } from '../../state/derived';
import { setDesign, setView, useStore, useView } from '../../state/store';
import { capitalised } from '../../text/display';
import { Facts } from '../../ui/Facts';
import { lazyPart } from '../../ui/lazy-part';
import { Live } from '../../ui/live/Live';
import { fetchedEntries, Menu } from '../../ui/Menu';
import { Select } from '../../ui/Select';
import { Tabs } from '../../ui/Tabs';
import { MatrixTable } from './MatrixTable';
import { formulaOf, pointedIn } from './entries';
import { classWords, passiveFixedPoint, residualFact, summaryFacts } from './summary';
import './matrix.css';

const NoiseFacts = lazyPart(() => import('./NoiseFacts'));

const TABS = [
  ['4x4', '4×4'],
  ['abcd', 'ABCD'],
  ['s', 'S'],
  ['gamma', 'Γ map'],
] as const;

const copyEntries = fetchedEntries(() => import('./copy-entries'));

const Meaning = lazyPart(() => import('./Meaning'));

function EntryFormula() {
  const hoverGroup = useStore(({ hovered }) => pointedIn(hovered) && hovered);
  const isFixed = useStore(({ hovered }) => hovered === 'fixed');
  return (
    <span className="entry-formula" aria-live="polite">
      {isFixed && 'The load that this network leaves alone.'}
      {formulaOf(hoverGroup)}
      {hoverGroup && <Meaning hoverGroup={hoverGroup} />}
    </span>
  );
}

function takeFixedPoint() {
  const state = useStore.getState();
  const { re, im } = ohmsOf(passiveFixedPoint(analysisOf(state))!, state.design.z0)!;
  setDesign({ load: cleanParts(complex(roundToDigits(re, 7), roundToDigits(im, 7))) });
}

const TAKE = { label: 'Use it as the load', run: takeFixedPoint };

export const LiveMatrix = () => (
  <>
    <Live>
      {(state) => (
        <MatrixTable
          analysis={analysisOf(state)}
          tab={state.view.matrixTab}
          method={state.view.method}
          named={state.staging?.entries}
        />
      )}
    </Live>
    <p className="matrix-class">
      <Explain term="class">
        <Live as="strong">{(state) => capitalised(analysisOf(state).geometry.class)}</Live>
      </Explain>
      <Live as="span" className="muted">
        {(state) => classWords(analysisOf(state).geometry)}
      </Live>
      <EntryFormula />
    </p>
    <Facts
      facts={(state) => [
        ...summaryFacts(
          analysisOf(state),
          state.view.plane,
          passiveFixedPoint(analysisOf(state)) && TAKE,
        ),
        residualFact(analysisOf(state)),
      ]}
    />
  </>
);

export function MatrixView() {
  const hasNoise = useStore(({ view }) => showsAmplifier(view));
  const tab = useView('matrixTab');
  const method = useView('method');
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
      {hasNoise && <NoiseFacts />}
    </Tabs>
  );
}

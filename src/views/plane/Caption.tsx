import { X } from 'lucide-react';
import { isGridInOhms, showsAmplifier } from '../../link/view';
import { chainNames } from '../../network/circuit/designators';
import { mismatchOf } from '../../network/analysis/mismatch';
import { readoutOf } from '../../network/analysis/readout';
import { ownSource, sourcePoint } from '../../network/circuit/source';
import { analysisOf, sceneOf } from '../../state/derived';
import { usePointed } from '../../state/pointer';
import { setView, useDesign, useStore, useView, type State } from '../../state/store';
import { polarText, shortQuantity, significant } from '../../text/display';
import { immittanceFacts } from '../../text/plane-text';
import { AfterFirstPaint } from '../../ui/AfterFirstPaint';
import { lazyPart } from '../../ui/lazy-part';
import { Live } from '../../ui/live/Live';
import { Subscripted } from '../../ui/Subscripted';
import { SCREENS, useMedia } from '../../ui/use-media';

/** Whose circles are on show, where they are not the whole network's. */
export const selectionText = ({ design, view }: State) =>
  view.selected === null ||
  !design.elements[view.selected] ||
  !(view.layers.circles || view.layers.fixed || showsAmplifier(view))
    ? undefined
    : `Circles of: ${chainNames(design.elements)[view.selected]}`;

/** That, and what is not drawn and why. */
export function Notes() {
  const selection = useStore(selectionText);
  return (
    <div className="plane-notes">
      {selection && (
        <button
          className="outlined"
          title="Show the whole network’s"
          onClick={() => setView({ selected: null })}
        >
          {selection} <X />
        </button>
      )}
      <Live>
        {(state) =>
          sceneOf(state).notes.map((note) => (
            <p key={note}>
              <Subscripted text={note} />
            </p>
          ))
        }
      </Live>
    </div>
  );
}

function GridUnits() {
  const isInOhms = useStore(({ view }) => isGridInOhms(view));
  const hasAdmittance = useView('layers').admittance;
  const z0 = useDesign('z0');
  return (
    <button
      className="grid-units"
      title={
        isInOhms ? 'Normalise the grid and the readout' : 'Label the grid and the readout in ohms'
      }
      onClick={() => setView({ units: isInOhms ? 'normalised' : 'ohms' })}
    >
      {isInOhms
        ? `Grid in Ω${hasAdmittance ? ' and mS' : ''}`
        : `Grid normalised to ${shortQuantity(z0, 'Ω')}`}
    </button>
  );
}

/** On a small screen the readout is out of sight while a slider is in hand. */
const Vswr = () => (
  <Live as="strong">{(state) => `VSWR ${significant(analysisOf(state).match.vswr ?? NaN)}`}</Live>
);

const Legend = lazyPart(() => import('../../controls/figure/Legend'));

/** The legend. While the pointer is over the chart, what lies under it takes the last line. */
export function Foot() {
  const isNarrow = useMedia(SCREENS.narrow);
  // In the small place, the sphere's legend serves both.
  const isLarge = useStore(
    ({ view }) => view.lead === 'plane' || view.full === 'plane' || view.embed !== null,
  );
  return (
    <div className="figure-foot">
      <AfterFirstPaint>{isLarge && <Legend view="plane" />}</AfterFirstPaint>
      {isNarrow ? <Vswr /> : <GridUnits />}
      <PointerReadout />
    </div>
  );
}

function PointerReadout() {
  const { point } = usePointed();
  if (!point) return null;
  const { design, view } = useStore.getState();
  const readout = readoutOf(point, design);
  const [z, y] = immittanceFacts(readout, design.z0, view.units === 'normalised');
  const { vswr } = mismatchOf(sourcePoint(design), point);
  return (
    <p className="pointer-readout">
      <span>
        {z.term} {z.value}
      </span>
      <span>Γ {polarText(readout.gamma, 3)}</span>
      <span>
        {y.term} {y.value}
      </span>
      {vswr !== null && (
        <span>
          VSWR {significant(vswr, 3)}
          {ownSource(design) && ' to source'}
        </span>
      )}
    </p>
  );
}

import { isGridInOhms, showsAmplifier } from '../../link/view';
import { chainNames } from '../../network/circuit/designators';
import { analysisOf, sceneOf } from '../../state/derived';
import { setView, useDesign, useStore, useView, type State } from '../../state/store';
import { shortQuantity, significant } from '../../text/display';
import { lazyPart } from '../../ui/lazy-part';
import { Live } from '../../ui/live/Live';
import { Subscripted } from '../../ui/Subscripted';
import { SCREENS, useMedia } from '../../ui/use-media';
import { X } from '../../ui/icons';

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

const PointerReadout = lazyPart(() => import('./PointerReadout'));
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
      {isLarge && <Legend view="plane" />} {isNarrow ? <Vswr /> : <GridUnits />}
      <PointerReadout />
    </div>
  );
}

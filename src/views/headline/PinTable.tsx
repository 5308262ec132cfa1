import { InlineSwatch } from '../../controls/figure/LegendSwatch';
import type { Pin } from '../../link/view';
import { lookOf, pinRole } from '../../scene/roles';
import { boardPinOf, removePin, renamePin, returnToPin } from '../../state/pins';
import { setView, useStore, useView } from '../../state/store';
import { Field } from '../../ui/Field';
import { useHoverGroup } from '../../ui/hover-group';
import { IconButton } from '../../ui/IconButton';
import { Live } from '../../ui/live/Live';
import { Undo2 } from '../../ui/icons';
import { CrossButton } from '../../controls/CrossButton';
import { TableHead } from '../../ui/TableHead';
import { FIGURES, usePurpose, type Purpose } from './figures';
import { pinFigureText } from './pin-figures';

/** For when the control that had the focus goes away. */
const focusHeadline = () =>
  document.querySelector<HTMLElement>('.headline')?.focus({ preventScroll: true });

function PinRow({ pin, place, purpose }: { pin: Pin; place: number; purpose: Purpose }) {
  const { isLit, hoverProps } = useHoverGroup(pinRole(place));
  return (
    <tr className={isLit ? 'lit' : undefined} {...hoverProps}>
      <th scope="row">
        <div className="row">
          <InlineSwatch look={lookOf({ role: pinRole(place) })} />
          <Field
            name={`Name of pin ${place + 1}`}
            text={pin.name}
            onCommit={(typed) => renamePin(place, typed)}
          />
        </div>
      </th>
      {FIGURES[purpose].map((figure) => (
        <Live key={figure.label} as="td">
          {(state) => pinFigureText(state, pin, place, figure)}
        </Live>
      ))}
      <td>
        <div className="row">
          {!pin.isFile && (
            <IconButton label={`Go back to ${pin.name}`} onClick={() => returnToPin(place)}>
              <Undo2 />
            </IconButton>
          )}
          <CrossButton
            label={`Remove the pin ${pin.name}`}
            onClick={() => {
              removePin(place);
              focusHeadline();
            }}
          />
        </div>
      </td>
    </tr>
  );
}

/** The pins' own headline figures, at the present frequency and over the present bands. */
export function PinTable() {
  const pins = useView('pins');
  const purpose = usePurpose();
  const isOffered = useStore(
    ({ design, view }) =>
      view.panel !== 'board' &&
      design.elements.length > 0 &&
      boardPinOf({ design, view }) !== undefined,
  );
  if (pins.length === 0) return null;
  return (
    <section className="pane pins" aria-label="Pins">
      <table>
        <TableHead of={['Pinned', ...FIGURES[purpose].map(({ short }) => short)]} hasButtons />
        <tbody>
          {pins.map((pin, place) => (
            <PinRow key={place} {...{ pin, place, purpose }} />
          ))}
        </tbody>
      </table>
      {isOffered && (
        <button className="outlined" onClick={() => setView({ panel: 'board' })}>
          Why does the board differ?
        </button>
      )}
    </section>
  );
}

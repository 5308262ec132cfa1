import { Undo2, X } from 'lucide-react';
import { InlineSwatch } from '../../controls/figure/LegendSwatch';
import type { Pin } from '../../link/view';
import { rememberEach } from '../../math/remember';
import type { Design } from '../../network/circuit/design';
import { comparable, PIN_JOBS } from '../../network/jobs/pin-jobs';
import { lookOf, pinRole } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { boardPinOf, pinTells, removePin, renamePin, returnToPin } from '../../state/pins';
import { setView, useStore, useView } from '../../state/store';
import { NO_VALUE } from '../../text/display';
import { Field } from '../../ui/Field';
import { useHoverGroup } from '../../ui/hover-group';
import { IconButton } from '../../ui/IconButton';
import { Live } from '../../ui/live/Live';
import { againstTarget, typedAim } from '../../network/spec/aimed';
import { FIGURES, figureText, usePurpose, type Purpose } from './figures';
import { focusHeadline } from './focus';

/** A pinned network is judged for the states that the design has now. */
const inStates = rememberEach((design: Design, states: Design['states']) =>
  states.length > 0 ? { ...design, states } : design,
);

function PinRow({ pin, place, purpose }: { pin: Pin; place: number; purpose: Purpose }) {
  const { isLit, hoverProps } = useHoverGroup(pinRole(place));
  const jobs = PIN_JOBS[place]!;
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
          {({ design, view }) => {
            const { bands } = view;
            if (figure.quantity && !pinTells(pin, figure.quantity)) return NO_VALUE;
            const own = comparable(pin.design, design);
            const pinned = againstTarget(
              pin.isFile ? own : inStates(own, design.states),
              typedAim(own, view),
            );
            const over =
              !figure.quantity && bands.length > 0 ? ask(jobs.bands, pinned, bands) : null;
            return over?.isLate
              ? '…'
              : figureText(figure, jobs.sweptAt(pinned, design.frequency), over?.value ?? null) +
                  (over?.value?.isCut && over.value.worst.vswr ? ' in part' : '');
          }}
        </Live>
      ))}
      <td>
        <div className="row">
          {!pin.isFile && (
            <IconButton label={`Go back to ${pin.name}`} onClick={() => returnToPin(place)}>
              <Undo2 />
            </IconButton>
          )}
          <IconButton
            label={`Remove the pin ${pin.name}`}
            onClick={() => {
              removePin(place);
              focusHeadline();
            }}
          >
            <X />
          </IconButton>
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
      view.panel !== 'board' && design.elements.length > 0 && boardPinOf(view) !== undefined,
  );
  if (pins.length === 0) return null;
  return (
    <section className="pane pins" aria-label="Pins">
      <table>
        <thead>
          <tr>
            {['Pinned', ...FIGURES[purpose].map(({ short }) => short)].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
            <td />
          </tr>
        </thead>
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

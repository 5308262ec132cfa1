import type { ComponentType } from 'react';
import { isReason } from '../../network/reason';
import { kindEntries } from '../../controls/element-menu';
import { TerminationField } from '../../controls/TerminationControl';
import type { End, Subcircuit } from '../../network/circuit/design';
import { withCircuitChanged, withLoadOpened } from '../../network/circuit/edits';
import { givenName, placeNames } from '../../network/circuit/element';
import {
  allPlacesOf,
  chainsAt,
  isCircuit,
  placesFrom,
  placesOf,
  type Place,
} from '../../network/circuit/tree';
import { isMeasured } from '../../network/circuit/measured';
import { flowOf } from '../../network/power/flow';
import { useSettled } from '../../state/derived';
import { chooseMeasuredPart, renameCircuit, reshape } from '../../state/nesting';
import { useDesign, type State } from '../../state/store';
import { stressWords } from '../../text/power-text';
import { Field } from '../../ui/Field';
import { Live } from '../../ui/live/Live';
import { Menu } from '../../ui/Menu';
import type { CardProps } from './card-props';
import { PartFileDetails } from './lazy-details';
import './inner-cards.css';

interface Common {
  /** The card of an element. It is handed in, since it holds these in its turn. */
  readonly Card: ComponentType<CardProps>;
  /** Of what holds the chain. */
  readonly name: string;
  readonly isOpen: boolean;
}

const useStructure = () => useSettled((state) => state.design);

function stressText({ design, view }: State, index: number) {
  const flow = flowOf(design);
  const part = isReason(flow) ? undefined : flow.parts[index];
  return part && Object.values(stressWords(part, view.amplitude)).join(' · ');
}

function EndControl({ circuit, name, isOpen }: Omit<Common, 'Card'> & { circuit: Subcircuit }) {
  const { end } = circuit;
  const setEnd = (next: End) =>
    reshape((design) => withCircuitChanged(design, circuit.name, { end: next }));
  const measure = () =>
    chooseMeasuredPart((design, part) => withCircuitChanged(design, circuit.name, { end: part }));
  const isPlain = typeof end === 'string' && circuit.elements.length > 0;
  return (
    <div className="card-more">
      {isMeasured(end) ? (
        <PartFileDetails file={end.file} />
      ) : (
        (isOpen || !isPlain) && (
          <TerminationField label="Ends in" name={`End of ${name}`} value={end} onChange={setEnd} />
        )
      )}
      {isOpen && (
        <div className="row wrap">
          <button className="outlined opens-file" onClick={measure}>
            End in a file…
          </button>
          {isMeasured(end) && (
            <button className="outlined" onClick={() => setEnd('short')}>
              End in a short
            </button>
          )}
        </div>
      )}
    </div>
  );
}

interface ChainProps extends Common {
  readonly circuit: Subcircuit;
  readonly inner: readonly Place[];
  readonly isOnePort: boolean;
  readonly heading?: string;
}

function Chain({ Card, name, isOpen, circuit, inner, isOnePort, heading }: ChainProps) {
  const names = placeNames(useStructure());
  const hasPower = useDesign('power') !== null;
  // At a one-port's terminals, a part in series is in series with all of it, and one in shunt across all of it.
  const entries = () => kindEntries({ circuit: circuit.name, place: isOnePort ? 0 : undefined });
  return (
    <div className="inner-chain">
      {heading && <p className="card-note">{heading}</p>}
      {inner.length > 1 && inner[0]!.joined && (
        <p className="card-note">Its parts are in {inner[0]!.joined}.</p>
      )}
      <ol className="element-list">
        {inner.map(({ element, index, top, label, joined, isInUse }) => (
          <li key={element.id}>
            <Card {...{ element, index, top, label, joined }} name={names[index]!}>
              {hasPower && isInUse && top >= 0 && (
                <Live as="p" className="card-note">
                  {(state) => stressText(state, index)}
                </Live>
              )}
            </Card>
          </li>
        ))}
      </ol>
      {isOnePort && <EndControl {...{ circuit, name, isOpen }} />}
      {isOpen && (
        <div className="row inner-actions">
          <Menu label="Add a part" entries={entries} />
        </div>
      )}
    </div>
  );
}

const NameField = ({ circuit, name }: { circuit: Subcircuit; name: string }) => (
  <div className="card-more">
    <Field
      wide
      label="Name"
      name={`Name of ${name}`}
      placeholder="none"
      text={givenName(circuit)}
      onCommit={(typed) => renameCircuit(circuit, typed)}
    />
  </div>
);

const HEADINGS = {
  of: undefined,
  common: 'In its ground lead',
  beside: 'Beside it, from input to output',
};

/** The cards inside a branch's or a group's. */
export function InnerCards({ id, index, ...common }: Common & { id: number; index: number }) {
  const places = allPlacesOf(useStructure());
  // The card round these may be drawn a moment before it goes.
  if (places[index]?.element.id !== id) return null;
  const chains = chainsAt(places, index);
  const isGroup = places[index].element.kind === 'group';
  return (
    <>
      {common.isOpen && <NameField circuit={chains[0]!.circuit} name={common.name} />}
      {chains.map(({ key, circuit, inner }) => (
        <Chain
          key={key}
          {...common}
          {...{ circuit, inner }}
          isOnePort={key === (isGroup ? 'common' : 'of')}
          heading={HEADINGS[key]}
        />
      ))}
    </>
  );
}

/** The cards inside the load's. */
export function LoadCircuit(common: Common) {
  const design = useStructure();
  const { load, repeat } = design;
  if (!isCircuit(load)) return null;
  const { inner } = placesFrom(allPlacesOf(design), placesOf(design.elements).length, load);
  return (
    <>
      {common.isOpen && <NameField circuit={load} name={common.name} />}
      <Chain {...common} circuit={load} inner={inner} isOnePort />
      {common.isOpen && repeat === 1 && (
        <div className="card-more">
          <button className="outlined" onClick={() => reshape((own) => withLoadOpened(own, load))}>
            Move these into the network
          </button>
        </div>
      )}
    </>
  );
}

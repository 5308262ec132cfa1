import { shownNames } from '../../network/circuit/designators';
import { InlineSwatch } from '../../controls/figure/LegendSwatch';
import { RealField } from '../../controls/Quantity';
import { SourceField } from '../../controls/SourceField';
import { TerminationField } from '../../controls/TerminationControl';
import { CrossButton } from '../../controls/CrossButton';
import type { Design, Subcircuit } from '../../network/circuit/design';
import { kindOf, placeNames } from '../../network/circuit/element';
import type { RealParameter } from '../../network/kinds/parameter';
import { presentValue } from '../../network/circuit/source';
import { elementAt, isCircuit } from '../../network/circuit/tree';
import { spanOf } from '../../network/data/data-file';
import { isMeasured } from '../../network/circuit/measured';
import { variablesOf } from '../../network/circuit/variables';
import { lookOf } from '../../scene/roles';
import { liveData } from '../../state/analyser/status';
import { openDialog } from '../../state/dialogs';
import { setSoundValues } from '../../state/elements';
import { chooseFile } from '../../state/files/file-use';
import { addStates, removeState, renameState, setStateLoad } from '../../state/states';
import { setDesign, useStore } from '../../state/store';
import { spanText } from '../../text/display';
import { stateName } from '../../text/goal-text';
import { Field } from '../../ui/Field';
import { Menu } from '../../ui/Menu';

function stateEntries() {
  const { load, frequency, z0, states } = useStore.getState().design;
  const name = `state ${states.length + 2}`;
  const isLive = isMeasured(load) && load.file === liveData.file;
  const copy = () => addStates([{ name, load: useStore.getState().design.load }]);
  return [
    { label: 'From files…', hint: 'one state for each', run: () => chooseFile('states') },
    { label: 'Typed', run: () => addStates([{ name, load: presentValue(load, frequency, z0) }]) },
    ...(isLive
      ? [{ label: 'Capture this sweep', hint: 'then change the antenna’s surroundings', run: copy }]
      : []),
    ...(isCircuit(load)
      ? [{ label: 'A copy of the load’s circuit', hint: 'to change its values', run: copy }]
      : []),
  ];
}

function CircuitValues({ circuit: { elements }, name }: { circuit: Subcircuit; name: string }) {
  const names = placeNames({ elements, load: 'open' });
  return variablesOf(elements).map(({ index, key, value }) => {
    const element = elementAt(elements, index);
    const {
      label,
      unit,
      domain,
      name: quantity,
    } = kindOf(element).parameters[key] as RealParameter;
    return (
      <RealField
        key={`${index} ${key}`}
        {...{ unit, domain, value }}
        label={`${shownNames({ elements, load: 'open' })[index]}, ${label}`}
        name={`${name}: ${names[index]} ${quantity}`}
        onChange={(next) => setSoundValues(element.id, { [key]: next })}
      />
    );
  });
}

function StateCard({ design, index }: { design: Design; index: number }) {
  const { name, load } = design.states[index]!;
  const spoken = `State ${index + 2}`;
  return (
    <div className="card state" role="group" aria-label={spoken}>
      <div className="row">
        <InlineSwatch look={lookOf({ role: 'state', state: index })} />
        <Field
          name={`${spoken} name`}
          text={name}
          placeholder={stateName(design, index + 1)}
          onCommit={(typed) => renameState(index, typed)}
        />
        <CrossButton label={`Remove ${spoken.toLowerCase()}`} onClick={() => removeState(index)} />
      </div>
      {isMeasured(load) ? (
        <p className="card-note file-name">
          {load.file.name}, {spanText(spanOf(load.file.frequencies), 5)}
        </p>
      ) : isCircuit(load) ? (
        <details>
          <summary>Its circuit’s values</summary>
          <div className="stack">
            <CircuitValues circuit={load} name={spoken} />
          </div>
        </details>
      ) : (
        <TerminationField
          label="Z"
          name={`${spoken} impedance`}
          value={load}
          onChange={(next) => setStateLoad(index, next)}
        />
      )}
    </div>
  );
}

/** The load, and the others that the same network must serve. */
export function StateList() {
  const design = useStore((state) => state.design);
  const { load, states } = design;
  return (
    <>
      {isMeasured(load) || isCircuit(load) ? (
        <p className="file-name">Load: {stateName(design, 0)}</p>
      ) : (
        <TerminationField
          label="Load"
          name="Load to match"
          value={load}
          onChange={(next) => setDesign({ load: next })}
        />
      )}
      {states.map((_, index) => (
        <StateCard key={index} {...{ design, index }} />
      ))}
      <div className="row">
        <Menu label="Add a state" entries={stateEntries} />
        <button className="adds" aria-haspopup="dialog" onClick={() => openDialog('remove-line')}>
          Remove a line…
        </button>
      </div>
      {states.length === 0 && (
        <p className="muted">
          A state is another load for the same network: an antenna in the hand, or wet.
        </p>
      )}
      <SourceField />
    </>
  );
}

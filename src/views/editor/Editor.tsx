import { Fragment, type ReactNode } from 'react';
import { elementNames } from '../../network/circuit/element';
import { useElements } from '../../state/derived';
import { openDialog } from '../../state/dialogs';
import { toggleSelected } from '../../state/elements';
import { useDesign, useStore, useView } from '../../state/store';
import { fetchedEntries, Menu } from '../../ui/Menu';
import { AnalyserButton } from '../../controls/AnalyserButton';
import { useLitGroup } from '../../controls/figure/emphasis';
import { lazyPart } from '../../ui/lazy-part';
import { ElementCard } from './ElementCard';
import { HoldSwitch } from './HoldSwitch';
import { InputCard } from './InputCard';
import { LoadCard } from './LoadCard';
import { Readouts } from './Readouts';
import './editor.css';

const Schematic = lazyPart(() => import('../../controls/schematic/Schematic'), 'Schematic');

const addEntries = fetchedEntries(() => import('./menus'));

export function LiveSchematic() {
  const elements = useElements();
  const repeat = useDesign('repeat');
  const lit = useLitGroup();
  return (
    <div className="schematic-strip" tabIndex={elements.length > 7 ? 0 : undefined}>
      <Schematic
        elements={elements}
        repeat={repeat}
        width={280}
        lit={lit}
        onSelect={toggleSelected}
      />
    </div>
  );
}

function ElementList() {
  const elements = useElements();
  const names = elementNames(elements);
  return (
    <ol className="element-list">
      {elements.map((element, index) => (
        <li key={element.id}>
          <ElementCard element={element} index={index} name={names[index] ?? ''} />
        </li>
      ))}
    </ol>
  );
}

/** `top` stands over the cards. */
export function Editor({ top }: { top?: ReactNode }) {
  // The Bench has a wide schematic and its own readout.
  const isWhole = useView('space') === 'geometry';
  const opened = useStore((state) => state.opened);
  return (
    <section className="pane editor" aria-label="Network">
      {isWhole && <LiveSchematic />}
      <div className="pane-body">
        {top}
        <Fragment key={opened}>
          <InputCard />
          <ElementList />
          <div className="row editor-actions">
            <Menu label="Add element" entries={addEntries} />
            <button
              className={isWhole ? undefined : 'primary'}
              aria-haspopup="dialog"
              onClick={() => openDialog('match')}
            >
              Match…
            </button>
            <AnalyserButton />
          </div>
          <LoadCard />
          <HoldSwitch />
        </Fragment>
      </div>
      {isWhole && <Readouts />}
    </section>
  );
}

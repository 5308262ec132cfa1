import { useState } from 'react';
import { Live } from '../../ui/live/Live';
import { ChevronDown, ChevronUp } from '../../ui/icons';
import { NodePicker, readoutsAt } from './Readouts';

/** One line, with the rest a click away. */
export function BriefReadouts() {
  const [isOpen, setOpen] = useState(false);
  return (
    <div
      className={isOpen ? 'pane readouts brief open' : 'pane readouts brief'}
      role="group"
      aria-label="Readouts"
    >
      <div className="row">
        <NodePicker />
        <div className="spacer">
          {!isOpen && <Live as="p">{(state) => readoutsAt(state, true)}</Live>}
        </div>
        <button
          className="muted"
          aria-label="More readouts"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          more {isOpen ? <ChevronUp /> : <ChevronDown />}
        </button>
      </div>
      {isOpen && <Live>{readoutsAt}</Live>}
    </div>
  );
}

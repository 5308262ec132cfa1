import { GLOSSARY, type Term } from '../../text/glossary';
import { closeDialog } from '../../state/dialogs';
import { Dialog } from '../../controls/Dialog';
import { Facts, type Fact } from '../../ui/Facts';
import { GlossaryEntry } from '../../controls/GlossaryEntry';

const KEYS: readonly Fact[] = [
  { term: 'Tab, Shift+Tab', value: 'the next or the last control' },
  { term: '← → on a slider', value: 'a step; finer with Shift, larger with Page Up and Down' },
  { term: 'Arrows on a point', value: 'move the load or the source, or tune an element' },
  {
    term: 'Arrows on a view',
    value: 'pan the plane, turn the sphere, move the sweep’s cursor, or step through the matrix',
  },
  { term: '+ − 0 on a view', value: 'zoom in, zoom out, reset' },
  { term: 'Arrows on a pane’s edge', value: 'resize it; Enter resets it' },
  { term: '↑ ↓ on a grip', value: 'reorder an element' },
  { term: 'Ctrl+Z, Ctrl+Shift+Z', value: 'undo and redo (⌘ on a Mac)' },
  { term: 'Ctrl+V', value: 'open pasted data or a link' },
  { term: 'Esc', value: 'close, leave a full view, or deselect' },
  { term: '?', value: 'this help' },
];

export default function HelpDialog() {
  return (
    <Dialog title="Help">
      <p>
        A Smith chart shows where a network takes one load. Smith Sphere shows what it does to every
        load. Add elements or open a measurement, drag a slider, and press Match… for parts. The
        Bench lays the same design out for a job, with bands, pins and plots. The address holds the
        whole design, Designs keeps whatever you have changed, and nothing leaves your browser.
      </p>
      <div className="columns">
        {(Object.keys(GLOSSARY) as Term[]).map((term) => (
          <GlossaryEntry key={term} term={term} onLeave={closeDialog} />
        ))}
      </div>
      <h3>Keyboard shortcuts</h3>
      <Facts facts={KEYS} />
    </Dialog>
  );
}

import { GlossaryEntry } from '../../controls/GlossaryEntry';
import { GLOSSARY, type Term } from '../../text/glossary';
import { Facts, type Fact } from '../../ui/Facts';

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
  { term: 'F1', value: 'the manual’s section on the control in use' },
  { term: '?', value: 'this page' },
];

export const TermsAndKeys = ({ onLeave }: { onLeave: () => void }) => (
  <>
    <h2>Keyboard shortcuts</h2>
    <Facts facts={KEYS} />
    <h2>Terms of the geometry</h2>
    <div className="columns">
      {(Object.keys(GLOSSARY) as Term[]).map((term) => (
        <GlossaryEntry key={term} term={term} onLeave={onLeave} />
      ))}
    </div>
  </>
);

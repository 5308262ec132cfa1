import { useStore as useExternalStore } from 'zustand';
import type { Space } from '../link/view';
import { openDialog, openManual } from '../state/dialogs';
import { leaveLesson } from '../state/lesson';
import { resetPanes, usePaneStyle } from '../state/pane-sizes';
import { history, redo, showSpace, undo, useView } from '../state/store';
import { AnalyserButton } from '../controls/AnalyserButton';
import { IconButton } from '../ui/IconButton';
import { fetchedEntries, Menu } from '../ui/Menu';
import { Segmented } from '../ui/Segmented';
import { CircleHelp, Columns3, FolderOpen, Redo2, Undo2 } from '../ui/icons';
import { OpenButton } from './OpenButton';
import { copyLink } from './sharing';

const exampleEntries = fetchedEntries(() => import('./example-menu'));
const lessonEntries = fetchedEntries(() => import('./lesson-menu'));
const exportEntries = fetchedEntries(() => import('./export-menu'));

const SPACE_NAMES = [
  ['geometry', 'Geometry'],
  ['bench', 'Bench'],
] as const;

function Workspace() {
  const choose = (space: Space) => {
    leaveLesson();
    showSpace(space);
  };
  return (
    <Segmented label="Workspace" options={SPACE_NAMES} value={useView('space')} onChange={choose} />
  );
}

const ResetPanes = () =>
  Object.keys(usePaneStyle()).length > 0 && (
    <IconButton className="icon reset-panes" label="Reset the panes" onClick={resetPanes}>
      <Columns3 />
    </IconButton>
  );

const showDesigns = () => openDialog('designs');

const DesignsButton = () => (
  <button
    className="designs-button"
    aria-label="Designs"
    aria-haspopup="dialog"
    onClick={showDesigns}
  >
    <FolderOpen />
    <span>Designs</span>
  </button>
);

/** Whoever is sent a link sees at once that it has a name or notes. */
function DesignName() {
  const name = useView('name');
  const notes = useView('notes');
  return (
    (name || notes) && (
      <button
        className="design-name"
        title={notes || name}
        aria-haspopup="dialog"
        onClick={showDesigns}
      >
        <strong>{name}</strong> {notes}
      </button>
    )
  );
}

function UndoButtons() {
  const canUndo = useExternalStore(history, ({ pastStates }) => pastStates.length > 0);
  const canRedo = useExternalStore(history, ({ futureStates }) => futureStates.length > 0);
  return (
    <>
      <IconButton label="Undo" disabled={!canUndo} onClick={undo}>
        <Undo2 />
      </IconButton>
      <IconButton label="Redo" disabled={!canRedo} onClick={redo}>
        <Redo2 />
      </IconButton>
    </>
  );
}

export function Toolbar() {
  // There, Match… is the main button.
  const isBench = useView('space') === 'bench';
  return (
    <header className="toolbar">
      <h1>Smith Sphere</h1>
      <Workspace />
      <DesignsButton />
      <div className="row toolbar-menus">
        <Menu label="Examples" entries={exampleEntries} />
        <Menu label="Lessons" entries={lessonEntries} />
        <OpenButton />
        <AnalyserButton />
        <Menu label="Export" entries={exportEntries} />
        <button
          className="report-button"
          aria-haspopup="dialog"
          onClick={() => openDialog('report')}
        >
          Report…
        </button>
      </div>
      <span className="spacer">
        <DesignName />
      </span>
      <div className="row toolbar-icons">
        <ResetPanes />
        <UndoButtons />
        <IconButton label="Help" aria-haspopup="dialog" onClick={() => openManual()}>
          <CircleHelp />
        </IconButton>
      </div>
      <button className={isBench ? 'outlined' : 'primary'} onClick={() => copyLink()}>
        Copy link
      </button>
    </header>
  );
}

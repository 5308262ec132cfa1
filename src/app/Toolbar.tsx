import { CircleHelp, Redo2, Undo2 } from 'lucide-react';
import { useStore as useExternalStore } from 'zustand';
import { EXAMPLES } from '../link/examples';
import { LESSON_NAMES, LESSON_TITLES } from '../text/lesson-titles';
import { showLink } from '../state/address-bar';
import { openDialog } from '../state/dialogs';
import { openLesson } from '../state/lesson';
import { history, redo, undo } from '../state/store';
import { IconButton } from '../ui/IconButton';
import { Menu } from '../ui/Menu';
import { OpenButton } from './OpenButton';
import { exportEntries } from './export-menu';
import { copyLink } from './sharing';

const exampleEntries = () => [
  ...EXAMPLES.map(({ name, shows, link }) => ({
    label: name,
    hint: shows,
    run: () => showLink(link),
  })),
  { label: 'Empty network', run: () => showLink('#v=1') },
];

const lessonEntries = () =>
  LESSON_NAMES.map((name) => ({
    label: LESSON_TITLES[name],
    run: () => openLesson({ name, page: 0 }),
  }));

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
  return (
    <header className="toolbar">
      <h1>Smith Sphere</h1>
      <div className="row toolbar-menus">
        <Menu label="Examples" entries={exampleEntries} />
        <Menu label="Lessons" entries={lessonEntries} />
        <OpenButton />
        <Menu label="Export" entries={exportEntries} />
      </div>
      <span className="spacer" />
      <UndoButtons />
      <IconButton label="Help" aria-haspopup="dialog" onClick={() => openDialog('help')}>
        <CircleHelp />
      </IconButton>
      <button className="primary" onClick={() => copyLink()}>
        Copy link
      </button>
    </header>
  );
}

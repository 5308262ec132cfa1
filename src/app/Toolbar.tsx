import { Redo2, Undo2 } from 'lucide-react';
import { useStore as useExternalStore } from 'zustand';
import { EXAMPLES } from '../formats/examples';
import { LESSON_NAMES, LESSON_TITLES } from '../formats/lessons';
import { openLesson } from '../state/lesson';
import { resultsOf } from '../formats/results';
import { currentUrl, openLink } from '../state/address-bar';
import { analysisOf } from '../state/derived';
import { history, redo, undo, useStore } from '../state/store';
import { copyText, download } from '../ui/hand-over';
import { IconButton } from '../ui/IconButton';
import { Menu } from '../ui/Menu';

const exampleEntries = () => [
  ...EXAMPLES.map(({ name, shows, link }) => ({
    label: name,
    hint: shows,
    run: () => openLink(link),
  })),
  { label: 'Empty network', run: () => openLink('#v=1') },
];

const lessonEntries = () =>
  LESSON_NAMES.map((name) => ({
    label: LESSON_TITLES[name],
    run: () => openLesson({ name, page: 0 }),
  }));

function exportResults() {
  const results = resultsOf(analysisOf(useStore.getState()));
  download('smith-sphere-results.json', JSON.stringify(results, null, 2), 'application/json');
}

const exportEntries = () => [{ label: 'Results (JSON)', run: exportResults }];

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
        <Menu label="Export" entries={exportEntries} />
      </div>
      <span className="spacer" />
      <UndoButtons />
      <button className="primary" onClick={() => void copyText('Link', currentUrl())}>
        Copy link
      </button>
    </header>
  );
}

import { createElement, useEffect, useReducer, type ComponentType } from 'react';
import { closeDialog, openDialog, useDialog, type DialogName } from '../state/dialogs';
import { useColumnQuestion } from '../state/files/column-question';
import { codeAtHand, loadThen } from '../state/load-then';
import { lazyPart } from '../ui/lazy-part';

const loadMatch = () => import('../views/match/MatchDialog');

const ColumnsDialog = lazyPart(() => import('../views/columns/ColumnsDialog'));

const DIALOGS: Record<DialogName, () => Promise<{ default: ComponentType }>> = {
  'three-measurements': () => import('../views/fixture/FixtureDialog'),
  help: () => import('../views/help/HelpDialog'),
  designs: () => import('../views/designs/DesignsDialog'),
  embed: () => import('./embed/EmbedDialog'),
  part: () => import('../views/editor/PartDialog'),
  filter: () => import('../views/filter/FilterDialog'),
  wind: () => import('../views/editor/WindDialog'),
  fit: () => import('../views/editor/FitDialog'),
  medium: () => import('../views/lines/MediumDialog'),
  'remove-line': () => import('../views/lines/RemoveLineDialog'),
  match: loadMatch,
  band: loadMatch,
  optimise: loadMatch,
  amplifier: loadMatch,
  parts: loadMatch,
};

export function Dialogs() {
  const name = useDialog();
  const question = useColumnQuestion();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const code = name && codeAtHand(DIALOGS[name]);
  useEffect(() => {
    if (!name || code) return;
    // One that does not come is closed, or it would keep the page under it from the user.
    let hasFailed = false;
    loadThen(
      DIALOGS[name],
      () => (hasFailed ? openDialog(name) : renderAgain()),
      () => {
        hasFailed = true;
        closeDialog();
      },
    );
  }, [name, code]);
  return (
    <>
      {code && createElement(code.default)}
      {question && <ColumnsDialog key={question.name} question={question} />}
    </>
  );
}

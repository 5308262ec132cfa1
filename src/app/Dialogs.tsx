import { createElement, lazy, Suspense, type ComponentType } from 'react';
import { useDialog, type DialogName } from '../state/dialogs';
import { useColumnQuestion } from '../state/files/column-question';

const MatchDialog = lazy(() => import('../views/match/MatchDialog'));

const ColumnsDialog = lazy(() => import('../views/columns/ColumnsDialog'));

const DIALOGS: Record<DialogName, ComponentType> = {
  'three-measurements': lazy(() => import('../views/fixture/FixtureDialog')),
  help: lazy(() => import('../views/help/HelpDialog')),
  embed: lazy(() => import('./embed/EmbedDialog')),
  medium: lazy(() => import('../views/lines/MediumDialog')),
  'remove-line': lazy(() => import('../views/lines/RemoveLineDialog')),
  match: MatchDialog,
  band: MatchDialog,
  optimise: MatchDialog,
  amplifier: MatchDialog,
  parts: MatchDialog,
};

export function Dialogs() {
  const [name, question] = [useDialog(), useColumnQuestion()];
  return (
    <>
      {name && createElement(DIALOGS[name])}
      <Suspense>{question && <ColumnsDialog key={question.name} question={question} />}</Suspense>
    </>
  );
}

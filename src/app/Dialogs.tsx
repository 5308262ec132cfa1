import { createElement, lazy, type ComponentType } from 'react';
import { useDialog, type DialogName } from '../state/dialogs';

const MatchDialog = lazy(() => import('../views/match/MatchDialog'));

const DIALOGS: Record<DialogName, ComponentType> = {
  'three-measurements': lazy(() => import('../views/fixture/FixtureDialog')),
  help: lazy(() => import('../views/help/HelpDialog')),
  embed: lazy(() => import('./embed/EmbedDialog')),
  match: MatchDialog,
  optimise: MatchDialog,
  parts: MatchDialog,
};

export function Dialogs() {
  const name = useDialog();
  return name && createElement(DIALOGS[name]);
}

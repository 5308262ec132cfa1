import type { ComponentType } from 'react';
import type { DialogName } from '../state/dialogs';

const loadMatch = () => import('../views/match/MatchDialog');

export const DIALOGS: Record<DialogName, () => Promise<{ default: ComponentType }>> = {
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

import type { ComponentType } from 'react';
import type { DialogName } from '../state/dialogs';

const loadMatch = () => import('../views/match/MatchDialog');
const loadReport = () => import('./report/ReportDialog');

export const DIALOGS: Record<DialogName, () => Promise<{ default: ComponentType }>> = {
  'three-measurements': () => import('../views/fixture/FixtureDialog'),
  designs: () => import('../views/designs/DesignsDialog'),
  embed: () => import('./embed/EmbedDialog'),
  part: () => import('../views/editor/PartDialog'),
  filter: () => import('../views/filter/FilterDialog'),
  wind: () => import('../views/editor/WindDialog'),
  fit: () => import('../views/editor/FitDialog'),
  medium: () => import('../views/lines/MediumDialog'),
  'remove-line': () => import('../views/lines/RemoveLineDialog'),
  report: loadReport,
  worked: loadReport,
  match: loadMatch,
  band: loadMatch,
  optimise: loadMatch,
  amplifier: loadMatch,
  parts: loadMatch,
};

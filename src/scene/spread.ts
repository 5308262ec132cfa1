import { spreadQuery } from '../network/queries/tolerance-queries';
import { hasTolerances } from '../network/circuit/tolerance';
import { EMPTY_SCENE, marksOnly } from './marks';
import type { Overlay } from './settings';

export const overlay: Overlay = ({ design }, _, ask) => {
  if (!hasTolerances(design)) return EMPTY_SCENE;
  const { value: gamma, isLate } = ask(spreadQuery, design);
  if (!gamma) return EMPTY_SCENE;
  return marksOnly([
    {
      kind: 'trace',
      id: 'spread',
      role: 'spread',
      only: 'plane',
      isScattered: true,
      gamma,
      isLate,
    },
  ]);
};

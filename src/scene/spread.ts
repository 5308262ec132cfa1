import { hasTolerances } from '../network/design';
import { inputSpread } from '../network/matching/monte-carlo';
import { EMPTY_SCENE, marksOnly } from './marks';
import type { Overlay } from './settings';

export const overlay: Overlay = ({ design }) =>
  hasTolerances(design)
    ? marksOnly([
        {
          kind: 'trace',
          id: 'spread',
          role: 'spread',
          only: 'plane',
          isScattered: true,
          gamma: inputSpread(design),
        },
      ])
    : EMPTY_SCENE;

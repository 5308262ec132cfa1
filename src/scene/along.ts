import { distanceTo, placeOnChain, pointAlong, unitOfChain } from '../network/power/along';
import { distanceText } from '../text/line-text';
import { EMPTY_SCENE, marksOnly, pointMark } from './marks';
import type { Overlay } from './settings';

/** The cursor of "Along the line". */
export const overlay: Overlay = (analysis, { panel, along }) => {
  if (panel !== 'along') return EMPTY_SCENE;
  const place = placeOnChain(analysis, along);
  const label = `at ${distanceText(distanceTo(analysis, place), unitOfChain(analysis), 4)}`;
  return marksOnly([pointMark('along', 'probe', label, pointAlong(analysis, place))]);
};

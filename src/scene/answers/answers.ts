import { merge } from '../marks';
import type { Overlay } from '../settings';
import { boardMarks } from './board';
import { coverageMarks } from './coverage';
import { rulerMarks } from './ruler';

export const overlay: Overlay = (...given) =>
  merge(...[coverageMarks, boardMarks, rulerMarks].map((own) => own(...given)));

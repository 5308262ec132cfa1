import { pages as noise } from './noise';
import type { LessonName } from '../../text/lesson-titles';
import { pages as cascade } from './cascade';
import { pages as cycle } from './cycle';
import { pages as fourByFour } from './four-by-four';
import { pages as isometricCircles } from './isometric-circles';
import type { Page } from './page';
import { pages as sphere } from './sphere';
import { pages as loadMap } from './load-map';
import { pages as rigid } from './rigid';
import { pages as screw } from './screw';
import { pages as smithChart } from './smith-chart';

export const LESSONS: Record<LessonName, readonly Page[]> = {
  'smith-chart': smithChart,
  sphere,
  'four-by-four': fourByFour,
  'isometric-circles': isometricCircles,
  cascade,
  cycle,
  noise,
  'load-map': loadMap,
  rigid,
  screw,
};

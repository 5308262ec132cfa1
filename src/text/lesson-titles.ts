export const LESSON_TITLES = {
  'smith-chart': 'The Smith chart, from scratch',
  sphere: 'One sphere, two charts',
  'four-by-four': 'The 4×4 matrix',
  'isometric-circles': 'Isometric circles',
  cascade: 'Cascading two networks',
  cycle: 'The nonloxodromic cycle',
  noise: 'Noise inside the sphere',
  'load-map': 'A map of every load',
  rigid: 'Matching is a rigid motion',
  screw: 'The network as a screw',
};

export type LessonName = keyof typeof LESSON_TITLES;
export const LESSON_NAMES = Object.keys(LESSON_TITLES) as LessonName[];

export interface LessonPlace {
  readonly name: LessonName;
  /** From 0. */
  readonly page: number;
}

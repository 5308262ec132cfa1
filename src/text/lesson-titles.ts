export const LESSON_TITLES = {
  sphere: 'One sphere, two charts',
  'four-by-four': 'The 4×4 matrix',
  'isometric-circles': 'Isometric circles',
  cascade: 'Cascading two networks',
  cycle: 'The nonloxodromic cycle',
  noise: 'Noise inside the sphere',
};

export type LessonName = keyof typeof LESSON_TITLES;
export const LESSON_NAMES = Object.keys(LESSON_TITLES) as LessonName[];

export interface LessonPlace {
  readonly name: LessonName;
  /** From 0. */
  readonly page: number;
}
